// The elementary functions of wide reals, from decimal.js. Results have the working precision, and so are almost
// always correctly rounded once they have been brought to their kind.
import { Decimal } from 'decimal.js';
import type { Real } from '../../core/types.js';
import { Unsupported } from '../faults.js';
import {
  binaryExponent,
  compare,
  exactDigits,
  fromNumeral,
  hasMinus,
  isFiniteReal,
  isOrdinary,
  magnitude,
  negate,
  remainderOf,
  standIn,
  wholeOf,
  withSignOf,
  working,
  WORKING,
} from './reals.js';

const Precise = Decimal.clone({ precision: 56 });

/** Enough to hold a number of kind 16 near one exactly, where the inverse functions need every digit. */
const ARGUMENT_DIGITS = 200;

function preciseOf(x: Real, kept = ARGUMENT_DIGITS): Decimal {
  if (!isOrdinary(x)) return new Precise(standIn(x));
  const { digits, decade } = exactDigits(x);
  return new Precise(`${hasMinus(x) ? '-' : ''}${digits.slice(0, kept)}e${decade + Math.max(0, digits.length - kept)}`);
}

function realOf(value: Decimal): Real {
  return value.isFinite() && !value.isZero() ? fromNumeral(WORKING, value.toExponential()) : value.toNumber();
}

const { add, subtract, multiply, divide } = working;

export const PI = fromNumeral(WORKING, '3.14159265358979323846264338327950288419716939937510582097494459');

/** So small that its square is lost beside one. */
const isSlight = (x: Real): boolean => x === 0 || (isOrdinary(x) && binaryExponent(x) < -96);

const isBelow = (x: Real, limit: number): boolean => compare(magnitude(x), limit) < 0;

type RealFunction = (x: Real) => Real;

const from =
  (name: 'exp' | 'ln' | 'asin' | 'atan' | 'acos' | 'sinh' | 'asinh' | 'acosh' | 'atanh'): RealFunction =>
  (x) =>
    realOf(preciseOf(x)[name]());

/** For a function that leaves zero with a slope of one. */
const odd =
  (of: RealFunction): RealFunction =>
  (x) =>
    isSlight(x) ? x : of(x);

/** decimal.js reduces an angle with a value of pi that has 1,025 digits. */
const LARGEST_ANGLE_EXPONENT = 1500;

function periodic(name: 'sin' | 'cos', x: Real): Real {
  if (isOrdinary(x) && binaryExponent(x) > LARGEST_ANGLE_EXPONENT) {
    throw new Unsupported(`the reference does not support an angle of over 2**${LARGEST_ANGLE_EXPONENT} radians`);
  }
  return realOf(preciseOf(x, Infinity)[name]());
}

export const exp: RealFunction = (x) =>
  isSlight(x) ? add(1, x) : isBelow(x, 30000) ? from('exp')(x) : Math.exp(standIn(x) * Infinity);
export const log = from('ln');
export const log10: RealFunction = (x) => divide(log(x), log(10));
export const log1p: RealFunction = (x) => (isBelow(x, 0.5) ? multiply(2, atanh(divide(x, add(2, x)))) : log(add(1, x)));
export const sin = odd((x) => periodic('sin', x));
export const cos: RealFunction = (x) => (isSlight(x) ? 1 : periodic('cos', x));
export const tan: RealFunction = (x) => divide(sin(x), cos(x));
export const asin = odd(from('asin'));
export const acos: RealFunction = (x) => (isSlight(x) ? subtract(divide(PI, 2), x) : from('acos')(x));
export const atan: RealFunction = odd((x) =>
  compare(magnitude(x), 1) > 0
    ? subtract(withSignOf(divide(PI, 2), x), atan(divide(1, x)))
    : Number.isNaN(x)
      ? x
      : from('atan')(x),
);
export const sinh = odd((x) => (isBelow(x, 1) ? from('sinh')(x) : divide(subtract(exp(x), exp(negate(x))), 2)));
export const cosh: RealFunction = (x) => divide(add(exp(x), exp(negate(x))), 2);
export const tanh: RealFunction = (x) => (compare(magnitude(x), 100) > 0 ? withSignOf(1, x) : divide(sinh(x), cosh(x)));
export const asinh = odd((x) =>
  isBelow(x, 2 ** 96) ? from('asinh')(x) : withSignOf(log(multiply(2, magnitude(x))), x),
);
export const acosh: RealFunction = (x) => (isBelow(x, 2 ** 96) ? from('acosh')(x) : log(multiply(2, x)));
export const atanh = odd(from('atanh'));

export function atan2(y: Real, x: Real): Real {
  if (!isOrdinary(y) || !isOrdinary(x)) return multiply(PI, Math.atan2(standIn(y), standIn(x)) / Math.PI);
  const angle = atan(divide(y, x));
  return hasMinus(x) ? add(angle, withSignOf(PI, y)) : angle;
}

export function hypot(x: Real, y: Real): Real {
  return magnitude(x) === Infinity || magnitude(y) === Infinity
    ? Infinity
    : working.sqrt(add(multiply(x, x), multiply(y, y)));
}

const isWhole = (x: Real): boolean => isFiniteReal(x) && remainderOf(x, 1) === 0;

export function power(base: Real, exponent: Real): Real {
  if (base === 1 || exponent === 0 || (base === -1 && magnitude(exponent) === Infinity)) return 1;
  if (!hasMinus(base)) return exp(multiply(exponent, log(base)));
  if (isOrdinary(base) && isFiniteReal(exponent) && !isWhole(exponent)) return NaN;
  const size = power(negate(base), exponent);
  return isWhole(exponent) && remainderOf(exponent, 2) !== 0 ? negate(size) : size;
}

/** The sine of so many parts of a half turn; exact at right angles. */
export function sineOfParts(x: Real, halfTurn: number): Real {
  if (!isFiniteReal(x)) return NaN;
  const parts = remainderOf(x, 2 * halfTurn);
  const turns = wholeOf(divide(parts, halfTurn), 'nearest') as number;
  const rest = subtract(parts, turns * halfTurn);
  return rest === 0 ? 0 * standIn(x) : multiply(turns % 2 === 0 ? 1 : -1, sin(multiply(PI, divide(rest, halfTurn))));
}

export const cosineOfParts = (x: Real, halfTurn: number): Real =>
  sineOfParts(subtract(halfTurn / 2, magnitude(remainderOf(x, 2 * halfTurn))), halfTurn);
