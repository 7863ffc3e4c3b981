// The numeric models (16.4): inquiries that depend on a type alone, the parts of a real, and the choice of kinds.
import type { Typed } from '../../core/expressions.js';
import { INTEGER, KINDS, type IntrinsicType, type Real, type Scalar } from '../../core/types.js';
import { toInteger, toReal } from '../operators.js';
import { largestIn, REAL_MODELS, roundTo, scaledBy } from '../wide/reals.js';
import { fixed, type Definitions } from './definition.js';

const integerRanges: Record<number, number> = { 1: 2, 2: 4, 4: 9, 8: 18, 16: 38 };

export const realModel = (kind: number): (typeof REAL_MODELS)[number] => REAL_MODELS[kind];

export const tinyOf = (kind: number): Real => roundTo(realModel(kind), scaledBy(1, realModel(kind).minexponent - 1));

export function hugeOf({ base, kind }: IntrinsicType): Real | bigint {
  if (base === 'integer') return kind >= 8 ? 2n ** BigInt(8 * kind - 1) - 1n : 2 ** (8 * kind - 1) - 1;
  return largestIn(realModel(kind));
}

/** In two steps, since the power of two alone may be out of range. */
export function scaled(x: number, power: number): number {
  const limited = Math.max(-2046, Math.min(2046, Number(power)));
  const last = Math.max(-1022, Math.min(1023, limited));
  return x * 2 ** (limited - last) * 2 ** last;
}

export function exponentOf(x: number): number {
  if (x === 0 || !Number.isFinite(x)) return x === 0 ? 0 : 2 ** 31 - 1;
  const guess = Math.floor(Math.log2(Math.abs(x)));
  return guess + (scaled(1, guess) > Math.abs(x) ? 0 : 1);
}

export const fractionOf = (x: number): number => (Number.isFinite(x) ? scaled(x, -exponentOf(x)) : NaN);

export function nearest(x: number, direction: number, kind: number): number {
  const { digits, minexponent } = realModel(kind);
  const isInward = x !== 0 && x > 0 !== direction > 0;
  if (!Number.isFinite(x)) return isInward ? Math.sign(x) * Number(hugeOf({ base: 'real', kind })) : x;
  const entersFiner = isInward && Math.abs(fractionOf(x)) === 0.5;
  const exponent = x === 0 ? minexponent : Math.max(exponentOf(x) - Number(entersFiner), minexponent);
  return toReal(kind)(x + scaled(Math.sign(direction), exponent - digits)) || 0 * x;
}

interface ModelInquiry {
  readonly takes: string;
  /** Whether the result has the argument's type, and not default integer. */
  readonly sameType?: boolean;
  readonly answer: (type: IntrinsicType) => Scalar;
}

const inquiries: Record<string, ModelInquiry> = {
  kind: { takes: 'x:irzlc', answer: ({ kind }) => kind },
  radix: { takes: 'x:ir', answer: () => 2 },
  digits: { takes: 'x:ir', answer: ({ base, kind }) => (base === 'integer' ? 8 * kind - 1 : realModel(kind).digits) },
  range: {
    takes: 'x:irz',
    answer: ({ base, kind }) => (base === 'integer' ? integerRanges[kind] : realModel(kind).range),
  },
  precision: { takes: 'x:rz', answer: ({ kind }) => realModel(kind).precision },
  minexponent: { takes: 'x:r', answer: ({ kind }) => realModel(kind).minexponent },
  maxexponent: { takes: 'x:r', answer: ({ kind }) => realModel(kind).maxexponent },
  huge: { takes: 'x:ir', sameType: true, answer: hugeOf },
  tiny: { takes: 'x:r', sameType: true, answer: ({ kind }) => tinyOf(kind) },
  epsilon: { takes: 'x:r', sameType: true, answer: ({ kind }) => 2 ** (1 - realModel(kind).digits) },
  bit_size: { takes: 'i:i', sameType: true, answer: ({ kind }) => toInteger(kind)(8 * kind) },
  new_line: { takes: 'a:c', sameType: true, answer: () => '\n' },
};

/** These never look at their argument's value. */
export const modelInquiries: Definitions = Object.fromEntries(
  Object.entries(inquiries).map(([name, { takes, sameType, answer }]) => [
    name,
    {
      signature: takes,
      typeOnly: [takes.split(':')[0]],
      result: ([{ type }]): Typed => ({ type: sameType ? type : INTEGER, rank: 0 }),
      prepare:
        ([{ type }]) =>
        () =>
          answer(type as IntrinsicType),
    },
  ]),
);

function selectedRealKind(precision = 0, range = 0, radix = 2): number {
  if (Number(radix) !== 2) return -5;
  const kind = KINDS.real.find((each) => realModel(each).precision >= precision && realModel(each).range >= range);
  const widest = realModel(16);
  return kind ?? -(Number(precision > widest.precision) + 2 * Number(range > widest.range));
}

const characterKinds = new Map(Object.entries({ default: 1, ascii: 1, iso_10646: 4 }));

export const kindSelection: Definitions = {
  selected_int_kind: {
    signature: 'r:i',
    result: fixed('integer'),
    prepare: () => (range: number) => KINDS.integer.find((kind) => integerRanges[kind] >= range) ?? -1,
  },
  selected_real_kind: { signature: 'p?:i r?:i radix?:i', result: fixed('integer'), prepare: () => selectedRealKind },
  selected_logical_kind: {
    signature: 'bits:i',
    result: fixed('integer'),
    prepare: () => (bits: number) => KINDS.logical.find((kind) => 8 * kind >= bits) ?? -1,
  },
  selected_char_kind: {
    signature: 'name:c',
    result: fixed('integer'),
    prepare: () => (name: string) => characterKinds.get(name.trimEnd().toLowerCase()) ?? -1,
  },
};
