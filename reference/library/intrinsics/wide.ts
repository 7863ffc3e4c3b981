// The forms that intrinsic functions take for reals of kinds 10 and 16. A function that only moves, converts or
// combines its arguments with the intrinsic operators needs none.
import {
  kindOf,
  type IntrinsicType,
  type Real,
  type Scalar,
  type Structure,
  type WideComplex,
} from '../../core/types.js';
import { Violation } from '../faults.js';
import { conversion } from '../operators.js';
import {
  arithmeticIn,
  binaryExponent,
  compare,
  hasMinus,
  isFiniteReal,
  isOrdinary,
  isWideReal,
  largestIn,
  magnitude,
  productOf,
  REAL_MODELS,
  remainderOf,
  scaledBy,
  standIn,
  wholeOf,
  withSignOf,
  working,
  type Direction,
  type Format,
} from '../wide/reals.js';
import type { Definition, Definitions, Operands } from './definition.js';
import { ieeeComparisons, ieeeConstant, ieeeValue, wordOf } from './ieee.js';
import { exponentOf } from './model.js';
import * as complex from '../wide/complex.js';
import * as real from '../wide/elementary.js';
import * as special from '../wide/special-functions.js';

const { add, subtract, multiply, divide } = working;

/** The value is brought to the result's type afterwards. */
type Form = (...values: never[]) => Scalar;

const ofEither =
  (ofReal: (x: Real) => Real, ofComplex: (z: WideComplex) => Scalar) =>
  (x: Real | WideComplex): Scalar =>
    typeof x === 'object' && 're' in x ? ofComplex(x) : ofReal(x);

const elementary = [
  'exp',
  'log',
  'sin',
  'cos',
  'tan',
  'sinh',
  'cosh',
  'tanh',
  'asin',
  'acos',
  'asinh',
  'acosh',
  'atanh',
] as const;

function circular(suffix: string, halfTurn: number): Record<string, Form> {
  const inUnit = (angle: Real): Real => multiply(divide(angle, real.PI), halfTurn);
  const arcTangent = (y: Real, x: Real = 1): Real => inUnit(real.atan2(y, x));
  return {
    [`sin${suffix}`]: (x: Real) => real.sineOfParts(x, halfTurn),
    [`cos${suffix}`]: (x: Real) => real.cosineOfParts(x, halfTurn),
    [`tan${suffix}`]: (x: Real) => divide(real.sineOfParts(x, halfTurn), real.cosineOfParts(x, halfTurn)),
    [`asin${suffix}`]: (x: Real) => inUnit(real.asin(x)),
    [`acos${suffix}`]: (x: Real) => inUnit(real.acos(x)),
    [`atan${suffix}`]: arcTangent,
    [`atan2${suffix}`]: arcTangent,
  };
}

function mathematicalForms(format: Format): Record<string, Form> {
  return {
    ...Object.fromEntries(elementary.map((name) => [name, ofEither(real[name], complex[name])])),
    ...circular('d', 180),
    ...circular('pi', 1),
    sqrt: ofEither(arithmeticIn(format).sqrt, complex.sqrt),
    log10: real.log10,
    atan: (y: Real, x?: Real) => (x === undefined ? ofEither(real.atan, complex.atan)(y) : real.atan2(y, x)),
    atan2: real.atan2,
    hypot: real.hypot,
    cotan: (x: Real) => divide(1, real.tan(x)),
    erf: special.erf,
    erfc: special.erfc,
    erfc_scaled: special.erfcScaled,
    gamma: special.gamma,
    log_gamma: special.logGamma,
    bessel_j0: (x: Real) => special.besselJ(0, x),
    bessel_j1: (x: Real) => special.besselJ(1, x),
    bessel_y0: (x: Real) => special.besselY(0, x),
    bessel_y1: (x: Real) => special.besselY(1, x),
  };
}

const fraction = (x: Real): Real => (isOrdinary(x) ? scaledBy(x, -binaryExponent(x)) : x === 0 ? x : NaN);

/** The next value in the format, on the side where `goal` lies. */
function stepTowards(format: Format, x: Real, goal: Real): Real {
  const direction = compare(goal, x);
  if (!direction) return direction === 0 ? x : NaN;
  if (!isFiniteReal(x)) return withSignOf(largestIn(format), x);
  const entersFiner = hasMinus(x) === direction > 0 && compare(magnitude(fraction(x)), 0.5) === 0;
  const exponent = Math.max(x === 0 ? -Infinity : binaryExponent(x) - Number(entersFiner), format.minexponent);
  return add(x, scaledBy(Math.sign(direction), exponent - format.digits)) || 0 * standIn(x);
}

function remainder(name: string, a: Real, p: Real): Real {
  if (p === 0) throw new Violation(`the second argument of ${name} is zero`, '16.9');
  return remainderOf(a, p);
}

function numericForms(format: Format): Record<string, Form> {
  const { digits, minexponent } = format;
  const own = arithmeticIn(format);
  const wholes = { aint: 'to_zero', anint: 'away', nint: 'away', floor: 'down', ceiling: 'up' } as const;
  return {
    ...Object.fromEntries(
      Object.entries(wholes).map(([name, direction]) => [name, (x: Real) => wholeOf(x, direction)]),
    ),
    abs: ofEither(magnitude, ({ re, im }) => real.hypot(re, im)),
    dprod: productOf,
    dim: (x: Real, y: Real) => (compare(x, y) > 0 ? own.subtract(x, y) : 0),
    sign: withSignOf,
    mod: (a: Real, p: Real) => remainder('MOD', a, p),
    modulo: (a: Real, p: Real) => {
      const rest = remainder('MODULO', a, p);
      return rest === 0 || hasMinus(rest) === hasMinus(p) ? withSignOf(rest, p) : own.add(rest, p);
    },
    fraction,
    exponent: (x: Real) => (isOrdinary(x) ? binaryExponent(x) : exponentOf(standIn(x))),
    scale: (x: Real, i: number) => scaledBy(x, Number(i)),
    set_exponent: (x: Real, i: number) => scaledBy(fraction(x), Number(i)),
    nearest: (x: Real, s: Real) => stepTowards(format, x, withSignOf(Infinity, s)),
    spacing: (x: Real) =>
      isFiniteReal(x) ? scaledBy(1, Math.max(x === 0 ? -Infinity : binaryExponent(x) - digits, minexponent - 1)) : NaN,
    rrspacing: (x: Real) => scaledBy(magnitude(fraction(x)), digits),
  };
}

function classOf(x: Real, { minexponent }: Format): string {
  if (Number.isNaN(x)) return 'quiet_nan';
  const size = x === 0 ? 'zero' : !isFiniteReal(x) ? 'inf' : binaryExponent(x) < minexponent ? 'subnormal' : 'normal';
  return `${hasMinus(x) ? 'negative' : 'positive'}_${size}`;
}

function wholeBy(x: Real, round?: Structure): Real {
  const word = round ? wordOf(round, 'ieee_round_type') : 'nearest';
  return wholeOf(x, word === 'other' ? 'nearest' : (word as Direction));
}

function nearestRemainder(x: Real, y: Real): Real {
  const [size, rest] = [magnitude(y), magnitude(remainderOf(x, y))];
  const isOdd = compare(magnitude(remainderOf(x, scaledBy(y, 1))), size) >= 0;
  const excess = compare(scaledBy(rest, 1), size);
  return multiply(excess > 0 || (excess === 0 && isOdd) ? subtract(rest, size) : rest, withSignOf(1, x));
}

/** A NaN loses to any number. */
const choosing =
  (sign: number, measure = (x: Real): Real => x) =>
  (x: Real, y: Real): Real => {
    if (Number.isNaN(x) || Number.isNaN(y)) return Number.isNaN(x) ? y : x;
    return sign * (compare(measure(x), measure(y)) || Number(hasMinus(y)) - Number(hasMinus(x))) > 0 ? x : y;
  };

function ieeeForms(format: Format): Record<string, Form> {
  const relations = Object.entries(ieeeComparisons).flatMap(([relation, holds]) =>
    ['quiet', 'signaling'].map(
      (manner) => [`ieee_${manner}_${relation}`, (a: Real, b: Real) => holds(compare(a, b), 0)] as const,
    ),
  );
  return {
    ...Object.fromEntries(relations),
    ieee_class: (x: Real) => ieeeConstant('ieee_class_type', classOf(x, format)),
    ieee_value: (_: Real, given: Structure) => {
      const word = wordOf(given, 'ieee_class_type');
      const value = ieeeValue(word, 8);
      return word.endsWith('subnormal') ? scaledBy(Math.sign(value), format.minexponent - 2) : value;
    },
    ieee_is_finite: isFiniteReal,
    ieee_is_negative: hasMinus,
    ieee_signbit: hasMinus,
    ieee_is_normal: (x: Real) => /_(zero|normal)/.test(classOf(x, format)),
    ieee_copy_sign: withSignOf,
    ieee_logb: (x: Real) => (isOrdinary(x) ? binaryExponent(x) - 1 : x === 0 ? -Infinity : magnitude(x)),
    ieee_scalb: (x: Real, i: number) => scaledBy(x, Number(i)),
    ieee_next_after: (x: Real, y: Real) => stepTowards(format, x, y),
    ieee_next_up: (x: Real) => stepTowards(format, x, Infinity),
    ieee_next_down: (x: Real) => stepTowards(format, x, -Infinity),
    ieee_rem: nearestRemainder,
    ieee_rint: wholeBy,
    ieee_int: wholeBy,

    ieee_max_num: choosing(1),
    ieee_min_num: choosing(-1),
    ieee_max_num_mag: choosing(1, magnitude),
    ieee_min_num_mag: choosing(-1, magnitude),
  };
}

function wideForm(name: string, [first]: Operands, result: IntrinsicType): Form | undefined {
  const format = REAL_MODELS[kindOf(result.base === 'real' ? result : first.type)];
  const form =
    format &&
    ({ ...mathematicalForms(format), ...numericForms(format), ...ieeeForms(format) }[name] as Form | undefined);
  const fit = conversion({ base: result.base === 'complex' ? 'complex' : 'real', kind: 16 }, result);
  return form && ((...values) => fit(form(...values)));
}

/** Each function takes its wide form, if it has one, when an argument is wide. */
export function withWideForms(definitions: Definitions): Definitions {
  const widened = (name: string, definition: Definition): Definition => ({
    ...definition,
    prepare: (operands, result) =>
      (operands.some((operand) => operand && isWideReal(operand.type)) && wideForm(name, operands, result)) ||
      definition.prepare(operands, result),
  });
  return Object.fromEntries(Object.entries(definitions).map(([name, definition]) => [name, widened(name, definition)]));
}
