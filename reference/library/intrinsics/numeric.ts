// Elemental functions of numbers.
import {
  kindOf,
  type Complex,
  type IntrinsicType,
  type Real,
  type Scalar,
  type WideComplex,
} from '../../core/types.js';
import { Violation } from '../faults.js';
import { END_OF_FILE, END_OF_RECORD } from '../io/conditions.js';
import { conversion, extremeOperation } from '../operators.js';
import { isNegative } from '../values.js';
import { isFiniteReal, negate, REAL_MODELS, roundTo, truncated, wholeOf } from '../wide/reals.js';
import {
  agreeing,
  elemental,
  fitted,
  fixed,
  likeFirst,
  numeric,
  predicate,
  roundAway,
  scalar,
  withKind,
  type Definition,
  type Definitions,
  type ResultRule,
} from './definition.js';
import { exponentOf, fractionOf, hugeOf, nearest, realModel, scaled } from './model.js';
import * as complex from '../complex.js';

const converting = (signature: string, result: ResultRule): Definition =>
  elemental(signature, result, ([{ type }], to) => conversion(type, to));

/** Like compilers, takes integers or reals of several kinds. */
const widest: ResultRule = (operands) => {
  const present = operands.filter(Boolean);
  if (present.some(({ type }) => type.base !== present[0].type.base)) return 'the arguments must have the same type';
  return scalar(present.reduce((best, other) => (kindOf(other.type) > kindOf(best.type) ? other : best)).type);
};

function remainder(name: string, adjust: (rest: number, p: number) => number): Definition {
  return elemental('a:ir p:ir', widest, ([a, p], type) => {
    const [first, second, fit] = [conversion(a.type, type), conversion(p.type, type), fitted(type)];
    return (dividend: number, divisor: number) => {
      if (Number(divisor) === 0) throw new Violation(`the second argument of ${name} is zero`, '16.9');
      const modulus = second(divisor) as number;
      return fit(adjust((first(dividend) as number) % modulus, modulus));
    };
  });
}

const MOST_COMPARED = 64;

function extremum(operator: '<' | '>'): Definition {
  const signature = Array.from({ length: MOST_COMPARED }, (_, at) => `a${at + 1}${at < 2 ? '' : '?'}:irc`).join(' ');
  return elemental(signature, widest, (_, type) => {
    const extreme = extremeOperation(operator, type);
    const convert = conversion(type, type);
    return (...values: Scalar[]) => {
      const present = values.filter((value) => value !== undefined);
      const best = present.reduce(extreme);
      if (typeof best !== 'string') return convert(best);
      return best.padEnd(Math.max(...present.map((text) => (text as string).length)));
    };
  });
}

function isOutOfRange(x: Real | bigint, mold: IntrinsicType, rounds: boolean): boolean {
  if (mold.base === 'real')
    return (typeof x === 'bigint' || isFiniteReal(x)) && !isFiniteReal(roundTo(REAL_MODELS[mold.kind], x));
  const whole = typeof x === 'bigint' ? x : truncated(rounds ? wholeOf(x, 'away') : x);
  const huge = hugeOf(mold) as number | bigint;
  return !(whole <= huge && whole >= ~huge);
}

export const conjugateOf = ({ re, im }: WideComplex): WideComplex => ({ re, im: negate(im) });

const realOfSameKind: ResultRule = ([first]) => scalar({ base: 'real', kind: kindOf(first.type) });

const complexOf = (signature: string, result: ResultRule): Definition =>
  elemental(signature, result, ([x, y], type) => {
    const convert = conversion(x.type, type);
    const imaginary = y && conversion(y.type, { base: 'real', kind: type.kind });
    return (re: Scalar, im?: number) => ({
      ...(convert(re) as Complex),
      ...(im === undefined ? {} : { im: imaginary(im) as number }),
    });
  });

export const numericFunctions: Definitions = {
  abs: elemental(
    'a:irz',
    (operands) => (operands[0].type.base === 'complex' ? realOfSameKind : likeFirst)(operands),
    ([a], type) => {
      const fit = fitted(type);
      if (a.type.base === 'complex') return (z: Complex) => fit(complex.abs(z));
      return (x: number) => (isNegative(x) ? fit(-x) : x);
    },
  ),
  aimag: elemental('z:z', realOfSameKind, () => (z: Complex) => z.im),
  conjg: elemental('z:z', likeFirst, () => conjugateOf),
  aint: numeric(
    'a:r kind?:i',
    Math.trunc,
    withKind('real', 1, ({ type }) => kindOf(type)),
  ),
  anint: numeric(
    'a:r kind?:i',
    roundAway,
    withKind('real', 1, ({ type }) => kindOf(type)),
  ),
  nint: numeric('a:r kind?:i', roundAway, withKind('integer', 1)),
  floor: numeric('a:r kind?:i', Math.floor, withKind('integer', 1)),
  ceiling: numeric('a:r kind?:i', Math.ceil, withKind('integer', 1)),
  int: converting('a:irz kind?:i', withKind('integer', 1)),
  real: converting(
    'a:irz kind?:i',
    withKind('real', 1, (a) => (a.type.base === 'complex' ? kindOf(a.type) : 4)),
  ),
  dble: converting('a:irz', fixed('real', 8)),
  float: converting('a:i', fixed('real')),
  sngl: converting('a:r', fixed('real')),
  logical: converting('l:l kind?:i', withKind('logical', 1)),
  cmplx: complexOf('x:irz y?:ir kind?:i', withKind('complex', 2)),
  dprod: numeric('x:r y:r', (x, y) => x * y, fixed('real', 8)),
  dim: numeric('x:ir y:ir', (x, y) => (x > y ? x - y : 0), agreeing),
  sign: numeric('a:ir b:ir', (a, b) => (isNegative(a) === isNegative(b) ? a : -a)),
  mod: remainder('MOD', (rest) => rest),
  modulo: remainder('MODULO', (rest, p) =>
    rest === 0 ? 0 * p : Number(rest) !== 0 && rest < 0 !== p < 0 ? rest + p : rest,
  ),
  max: extremum('>'),
  min: extremum('<'),
  fraction: numeric('x:r', fractionOf),
  exponent: numeric('x:r', exponentOf, fixed('integer')),
  scale: numeric('x:r i:i', scaled),
  set_exponent: numeric('x:r i:i', (x, i) => scaled(fractionOf(x), i)),
  nearest: elemental(
    'x:r s:r',
    likeFirst,
    (_, { kind }) =>
      (x: number, s: number) =>
        nearest(x, s, kind),
  ),
  spacing: elemental('x:r', likeFirst, (_, { kind }) => (x: number) => {
    const { digits, minexponent } = realModel(kind);
    if (!Number.isFinite(x)) return NaN;
    return scaled(1, x === 0 ? minexponent - 1 : Math.max(exponentOf(x) - digits, minexponent - 1));
  }),
  rrspacing: elemental(
    'x:r',
    likeFirst,
    (_, { kind }) =>
      (x: number) =>
        scaled(Math.abs(fractionOf(x)), realModel(kind).digits),
  ),
  out_of_range: {
    ...elemental(
      'x:ir mold:ir round?:l',
      fixed('logical'),
      ([, { type }]) =>
        (x: number, _: Scalar, rounds = false) =>
          isOutOfRange(x, type as IntrinsicType, rounds),
    ),
    typeOnly: ['mold'],
  },
  merge: elemental(
    'tsource:* fsource:* mask:l',
    (operands) => agreeing(operands.slice(0, 2)),
    () => (t: Scalar, f: Scalar, mask: boolean) => (mask ? t : f),
  ),
  is_iostat_end: predicate('i:i', (i) => Number(i) === END_OF_FILE),
  is_iostat_eor: predicate('i:i', (i) => Number(i) === END_OF_RECORD),
};

export const numericExtensions: Definitions = {
  isnan: predicate('x:r', Number.isNaN),
  dcmplx: complexOf('x:irz y?:ir', fixed('complex', 8)),
  complex: complexOf('x:ir y:ir', (operands) =>
    scalar({ base: 'complex', kind: Math.max(...operands.map(({ type }) => (type.base === 'real' ? type.kind : 4))) }),
  ),
  realpart: converting('a:z', realOfSameKind),
  int2: converting('a:irz', fixed('integer', 2)),
  int8: converting('a:irz', fixed('integer', 8)),
};
