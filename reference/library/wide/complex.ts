// The elementary functions of wide complex numbers, in the working precision.
import type { WideComplex } from '../../core/types.js';
import { compare, hasMinus, isFiniteReal, magnitude, negate, withSignOf, working } from './reals.js';
import * as real from './elementary.js';

const { add, subtract, multiply, divide } = working;

type ComplexFunction = (z: WideComplex) => WideComplex;

export function exp({ re, im }: WideComplex): WideComplex {
  const size = real.exp(re);
  return { re: multiply(size, real.cos(im)), im: im === 0 ? im : multiply(size, real.sin(im)) };
}

export function log({ re, im }: WideComplex): WideComplex {
  const [smaller, larger] = [magnitude(re), magnitude(im)].sort(compare);
  // Near the unit circle, the rounding of the modulus would be most of its logarithm.
  const isNearOne = compare(larger, 0.5) > 0 && compare(larger, 2) < 0;
  const excess = add(multiply(subtract(larger, 1), add(larger, 1)), multiply(smaller, smaller));
  return { re: isNearOne ? divide(real.log1p(excess), 2) : real.log(real.hypot(re, im)), im: real.atan2(im, re) };
}

export function sqrt({ re, im }: WideComplex): WideComplex {
  if (re === 0 && im === 0) return { re: 0, im };
  const root = working.sqrt(divide(add(real.hypot(re, im), magnitude(re)), 2));
  const other = divide(im, multiply(2, root));
  return hasMinus(re) ? { re: magnitude(other), im: withSignOf(root, im) } : { re: root, im: other };
}

export const sin: ComplexFunction = ({ re, im }) => ({
  re: multiply(real.sin(re), real.cosh(im)),
  im: multiply(real.cos(re), real.sinh(im)),
});

export const cos: ComplexFunction = ({ re, im }) => ({
  re: multiply(real.cos(re), real.cosh(im)),
  im: negate(multiply(real.sin(re), real.sinh(im))),
});

export function tanh({ re, im }: WideComplex): WideComplex {
  const [sine, cosine, rising] = [real.sin(im), real.cos(im), real.sinh(re)];
  const divisor = add(multiply(rising, rising), multiply(cosine, cosine));
  const size = isFiniteReal(divisor) ? divide(multiply(rising, real.cosh(re)), divisor) : real.tanh(re);
  return { re: size, im: divide(multiply(sine, cosine), divisor) };
}

// Kahan's formulas, which keep to the right side of each branch cut.
export function asin({ re, im }: WideComplex): WideComplex {
  const [a, b] = [sqrt({ re: subtract(1, re), im: negate(im) }), sqrt({ re: add(1, re), im })];
  return {
    re: real.atan2(re, subtract(multiply(a.re, b.re), multiply(a.im, b.im))),
    im: real.asinh(subtract(multiply(a.re, b.im), multiply(a.im, b.re))),
  };
}

export function acosh({ re, im }: WideComplex): WideComplex {
  const [a, b] = [sqrt({ re: subtract(re, 1), im }), sqrt({ re: add(re, 1), im })];
  return { re: real.asinh(add(multiply(a.re, b.re), multiply(a.im, b.im))), im: multiply(2, real.atan2(a.im, b.re)) };
}

export function acos(z: WideComplex): WideComplex {
  const { re, im } = acosh(z);
  return { re: magnitude(im), im: withSignOf(re, negate(z.im)) };
}

export function atanh({ re, im }: WideComplex): WideComplex {
  const [gap, square] = [subtract(1, magnitude(re)), multiply(im, im)];
  const size = real.log1p(divide(multiply(4, magnitude(re)), add(multiply(gap, gap), square)));
  const angle = real.atan2(multiply(2, im), subtract(multiply(gap, add(1, magnitude(re))), square));
  return { re: withSignOf(divide(size, 4), re), im: divide(angle, 2) };
}

/** From f(z) to f(iz)/i, which turns a circular function into a hyperbolic one, and back. */
const rotated =
  (of: ComplexFunction): ComplexFunction =>
  ({ re, im }) => {
    const value = of({ re: negate(im), im: re });
    return { re: value.im, im: negate(value.re) };
  };

export const sinh = rotated(sin);
export const cosh: ComplexFunction = ({ re, im }) => cos({ re: negate(im), im: re });
export const tan = rotated(tanh);
export const asinh = rotated(asin);
export const atan = rotated(atanh);
