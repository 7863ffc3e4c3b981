// The elementary and special functions. Each is computed in double precision, and then rounded to its kind.
import type { Complex, Real, Value } from '../../core/types.js';
import { Violation } from '../faults.js';
import { toComplex, toReal } from '../operators.js';
import { besselJ, besselY, erf, erfc, erfcScaled, gamma, logGamma, sinPi } from '../special-functions.js';
import { mapElements, vectorOf, zipElements } from '../values.js';
import { isWideReal, REAL_MODELS, roundTo } from '../wide/reals.js';
import { agreeing, elemental, likeFirst, numeric, type Definition, type Definitions } from './definition.js';
import * as complex from '../complex.js';

import { besselJ as wideBesselJ, besselY as wideBesselY } from '../wide/special-functions.js';

function mathematical(ofReal: (x: number) => number, ofComplex?: (z: Complex) => Complex): Definition {
  return elemental(ofComplex ? 'x:rz' : 'x:r', likeFirst, (_, { base, kind }) => {
    const [round, roundBoth] = [toReal(kind), toComplex(kind)];
    return base === 'complex' && ofComplex ? (z: Complex) => roundBoth(ofComplex(z)) : (x: number) => round(ofReal(x));
  });
}

/** ATAN (X) and ATAN (Y, X), with the result in some unit of angle. */
function arcTangent(halfTurn: number): Definition {
  const inUnit = (angle: number): number => (halfTurn === Math.PI ? angle : (angle / Math.PI) * halfTurn);
  const ofOne = mathematical((x) => inUnit(Math.atan(x)), complex.atan);
  const ofTwo = numeric('y:r x:r', (y, x) => inUnit(Math.atan2(y, x)));
  return elemental(halfTurn === Math.PI ? 'y:rz x?:r' : 'y:r x?:r', agreeing, (operands, type) =>
    (operands[1] ? ofTwo : ofOne).prepare(operands, type),
  );
}

/** Fortran 2023's functions of degrees and of half turns. */
function circular(suffix: string, halfTurn: number): Definitions {
  const sine = (x: number): number => sinPi((x % (2 * halfTurn)) / halfTurn);
  const cosine = (x: number): number => sine(halfTurn / 2 - Math.abs(x % (2 * halfTurn)));
  return {
    [`sin${suffix}`]: mathematical(sine),
    [`cos${suffix}`]: mathematical(cosine),
    [`tan${suffix}`]: mathematical((x) => sine(x) / cosine(x)),
    [`asin${suffix}`]: mathematical((x) => (Math.asin(x) / Math.PI) * halfTurn),
    [`acos${suffix}`]: mathematical((x) => (Math.acos(x) / Math.PI) * halfTurn),
    [`atan${suffix}`]: arcTangent(halfTurn),
    [`atan2${suffix}`]: { ...arcTangent(halfTurn), signature: 'y:r x:r' },
  };
}

/** (N, X) is elemental, and (N1, N2, X) gives a list of orders. */
function ofOrders(compute: (order: number, x: number) => number, wide: (order: number, x: Real) => Real): Definition {
  return {
    signature: 'n1:i n2?:i x:r',
    result: ([first, last, x]) => {
      if (x === undefined) return 'the argument X is missing';
      if (last) return first.rank + last.rank + x.rank === 0 ? { ...x, rank: 1 } : 'the arguments must be scalars';
      return { type: x.type, rank: Math.max(first.rank, x.rank) };
    },
    prepare: (_, type) => (first: Value, last: number | undefined, x: Value) => {
      const of = (order: Value, at: Value): Real => {
        if (Number(order) < 0) throw new Violation('the order of a Bessel function is negative', '16.9');
        return roundTo(REAL_MODELS[type.kind], (isWideReal(type) ? wide : compute)(Number(order), at as number));
      };
      if (last === undefined) return zipElements(first, x, of);
      const elements = Array.from(
        { length: Math.max(0, Number(last) - Number(first) + 1) },
        (_, at) => Number(first) + at,
      );
      return mapElements(vectorOf(elements), (order) => of(order, x));
    },
  };
}

const elementary = ['sqrt', 'exp', 'log', 'sin', 'cos', 'tan', 'sinh', 'cosh', 'tanh'] as const;
const inverse = ['asin', 'acos', 'asinh', 'acosh', 'atanh'] as const;

export const mathematicalFunctions: Definitions = {
  ...Object.fromEntries([...elementary, ...inverse].map((name) => [name, mathematical(Math[name], complex[name])])),
  log10: mathematical(Math.log10),
  atan: arcTangent(Math.PI),
  atan2: numeric('y:r x:r', Math.atan2, agreeing),
  hypot: numeric('x:r y:r', (x, y) => complex.abs({ re: x, im: y }), agreeing),
  erf: mathematical(erf),
  erfc: mathematical(erfc),
  erfc_scaled: mathematical(erfcScaled),
  gamma: mathematical(gamma),
  log_gamma: mathematical(logGamma),
  bessel_j0: mathematical((x) => besselJ(0, x)),
  bessel_j1: mathematical((x) => besselJ(1, x)),
  bessel_y0: mathematical((x) => besselY(0, x)),
  bessel_y1: mathematical((x) => besselY(1, x)),
  bessel_jn: ofOrders(besselJ, wideBesselJ),
  bessel_yn: ofOrders(besselY, wideBesselY),
};

export const mathematicalExtensions: Definitions = {
  ...circular('d', 180),
  ...circular('pi', 1),
  cotan: mathematical((x) => 1 / Math.tan(x)),
};
