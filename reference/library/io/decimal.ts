// Exact decimal digits of binary floating-point numbers.
import type { Real } from '../../core/types.js';
import { exactDigits, fromNumeral, REAL_MODELS } from '../wide/reals.js';

/** The magnitude 0.digits × 10^exponent. Zero has no digits. */
export interface Decimal {
  readonly digits: string;
  readonly exponent: number;
}

export function decimalOf(value: Real): Decimal {
  if (value === 0) return { digits: '', exponent: 0 };
  const { digits, decade } = exactDigits(value);
  return { digits: digits.replace(/(?<!0)0+$/, ''), exponent: digits.length + decade };
}

/** Of a magnitude: to nearest with ties to even or away, or always away from or towards zero. */
export type Rounding = 'even' | 'compatible' | 'away' | 'zero';

/** Keeps `count` significant digits; a count of zero or less keeps a place to the left of them all. */
export function rounded(decimal: Decimal, count: number, rounding: Rounding): Decimal {
  const { digits, exponent } = decimal;
  if (digits === '' || digits.length <= count) return decimal;
  const kept = BigInt(digits.slice(0, Math.max(count, 0)));
  const rest = count < 0 ? '0' : digits.slice(count);
  const isTieUp = rounding === 'compatible' || kept % 2n === 1n;
  const isUp = rounding === 'away' || (rounding !== 'zero' && (rest === '5' ? isTieUp : rest > '5'));
  const result = kept + BigInt(isUp);
  if (result === 0n) return { digits: '', exponent: 0 };
  return { digits: String(result), exponent: exponent - count + String(result).length };
}

/** The real that a numeral of JavaScript stands for. */
export function realOfDecimal(numeral: string, kind: number, rounding: Rounding = 'even'): Real {
  if (rounding === 'away' || rounding === 'zero') return fromNumeral({ ...REAL_MODELS[kind], rounding }, numeral);
  return kind === 8 ? Number(numeral) : fromNumeral(REAL_MODELS[kind], numeral);
}
