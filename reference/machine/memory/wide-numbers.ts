// Numbers of kinds 10 and 16 in memory: two cells hold the bits of each, the low half first.
import type { IntrinsicType, Real, Scalar, WideComplex } from '../../core/types.js';
import { bitsOfReal, realOfBits } from '../../library/wide/encoding.js';
import { integersOf, type Storage } from '../state/store.js';

export function wideNumberAt(storage: Storage, offset: number, { base, kind }: IntrinsicType): Scalar {
  const cells = integersOf(storage);
  const bitsAt = (at: number): bigint => (cells[at + 1] << 64n) | BigInt.asUintN(64, cells[at]);
  if (base === 'integer') return bitsAt(offset);
  const re = realOfBits(bitsAt(offset), kind);
  return base === 'real' ? re : { re, im: realOfBits(bitsAt(offset + 2), kind) };
}

export function setWideNumber(storage: Storage, offset: number, { base, kind }: IntrinsicType, value: Scalar): void {
  const setBits = (at: number, bits: bigint): void => integersOf(storage).set([bits, bits >> 64n], at);
  if (base === 'integer') return setBits(offset, BigInt(value as bigint));
  if (base === 'real') return setBits(offset, bitsOfReal(value as Real, kind));
  setBits(offset, bitsOfReal((value as WideComplex).re, kind));
  setBits(offset + 2, bitsOfReal((value as WideComplex).im, kind));
}
