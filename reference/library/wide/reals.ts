// Reals of kinds 10 and 16: the x87's extended format and IEEE's binary128. An operation is done exactly, on big
// integers, and then rounded once, to nearest with ties to even. Whatever a double can hold stays a double, so zeros,
// infinities and NaN behave as they do in the other kinds.
import type { Dyadic, Real, Type } from '../../core/types.js';
import { isNegative } from '../values.js';

/** The parameters of the model in 16.4. */
export interface Format {
  readonly digits: number;
  readonly minexponent: number;
  readonly maxexponent: number;
  /** Of the magnitude, if not to nearest. */
  readonly rounding?: 'away' | 'zero';
}

export const REAL_MODELS: Readonly<Record<number, Format & { precision: number; range: number }>> = {
  4: { digits: 24, minexponent: -125, maxexponent: 128, precision: 6, range: 37 },
  8: { digits: 53, minexponent: -1021, maxexponent: 1024, precision: 15, range: 307 },
  10: { digits: 64, minexponent: -16381, maxexponent: 16384, precision: 18, range: 4931 },
  16: { digits: 113, minexponent: -16381, maxexponent: 16384, precision: 33, range: 4931 },
};

/** For the steps of a function that is rounded to its kind at the end. */
export const WORKING: Format = { digits: 192, minexponent: -40000, maxexponent: 40000 };

export const isWideReal = (type: Type): boolean => (type.base === 'real' || type.base === 'complex') && type.kind > 8;

export const isFiniteReal = (x: Real): boolean => typeof x === 'object' || Number.isFinite(x);

/** Neither zero, infinite nor NaN. */
export const isOrdinary = (x: Real): boolean => x !== 0 && isFiniteReal(x);

/** A double with the same sign, which serves as well when the other operand is zero, infinite or NaN. */
export const standIn = (x: Real): number => (typeof x === 'number' ? x : x.significand < 0n ? -1 : 1);

export const hasMinus = (x: Real): boolean => isNegative(standIn(x));

export const negate = (x: Real): Real => (typeof x === 'number' ? -x : { significand: -x.significand, power: x.power });

export const magnitude = (x: Real): Real => (hasMinus(x) ? negate(x) : x);

export const withSignOf = (x: Real, sign: Real): Real => (hasMinus(x) === hasMinus(sign) ? x : negate(x));

function bitLength(value: bigint): number {
  const digits = (value < 0n ? -value : value).toString(16);
  return 4 * digits.length + 28 - Math.clz32(parseInt(digits[0], 16));
}

const scratch = new DataView(new ArrayBuffer(8));

/** Of a finite number. */
export function dyadicOf(x: Real | bigint): Dyadic {
  if (typeof x === 'object') return x;
  if (typeof x === 'bigint' || Number.isSafeInteger(x)) return { significand: BigInt(x), power: 0 };
  scratch.setFloat64(0, Math.abs(x));
  const biased = scratch.getUint16(0) >> 4;
  const size = BigInt.asUintN(52, scratch.getBigUint64(0)) + (biased === 0 ? 0n : 1n << 52n);
  return { significand: x < 0 ? -size : size, power: Math.max(biased, 1) - 1075 };
}

/** The model's exponent, of an ordinary number. */
export function binaryExponent(x: Real): number {
  const { significand, power } = dyadicOf(x);
  return bitLength(significand) + power;
}

/** The nearest value in the format. Each has one form: a double if possible, and else an odd significand. */
export function roundTo(format: Format, x: Real | bigint): Real {
  if (typeof x === 'number' && !isOrdinary(x)) return x;
  const { significand, power: given } = dyadicOf(x);
  const sign = significand < 0n ? -1 : 1;
  let [size, power] = [sign < 0 ? -significand : significand, given];
  const length = bitLength(size);
  const excess = Math.max(length + power, format.minexponent) - format.digits - power;
  if (excess > length && format.rounding !== 'away') return sign * 0;
  if (excess > 0) {
    const shift = BigInt(excess);
    const toEven = (1n << (shift - 1n)) - 1n + ((size >> shift) & 1n);
    size =
      (size + (format.rounding === 'zero' ? 0n : format.rounding === 'away' ? (1n << shift) - 1n : toEven)) >> shift;
    power += excess;
  }
  if (size === 0n) return sign * 0;
  const zeros = bitLength(size & -size) - 1;
  [size, power] = [size >> BigInt(zeros), power + zeros];
  const exponent = bitLength(size) + power;
  if (exponent > format.maxexponent) return sign * Infinity;
  if (exponent - power <= 53 && exponent <= 1024 && power >= -1074) return sign * Number(size) * powerOfTwo(power);
  return { significand: sign < 0 ? -size : size, power };
}

/** `**` is not always exact. */
function powerOfTwo(power: number): number {
  scratch.setBigUint64(0, power < -1022 ? 1n << BigInt(power + 1074) : BigInt(power + 1023) << 52n);
  return scratch.getFloat64(0);
}

/** Two finite numbers as whole multiples of one power of two. */
function aligned(a: Real, b: Real): [bigint, bigint, number] {
  const [x, y] = [dyadicOf(a), dyadicOf(b)];
  const power = Math.min(x.power, y.power);
  return [x.significand << BigInt(x.power - power), y.significand << BigInt(y.power - power), power];
}

/** Negative, zero or positive as `a` is less than, equal to or greater than `b`; NaN if they are unordered. */
export function compare(a: Real, b: Real): number {
  if (typeof a === 'number' && typeof b === 'number') return a === b ? 0 : a - b;
  if (!isFiniteReal(a) || !isFiniteReal(b)) return standIn(a) - standIn(b);
  const [x, y] = aligned(a, b);
  return x === y ? 0 : x < y ? -1 : 1;
}

/** Exact, and not yet rounded. */
export function scaledBy(x: Real, power: number): Real {
  return isOrdinary(x) ? { significand: dyadicOf(x).significand, power: dyadicOf(x).power + power } : x;
}

/** Exact, and not yet rounded. */
export function productOf(a: Real, b: Real): Real {
  if (!isOrdinary(a) || !isOrdinary(b)) return standIn(a) * standIn(b);
  const [x, y] = [dyadicOf(a), dyadicOf(b)];
  return { significand: x.significand * y.significand, power: x.power + y.power };
}

/** Exact, with the sign of `a`, and not yet rounded. */
export function remainderOf(a: Real, b: Real): Real {
  if (!isOrdinary(a) || !isOrdinary(b)) return isFiniteReal(a) && Math.abs(standIn(b)) > 0 ? a : NaN;
  const [x, y, power] = aligned(a, b);
  return x % y === 0n ? 0 * standIn(a) : { significand: x % y, power };
}

export type Direction = 'to_zero' | 'up' | 'down' | 'away' | 'nearest';

/** A whole number near `x`; `away` and `nearest` differ only in ties. */
export function wholeOf(x: Real, direction: Direction): Real {
  if (!isOrdinary(x) || dyadicOf(x).power >= 0) return x;
  const { significand, power } = dyadicOf(magnitude(x));
  const unit = 1n << BigInt(-power);
  const [whole, twiceRest] = [significand / unit, 2n * (significand % unit)];
  const grows = {
    to_zero: false,
    up: twiceRest > 0n && !hasMinus(x),
    down: twiceRest > 0n && hasMinus(x),
    away: twiceRest >= unit,
    nearest: twiceRest + (whole & 1n) > unit,
  }[direction];
  return withSignOf(roundTo(WORKING, whole + BigInt(grows)), x);
}

/** Without its fraction; a number that is not finite stays as it is. */
export function truncated(x: Real): number | bigint {
  if (typeof x === 'number') return Math.trunc(x);
  return x.power < 0 ? x.significand / (1n << BigInt(-x.power)) : x.significand << BigInt(x.power);
}

function wholeRoot(square: bigint): bigint {
  let root = 1n << BigInt((bitLength(square) + 1) >> 1);
  for (let next; (next = (root + square / root) >> 1n) < root;) root = next;
  return root;
}

export interface Arithmetic {
  readonly round: (x: Real | bigint) => Real;
  readonly add: (a: Real, b: Real) => Real;
  readonly subtract: (a: Real, b: Real) => Real;
  readonly multiply: (a: Real, b: Real) => Real;
  readonly divide: (a: Real, b: Real) => Real;
  readonly sqrt: (x: Real) => Real;
}

export function arithmeticIn(format: Format): Arithmetic {
  const round = (x: Real | bigint): Real => roundTo(format, x);
  // One more bit stands for all that follows, so that an inexact result is never taken for a tie.
  const roundCut = (size: bigint, isExact: boolean, power: number): Real =>
    round({ significand: 2n * size + BigInt(!isExact), power: power - 1 });
  const add = (a: Real, b: Real): Real => {
    if (!isFiniteReal(a) || !isFiniteReal(b) || (a === 0 && b === 0)) return standIn(a) + standIn(b);
    const [x, y, power] = aligned(a, b);
    return round({ significand: x + y, power });
  };
  const divide = (a: Real, b: Real): Real => {
    if (!isOrdinary(a) || !isOrdinary(b)) return standIn(a) / standIn(b);
    const [x, y] = [dyadicOf(magnitude(a)), dyadicOf(magnitude(b))];
    const shift = format.digits + 2 + bitLength(y.significand);
    const dividend = x.significand << BigInt(shift);
    const size = roundCut(dividend / y.significand, dividend % y.significand === 0n, x.power - y.power - shift);
    return hasMinus(a) === hasMinus(b) ? size : negate(size);
  };
  const sqrt = (x: Real): Real => {
    if (!isOrdinary(x) || hasMinus(x)) return Math.sqrt(standIn(x));
    const { significand, power } = dyadicOf(x);
    const shift = 2 * format.digits + 4 + (power & 1);
    const square = significand << BigInt(shift);
    const root = wholeRoot(square);
    return roundCut(root, root * root === square, (power - shift) / 2);
  };
  return {
    round,
    add,
    subtract: (a, b) => add(a, negate(b)),
    multiply: (a, b) => round(productOf(a, b)),
    divide,
    sqrt,
  };
}

export const working = arithmeticIn(WORKING);

/** Past this power of ten, a number is zero or infinite in every format. */
const FARTHEST_DECADE = 13000;

/** The nearest value to a numeral of JavaScript. */
export function fromNumeral(format: Format, numeral: string): Real {
  const [, sign, whole, fraction = '', exponent = '0'] = /^([-+]?)(\d*)(?:\.(\d*))?(?:e(.*))?$/.exec(numeral) ?? [];
  const digits = (whole + fraction).replace(/^0+/, '');
  const decade = Number(exponent) - fraction.length;
  if (digits === '' || !(Math.abs(decade + digits.length) < FARTHEST_DECADE)) return Number(numeral);
  const [size, scale] = [BigInt(digits), 5n ** BigInt(Math.abs(decade))];
  const numerator = { significand: sign === '-' ? -size : size, power: decade };
  return arithmeticIn(format)[decade < 0 ? 'divide' : 'multiply'](numerator, dyadicOf(scale));
}

/** A finite number's magnitude is exactly `digits` times ten to the `decade`. */
export function exactDigits(x: Real): { digits: string; decade: number } {
  const { significand, power } = dyadicOf(magnitude(x));
  const digits = String(power >= 0 ? significand << BigInt(power) : significand * 5n ** BigInt(-power));
  return { digits, decade: Math.min(power, 0) };
}

export function largestIn(format: Format): Real {
  const { digits, maxexponent } = format;
  return roundTo(format, { significand: 2n ** BigInt(digits) - 1n, power: maxexponent - digits });
}
