// Exact decimal digits of binary floating-point numbers.

/** The magnitude 0.digits × 10^exponent. Zero has no digits. */
export interface Decimal {
  readonly digits: string;
  readonly exponent: number;
}

const bits = new DataView(new ArrayBuffer(8));

export function decimalOf(value: number): Decimal {
  if (value === 0) return { digits: '', exponent: 0 };
  bits.setFloat64(0, Math.abs(value));
  const biased = bits.getUint16(0) >> 4;
  const significand = BigInt.asUintN(52, bits.getBigUint64(0)) + (biased === 0 ? 0n : 1n << 52n);
  const power = Math.max(biased, 1) - 1075;
  const digits = String(power >= 0 ? significand << BigInt(power) : significand * 5n ** BigInt(-power));
  return { digits: digits.replace(/0+$/, ''), exponent: digits.length + Math.min(power, 0) };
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

/** The nearest real to a numeral of JavaScript. Rounding through a double goes wrong only if that lands on a tie. */
export function realOfDecimal(numeral: string, kind: number): number {
  const double = Number(numeral);
  const single = Math.fround(double);
  const other = 2 * double - single;
  if (kind !== 4 || other === single || !Number.isFinite(single) || Math.fround(other) !== other)
    return kind === 4 ? single : double;
  const [given, tie] = [numeral.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, ''), decimalOf(double).digits];
  return given === tie || given > tie === Math.abs(single) > Math.abs(other) ? single : other;
}

/** Like `realOfDecimal`, but the magnitude is never less than the numeral's, or else never more. */
export function directedReal(numeral: string, kind: number, rounding: 'away' | 'zero'): number {
  const nearest = realOfDecimal(numeral, kind);
  const [, whole, fraction = '', power] = /(\d*)(?:\.(\d*))?e(.*)/.exec(numeral) as string[];
  const digits = (whole + fraction).replace(/^0+/, '');
  if (digits === '' || !Number.isFinite(nearest)) return nearest;
  const [given, found] = [digits.replace(/0+$/, ''), decimalOf(nearest)];
  const excess =
    nearest === 0
      ? -1
      : found.exponent - (digits.length - fraction.length + Number(power)) ||
        Number(found.digits > given) - Number(found.digits < given);
  const step = rounding === 'away' ? 1 : -1;
  if (excess * step >= 0) return nearest;
  if (kind === 4) {
    bits.setFloat32(0, nearest);
    bits.setUint32(0, bits.getUint32(0) + step);
    return bits.getFloat32(0);
  }
  bits.setFloat64(0, nearest);
  bits.setBigUint64(0, bits.getBigUint64(0) + BigInt(step));
  return bits.getFloat64(0);
}
