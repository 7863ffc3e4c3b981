// Other names of intrinsic functions: the specific ones (16.8) and gfortran's. Each takes all that its generic takes.
import type { IntrinsicType, Scalar } from '../../core/types.js';
import { conversion } from '../operators.js';
import { scalar, type Definition, type Definitions } from './definition.js';

export const specificNames: Record<string, string> = {
  abs: 'iabs dabs cabs',
  sqrt: 'dsqrt csqrt',
  exp: 'dexp cexp',
  log: 'alog dlog clog',
  log10: 'alog10 dlog10',
  sin: 'dsin csin',
  cos: 'dcos ccos',
  max: 'max0 amax1 dmax1',
  min: 'min0 amin1 dmin1',
  mod: 'amod dmod',
  sign: 'isign dsign',
  dim: 'idim ddim',
  int: 'ifix idint',
  nint: 'idnint',
  aint: 'dint',
  anint: 'dnint',
  ...Object.fromEntries(
    ['tan', 'asin', 'acos', 'atan', 'atan2', 'sinh', 'cosh', 'tanh'].map((name) => [name, `d${name}`]),
  ),
};

export const extensionNames: Record<string, string> = {
  abs: 'cdabs zabs',
  sqrt: 'cdsqrt zsqrt',
  exp: 'cdexp zexp',
  log: 'cdlog zlog',
  sin: 'cdsin zsin',
  cos: 'cdcos zcos',
  dble: 'dfloat dreal',
  aimag: 'dimag imag imagpart',
  conjg: 'dconjg',
  log_gamma: 'lgamma algama dlgama',
  bessel_j0: 'besj0 dbesj0',
  bessel_j1: 'besj1 dbesj1',
  bessel_y0: 'besy0 dbesy0',
  bessel_y1: 'besy1 dbesy1',
  len_trim: 'lnblnk',
  iand: 'and',
  ior: 'or',
  ieor: 'xor',
  shiftl: 'lshift',
  shifta: 'rshift',
  ...Object.fromEntries(
    ['erf', 'erfc', 'gamma', 'asinh', 'acosh', 'atanh', 'sind', 'cosd', 'tand'].map((name) => [name, `d${name}`]),
  ),
};

export function renamed(names: Record<string, string>, generics: Definitions): Definitions {
  return Object.fromEntries(
    Object.entries(names).flatMap(([generic, others]) => others.split(' ').map((name) => [name, generics[generic]])),
  );
}

function converted(generic: Definition, base: 'integer' | 'real'): Definition {
  return {
    ...generic,
    signature: generic.signature.replaceAll('irc', base === 'real' ? 'i' : 'r'),
    result: () => scalar({ base, kind: 4 }),
    prepare: (operands, type) => {
      const [{ type: given }] = operands;
      const [compute, convert] = [generic.prepare(operands, given as IntrinsicType), conversion(given, type)];
      return (...values) => convert(compute(...values) as Scalar);
    },
  };
}

/** The specific names whose result has another type than their arguments. */
export const convertingNames = ({ max, min }: Definitions): Definitions => ({
  amax0: converted(max, 'real'),
  amin0: converted(min, 'real'),
  max1: converted(max, 'integer'),
  min1: converted(min, 'integer'),
});
