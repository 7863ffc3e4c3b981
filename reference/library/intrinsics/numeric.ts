// Elemental functions of numbers.
import { kindOf, type Complex, type IntrinsicType, type Scalar } from '../../core/types.js';
import * as complex from '../complex.js';
import { Violation } from '../faults.js';
import { binaryOperation, conversion, toComplex, toInteger, toReal } from '../operators.js';
import { elemental, fixed, likeFirst, scalar, withKind } from './definition.js';
import type { Definition, Definitions, ResultRule } from './definition.js';
import { realModel } from './model.js';

const roundAway = (x: number): number => Math.sign(x) * Math.round(Math.abs(x));
const isNegative = (x: number): boolean => x < 0 || Object.is(x, -0);

function fitted({ base, kind }: IntrinsicType): (value: number) => Scalar {
  return base === 'integer' ? toInteger(kind) : toReal(kind);
}

function numeric(signature: string, compute: (...values: number[]) => number, result = likeFirst): Definition {
  return elemental(signature, result, (_, type) => {
    const fit = fitted(type);
    return (...values: number[]) => fit(compute(...values));
  });
}

function mathematical(ofReal: (x: number) => number, ofComplex?: (z: Complex) => Complex): Definition {
  return elemental(ofComplex ? 'x:rz' : 'x:r', likeFirst, (_, { base, kind }) => {
    const [round, roundBoth] = [toReal(kind), toComplex(kind)];
    return base === 'complex' && ofComplex ? (z: Complex) => roundBoth(ofComplex(z)) : (x: number) => round(ofReal(x));
  });
}

const converting = (signature: string, result: ResultRule): Definition =>
  elemental(signature, result, ([{ type }], to) => conversion(type, to));

const agreeing: ResultRule = (operands) => {
  const [first] = operands;
  const differs = operands.some(
    (other) => other && (other.type.base !== first.type.base || kindOf(other.type) !== kindOf(first.type)),
  );
  return differs ? 'the arguments must have the same type and kind' : scalar(first.type);
};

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
    const beats = binaryOperation(operator, type, type);
    const convert = conversion(type, type);
    return (...values: Scalar[]) => {
      const present = values.filter((value) => value !== undefined);
      const best = present.reduce((so, value) => (beats(value, so) || Number.isNaN(so) ? value : so));
      if (typeof best !== 'string') return convert(best);
      return best.padEnd(Math.max(...present.map((text) => (text as string).length)));
    };
  });
}

function exponentOf(x: number): number {
  if (x === 0) return 0;
  const guess = Math.floor(Math.log2(Math.abs(x)));
  return guess + (2 ** guess > Math.abs(x) ? 0 : 1);
}

const fractionOf = (x: number): number => (x === 0 ? x : x / 2 ** (exponentOf(x) - 1) / 2);

function nearest(x: number, direction: number, kind: number): number {
  const { digits, minexponent } = realModel(kind);
  const inward = x !== 0 && x > 0 !== direction > 0 && Math.abs(fractionOf(x)) === 0.5;
  const exponent = x === 0 ? minexponent : Math.max(exponentOf(x) - Number(inward), minexponent);
  return x + Math.sign(direction) * 2 ** (exponent - digits);
}

/** A series with positive terms near zero, and a continued fraction for the complement further out. */
function erfc(x: number): number {
  if (x < 2) return 1 - erf(x);
  let fraction = x;
  for (let term = 200; term > 0; term--) fraction = x + term / 2 / fraction;
  return Math.exp(-x * x) / Math.sqrt(Math.PI) / fraction;
}

function erf(x: number): number {
  if (Math.abs(x) >= 2) return Math.sign(x) * (1 - erfc(Math.abs(x)));
  let sum = 0;
  for (let n = 0, term = x; n < 60; n++, term *= (2 * x * x) / (2 * n + 1)) sum += term;
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}

/** Stirling's series, after the recurrence has made the argument large. */
function gamma(x: number): number {
  if (x === 1 || x === 2) return 1;
  if (x < 0) return Math.PI / (Math.sin(Math.PI * x) * gamma(1 - x));
  if (Number.isInteger(x) && x > 0 && x < 172) return (x - 1) * gamma(x - 1);
  return x < 20 ? gamma(x + 1) / x : Math.exp(logGamma(x));
}

function logGamma(x: number): number {
  if (x < 20) return Math.log(Math.abs(gamma(x)));
  const series = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188].reduce((sum, c, n) => sum + c / x ** (2 * n + 1), 0);
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series;
}

const realOfSameKind: ResultRule = ([first]) => scalar({ base: 'real', kind: kindOf(first.type) });
const test = (signature: string, holds: (x: number) => boolean): Definition =>
  elemental(signature, fixed('logical'), () => holds);

const complexOf = (signature: string, result: ResultRule): Definition =>
  elemental(signature, result, ([x], type) => {
    const [convert, round] = [conversion(x.type, type), toReal(type.kind)];
    return (re: Scalar, im?: number) => ({
      ...(convert(re) as Complex),
      ...(im === undefined ? {} : { im: round(Number(im)) }),
    });
  });

const plainFunctions = ['acos', 'acosh', 'asin', 'asinh', 'atanh', 'cosh', 'sinh', 'tan', 'tanh', 'log10'] as const;

export const numericFunctions: Definitions = {
  ...Object.fromEntries(plainFunctions.map((name) => [name, mathematical(Math[name])])),
  sqrt: mathematical(Math.sqrt, complex.sqrt),
  exp: mathematical(Math.exp, complex.exp),
  log: mathematical(Math.log, complex.log),
  sin: mathematical(Math.sin, complex.sin),
  cos: mathematical(Math.cos, complex.cos),
  erf: mathematical(erf),
  erfc: mathematical(erfc),
  gamma: mathematical(gamma),
  log_gamma: mathematical(logGamma),
  fraction: mathematical(fractionOf),
  atan: numeric('y:r x?:r', (y, x) => (x === undefined ? Math.atan(y) : Math.atan2(y, x)), agreeing),
  atan2: numeric('y:r x:r', Math.atan2, agreeing),
  hypot: numeric('x:r y:r', Math.hypot, agreeing),
  abs: elemental(
    'a:irz',
    (operands) => (operands[0].type.base === 'complex' ? realOfSameKind : likeFirst)(operands),
    ([a], type) => {
      const fit = fitted(type);
      if (a.type.base === 'complex') return ({ re, im }: Complex) => fit(Math.hypot(re, im));
      return (x: number) => (isNegative(x) ? fit(-x) : x);
    },
  ),
  aimag: elemental('z:z', realOfSameKind, () => (z: Complex) => z.im),
  conjg: elemental('z:z', likeFirst, () => (z: Complex) => ({ re: z.re, im: -z.im })),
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
  dcmplx: complexOf('x:irz y?:ir', fixed('complex', 8)),
  dprod: numeric('x:r y:r', (x, y) => x * y, fixed('real', 8)),
  dim: numeric('x:ir y:ir', (x, y) => (x > y ? x - y : 0), agreeing),
  sign: numeric('a:ir b:ir', (a, b) => (isNegative(a) === isNegative(b) ? a : -a)),
  mod: remainder('MOD', (rest) => rest),
  modulo: remainder('MODULO', (rest, p) => (Number(rest) !== 0 && rest < 0 !== p < 0 ? rest + p : rest)),
  max: extremum('>'),
  min: extremum('<'),
  exponent: numeric('x:r', exponentOf, fixed('integer')),
  scale: numeric('x:r i:i', (x, i) => x * 2 ** Number(i)),
  set_exponent: numeric('x:r i:i', (x, i) => fractionOf(x) * 2 ** Number(i)),
  nearest: elemental(
    'x:r s:r',
    likeFirst,
    (_, { kind }) =>
      (x: number, s: number) =>
        toReal(kind)(nearest(x, s, kind)),
  ),
  spacing: elemental('x:r', likeFirst, (_, { kind }) => (x: number) => {
    const { digits, minexponent } = realModel(kind);
    return 2 ** (x === 0 ? minexponent - 1 : Math.max(exponentOf(x) - digits, minexponent - 1));
  }),
  merge: elemental(
    'tsource:* fsource:* mask:l',
    (operands) => agreeing(operands.slice(0, 2)),
    () => (t: Scalar, f: Scalar, mask: boolean) => (mask ? t : f),
  ),
  isnan: test('x:r', Number.isNaN),
  ieee_is_nan: test('x:r', Number.isNaN),
  ieee_is_finite: test('x:r', Number.isFinite),
  ieee_is_negative: test('x:r', isNegative),
  is_iostat_end: test('i:i', (i) => Number(i) === -1),
  is_iostat_eor: test('i:i', (i) => Number(i) === -2),
};

const specificNames: Record<string, string> = {
  abs: 'iabs dabs cabs',
  sqrt: 'dsqrt csqrt',
  exp: 'dexp cexp',
  log: 'alog dlog clog',
  log10: 'alog10 dlog10',
  sin: 'dsin csin',
  cos: 'dcos ccos',
  tan: 'dtan',
  asin: 'dasin',
  acos: 'dacos',
  atan: 'datan',
  atan2: 'datan2',
  tanh: 'dtanh',
  max: 'max0 amax1 dmax1',
  min: 'min0 amin1 dmin1',
  mod: 'amod dmod',
  sign: 'isign dsign',
  int: 'ifix idint',
  nint: 'idnint',
  dble: 'dfloat',
  aimag: 'dimag',
  conjg: 'dconjg',
};
for (const [generic, names] of Object.entries(specificNames)) {
  for (const name of names.split(' ')) numericFunctions[name] = numericFunctions[generic];
}
