// The error, gamma and Bessel functions of wide reals. The working precision has 79 bits to spare, so plain series do.
import type { Real } from '../../core/types.js';
import { cos, exp, log, log1p, PI, sin, sineOfParts } from './elementary.js';
import {
  binaryExponent,
  compare,
  fromNumeral,
  hasMinus,
  isFiniteReal,
  isOrdinary,
  magnitude,
  negate,
  truncated,
  withSignOf,
  working,
  WORKING,
} from './reals.js';

const { add, subtract, multiply, divide, sqrt } = working;

const square = (x: Real): Real => multiply(x, x);

/** 1 + r(1) + r(1) r(2) + ..., for as long as the terms count. */
function series(ratio: (n: number) => Real): Real {
  let [sum, term]: Real[] = [1, 1];
  for (let n = 1; isOrdinary(term) && binaryExponent(term) > binaryExponent(sum) - WORKING.digits; n++) {
    term = multiply(term, ratio(n));
    sum = add(sum, term);
  }
  return sum;
}

const FRACTION_FROM = 4;

const isFar = (x: Real): boolean => compare(x, FRACTION_FROM) > 0;

export function erf(x: Real): Real {
  if (isFar(magnitude(x))) return withSignOf(subtract(1, erfc(magnitude(x))), x);
  const sum = series((n) => divide(square(x), n + 0.5));
  return multiply(divide(multiply(2, x), multiply(sqrt(PI), exp(square(x)))), sum);
}

export const erfc = (x: Real): Real =>
  isFar(x) ? multiply(exp(negate(square(x))), erfcScaled(x)) : subtract(1, erf(x));

export function erfcScaled(x: Real): Real {
  if (!isFar(x)) return multiply(exp(square(x)), erfc(x));
  let fraction = x;
  for (let term = 200; term > 0; term--) fraction = add(x, divide(term / 2, fraction));
  return divide(1, multiply(sqrt(PI), fraction));
}

const STIRLING_FROM = 400;

const stirlingCoefficients = [
  [1, 12],
  [-1, 360],
  [1, 1260],
  [-1, 1680],
  [1, 1188],
  [-691, 360360],
  [1, 156],
  [-3617, 122400],
  [43867, 244188],
];

const EULER_GAMMA = '0.57721566490153286060651209008240243104215933593992359880577';
const ZETA_OF_THREE = 1.2020569031595942;

/** Taylor's series, since the other way loses its digits beside the zeros at 1 and 2. */
function logGammaNear(zero: number, step: Real): Real {
  if (step === 0) return 0;
  const curve = subtract(divide(square(PI), 12), multiply(step, ZETA_OF_THREE / 3));
  const nearOne = multiply(step, subtract(multiply(step, curve), fromNumeral(WORKING, EULER_GAMMA)));
  return zero === 1 ? nearOne : add(nearOne, log1p(step));
}

/** The logarithm of the gamma function's magnitude. */
export function logGamma(x: Real): Real {
  if (!isOrdinary(x)) return Number.isNaN(x) ? NaN : Infinity;
  const nearZero = [1, 2].find((zero) => compare(magnitude(subtract(x, zero)), 2 ** -42) < 0);
  if (nearZero) return logGammaNear(nearZero, subtract(x, nearZero));
  if (hasMinus(x)) return subtract(log(divide(PI, magnitude(multiply(x, sineOfParts(x, 1))))), logGamma(negate(x)));
  let [far, product]: Real[] = [x, 1];
  for (; compare(far, STIRLING_FROM) < 0; far = add(far, 1)) product = multiply(product, far);
  const tail = stirlingCoefficients.reduceRight<Real>((sum, [p, q]) => add(divide(p, q), divide(sum, square(far))), 0);
  const head = subtract(multiply(subtract(far, 0.5), log(far)), far);
  return add(add(head, divide(tail, far)), log(divide(sqrt(multiply(2, PI)), product)));
}

export function gamma(x: Real): Real {
  if (x === 0) return 1 / x;
  const sine = hasMinus(x) ? sineOfParts(x, 1) : 1;
  return isOrdinary(sine) ? withSignOf(exp(logGamma(x)), sine) : NaN;
}

const HANKEL_FROM = 80;

/** The asymptotic expansion of J and Y, for order 0 or 1. */
function hankel(order: number, x: Real): { j: Real; y: Real } {
  const sums: Real[] = [1, 0];
  for (let k = 1, term: Real = 1; k < HANKEL_FROM; k++) {
    term = divide(multiply(term, (-1) ** (k + 1) * (4 * order - (2 * k - 1) ** 2)), multiply(8 * k, x));
    sums[k % 2] = add(sums[k % 2], term);
  }
  const [s, c] = [sin(x), cos(x)];
  const [cosine, sine] = order === 0 ? [add(s, c), subtract(s, c)] : [subtract(s, c), negate(add(s, c))];
  const [p, q] = sums.map((sum) => divide(sum, sqrt(multiply(PI, x))));
  return { j: subtract(multiply(p, cosine), multiply(q, sine)), y: add(multiply(p, sine), multiply(q, cosine)) };
}

/** J of every order up to well past `order`, by Miller's downward recurrence on the ratios. */
function allJ(order: number, x: Real): Real[] {
  const top = 2 * Math.max(order, Number(truncated(x))) + 100;
  const values = new Array<Real>(top + 1).fill(0);
  for (let n = top - 1; n > 0; n--) values[n] = divide(x, subtract(2 * n, multiply(x, values[n + 1])));
  values[0] = 1;
  for (let n = 1; n < top; n++) values[n] = multiply(values[n], values[n - 1]);
  const norm = values.reduce<Real>((sum, value, n) => (n % 2 === 0 ? add(sum, multiply(2, value)) : sum), -1);
  return values.map((value) => divide(value, norm));
}

function upwards(order: number, x: Real, zeroth: Real, first: Real): Real {
  let [previous, current] = [zeroth, first];
  for (let n = 1; n < order && isFiniteReal(current); n++)
    [previous, current] = [current, subtract(multiply(divide(2 * n, x), current), previous)];
  return order === 0 ? zeroth : current;
}

export function besselJ(order: number, x: Real): Real {
  if (!isFiniteReal(x)) return divide(1, magnitude(x));
  if (hasMinus(x)) return multiply((-1) ** order, besselJ(order, negate(x)));
  if (compare(x, Math.max(HANKEL_FROM, order)) < 0) return allJ(order, x)[order];
  return upwards(order, x, hankel(0, x).j, hankel(1, x).j);
}

export function besselY(order: number, x: Real): Real {
  if (!isOrdinary(x) || hasMinus(x)) return x === 0 ? -Infinity : x === Infinity ? 0 : NaN;
  if (compare(x, HANKEL_FROM) >= 0) return upwards(order, x, hankel(0, x).y, hankel(1, x).y);
  // Neumann's series.
  const j = allJ(1, x);
  const logarithm = add(log(divide(x, 2)), fromNumeral(WORKING, EULER_GAMMA));
  let [zeroth, first] = [multiply(logarithm, j[0]), subtract(multiply(subtract(logarithm, 1), j[1]), divide(j[0], x))];
  for (let k = 1, sign = 1; 2 * k + 1 < j.length; k++, sign = -sign) {
    zeroth = add(zeroth, divide(multiply(2 * sign, j[2 * k]), k));
    first = add(first, divide(multiply(sign * (2 * k + 1), j[2 * k + 1]), k * (k + 1)));
  }
  return upwards(order, x, multiply(divide(2, PI), zeroth), multiply(divide(2, PI), first));
}
