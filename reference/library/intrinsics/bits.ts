// The bit model (16.3). Each function works on the unsigned value of its first argument's bits.
import { kindOf, type Scalar } from '../../core/types.js';
import { Violation } from '../faults.js';
import { elemental, fixed, likeFirst, withKind, type Definition, type Definitions } from './definition.js';

const mask = (count: bigint): bigint => (1n << count) - 1n;

function within(value: bigint, least: bigint, most: bigint): bigint {
  if (value >= least && value <= most) return value;
  throw new Violation(`the bit position or count ${value} is outside ${least}:${most}`, '16.3');
}

type Compute = (width: bigint, ...operands: bigint[]) => bigint | boolean;

function bitwise(signature: string, compute: Compute, result = likeFirst): Definition {
  return elemental(signature, result, ([first], { kind }) => {
    const width = 8 * (signature.includes('kind') ? kind : kindOf(first.type));
    return (i: number, ...others: (number | undefined)[]): Scalar => {
      const rest = others.map((other) => (other === undefined ? other : BigInt(other))) as bigint[];
      const bits = compute(BigInt(width), BigInt.asUintN(width, BigInt(i)), ...rest);
      if (typeof bits === 'boolean') return bits;
      return kind >= 8 ? BigInt.asIntN(8 * kind, bits) : Number(BigInt.asIntN(8 * kind, bits));
    };
  });
}

const bit = (width: bigint, position: bigint): bigint => 1n << within(position, 0n, width - 1n);
const population = (i: bigint): bigint => BigInt(i.toString(2).replaceAll('0', '').length);
const significant = (i: bigint): bigint => (i === 0n ? 0n : BigInt(i.toString(2).length));

/** Operands of different kinds are compared as unsigned numbers. */
const comparing = (holds: (i: bigint, j: bigint) => boolean): Definition =>
  elemental('i:i j:i', fixed('logical'), (operands) => (...values: number[]) => {
    const [i, j] = values.map((value, at) => BigInt.asUintN(8 * kindOf(operands[at].type), BigInt(value)));
    return holds(i, j);
  });

export const bitFunctions: Definitions = {
  iand: bitwise('i:i j:i', (_, i, j) => i & j),
  ior: bitwise('i:i j:i', (_, i, j) => i | j),
  ieor: bitwise('i:i j:i', (_, i, j) => i ^ j),
  not: bitwise('i:i', (_, i) => ~i),
  btest: bitwise('i:i pos:i', (width, i, pos) => (i & bit(width, pos)) !== 0n, fixed('logical')),
  ibset: bitwise('i:i pos:i', (width, i, pos) => i | bit(width, pos)),
  ibclr: bitwise('i:i pos:i', (width, i, pos) => i & ~bit(width, pos)),
  ibits: bitwise(
    'i:i pos:i len:i',
    (width, i, pos, len) => (i >> within(pos, 0n, width)) & mask(within(len, 0n, width - pos)),
  ),
  ishft: bitwise('i:i shift:i', (width, i, shift) => i << within(shift, -width, width)),
  ishftc: bitwise('i:i shift:i size?:i', (width, i, shift, size = width) => {
    const field = i & mask(within(size, 1n, width));
    const left = (within(shift, -size, size) + size) % size;
    return (i ^ field) | (((field << left) | (field >> (size - left))) & mask(size));
  }),
  shiftl: bitwise('i:i shift:i', (width, i, shift) => i << within(shift, 0n, width)),
  shiftr: bitwise('i:i shift:i', (width, i, shift) => i >> within(shift, 0n, width)),
  shifta: bitwise('i:i shift:i', (width, i, shift) => BigInt.asIntN(Number(width), i) >> within(shift, 0n, width)),
  dshiftl: bitwise(
    'i:i j:i shift:i',
    (width, i, j, shift) => (i << within(shift, 0n, width)) | ((j & mask(width)) >> (width - shift)),
  ),
  dshiftr: bitwise(
    'i:i j:i shift:i',
    (width, i, j, shift) => (i << (width - within(shift, 0n, width))) | ((j & mask(width)) >> shift),
  ),
  // The new value of TO in a call of MVBITS.
  'call mvbits': bitwise('from:i frompos:i len:i to:i topos:i', (width, from, frompos, len, to, topos) => {
    const field = mask(within(len, 0n, width));
    const moved = ((from >> within(frompos, 0n, width - len)) & field) << within(topos, 0n, width - len);
    return (to & ~(field << topos)) | moved;
  }),
  merge_bits: bitwise('i:i j:i mask:i', (_, i, j, chosen) => (i & chosen) | (j & ~chosen)),
  maskr: bitwise('i:i kind?:i', (width, i) => mask(within(i, 0n, width)), withKind('integer', 1)),
  maskl: bitwise('i:i kind?:i', (width, i) => ~mask(width - within(i, 0n, width)), withKind('integer', 1)),
  popcnt: bitwise('i:i', (_, i) => population(i), fixed('integer')),
  poppar: bitwise('i:i', (_, i) => population(i) & 1n, fixed('integer')),
  leadz: bitwise('i:i', (width, i) => width - significant(i), fixed('integer')),
  trailz: bitwise('i:i', (width, i) => (i === 0n ? width : significant(i & -i) - 1n), fixed('integer')),
  bge: comparing((i, j) => i >= j),
  bgt: comparing((i, j) => i > j),
  ble: comparing((i, j) => i <= j),
  blt: comparing((i, j) => i < j),
};
