// Intrinsic operations on reals and complex numbers of kinds 10 and 16.
import type { BinaryOperator } from '../../core/expressions.js';
import type { Real, Scalar, WideComplex } from '../../core/types.js';
import { power } from './elementary.js';
import { arithmeticIn, compare, magnitude, negate, REAL_MODELS, working, type Arithmetic } from './reals.js';
import * as complex from './complex.js';

type Table<Operand> = Partial<Record<BinaryOperator, (left: Operand, right: Operand) => Scalar>>;

export function wideRealOperations(kind: number): Table<Real> {
  const { add, subtract, multiply, divide, round } = arithmeticIn(REAL_MODELS[kind]);
  return {
    '+': add,
    '-': subtract,
    '*': multiply,
    '/': divide,
    '**': (a, b) => round(power(a, b)),
    '==': (a, b) => compare(a, b) === 0,
    '/=': (a, b) => compare(a, b) !== 0,
    '<': (a, b) => compare(a, b) < 0,
    '<=': (a, b) => compare(a, b) <= 0,
    '>': (a, b) => compare(a, b) > 0,
    '>=': (a, b) => compare(a, b) >= 0,
  };
}

function product({ add, subtract, multiply }: Arithmetic, a: WideComplex, b: WideComplex): WideComplex {
  return {
    re: subtract(multiply(a.re, b.re), multiply(a.im, b.im)),
    im: add(multiply(a.re, b.im), multiply(a.im, b.re)),
  };
}

/** Scales by the divisor's larger part, so that its square cannot overflow. */
function quotient(arithmetic: Arithmetic, a: WideComplex, b: WideComplex): WideComplex {
  if (compare(magnitude(b.re), magnitude(b.im)) < 0)
    return quotient(arithmetic, { re: a.im, im: negate(a.re) }, { re: b.im, im: negate(b.re) });
  const { add, multiply, divide } = arithmetic;
  const ratio = divide(b.im, b.re);
  const sum = (term: Real, factor: Real): Real => add(term, multiply(factor, ratio));
  const divisor = sum(b.re, b.im);
  return { re: divide(sum(a.re, a.im), divisor), im: divide(sum(a.im, negate(a.re)), divisor) };
}

export function wideComplexOperations(kind: number): Table<WideComplex> {
  const arithmetic = arithmeticIn(REAL_MODELS[kind]);
  const { add, subtract, round } = arithmetic;
  const equal = (a: WideComplex, b: WideComplex): boolean => compare(a.re, b.re) === 0 && compare(a.im, b.im) === 0;
  return {
    '+': (a, b) => ({ re: add(a.re, b.re), im: add(a.im, b.im) }),
    '-': (a, b) => ({ re: subtract(a.re, b.re), im: subtract(a.im, b.im) }),
    '*': (a, b) => product(arithmetic, a, b),
    '/': (a, b) => quotient(arithmetic, a, b),
    '**': (a, b) => {
      const { re, im } = a.re === 0 && a.im === 0 ? a : complex.exp(product(working, b, complex.log(a)));
      return { re: round(re), im: round(im) };
    },
    '==': equal,
    '/=': (a, b) => !equal(a, b),
  };
}
