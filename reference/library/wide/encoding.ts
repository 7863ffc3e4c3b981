// The bits of a wide real: a sign, 15 bits of exponent, and a significand whose first bit only kind 10 stores.
import type { Real } from '../../core/types.js';
import { binaryExponent, dyadicOf, hasMinus, isFiniteReal, magnitude, negate, REAL_MODELS, roundTo } from './reals.js';

const ALL_ONES = 0x7fff;

function fieldsOf(kind: number): { leading: bigint; stored: number; leastPower: number } {
  const { digits, minexponent } = REAL_MODELS[kind];
  return { leading: 1n << BigInt(digits - 1), stored: 8 * kind - 16, leastPower: minexponent - digits };
}

export function bitsOfReal(x: Real, kind: number): bigint {
  const { leading, stored, leastPower } = fieldsOf(kind);
  const join = (biased: number, size: bigint): bigint =>
    (BigInt(biased + (hasMinus(x) ? ALL_ONES + 1 : 0)) << BigInt(stored)) | BigInt.asUintN(stored, size);
  if (x === 0) return join(0, 0n);
  if (!isFiniteReal(x)) return join(ALL_ONES, Number.isNaN(x) ? leading | (leading >> 1n) : leading);
  const { significand, power } = dyadicOf(magnitude(x));
  const biased = Math.max(0, binaryExponent(x) - REAL_MODELS[kind].minexponent + 1);
  return join(biased, significand << BigInt(power - leastPower - Math.max(0, biased - 1)));
}

export function realOfBits(bits: bigint, kind: number): Real {
  const { leading, stored, leastPower } = fieldsOf(kind);
  const head = Number(BigInt.asUintN(16, bits >> BigInt(stored)));
  const [biased, fraction] = [head & ALL_ONES, bits & (leading - 1n)];
  const significand = biased === 0 ? fraction : leading | fraction;
  const finite = (): Real => roundTo(REAL_MODELS[kind], { significand, power: leastPower + Math.max(0, biased - 1) });
  const size = biased < ALL_ONES ? finite() : fraction === 0n ? Infinity : NaN;
  return head > ALL_ONES ? negate(size) : size;
}
