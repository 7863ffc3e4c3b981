import type { Complex } from '../core/types.js';
import { isNegative } from './values.js';

export const add = (a: Complex, b: Complex): Complex => ({ re: a.re + b.re, im: a.im + b.im });
export const subtract = (a: Complex, b: Complex): Complex => ({ re: a.re - b.re, im: a.im - b.im });

export function multiply(a: Complex, b: Complex, round = (x: number): number => x): Complex {
  return { re: round(a.re * b.re) - round(a.im * b.im), im: round(a.re * b.im) + round(a.im * b.re) };
}

/** Math.hypot rounds more often than this does. */
export function abs({ re, im }: Complex): number {
  const square = re * re + im * im;
  return square > 1e-290 && square < Infinity ? Math.sqrt(square) : Math.hypot(re, im);
}

/** Scales by the divisor's larger part, so that its square cannot overflow. */
export function divide(a: Complex, b: Complex, round = (x: number): number => x): Complex {
  if (Math.abs(b.re) < Math.abs(b.im)) return divide({ re: a.im, im: -a.re }, { re: b.im, im: -b.re }, round);
  const ratio = round(b.im / b.re);
  const sum = (term: number, factor: number): number => round(term + round(factor * ratio));
  const divisor = sum(b.re, b.im);
  return { re: sum(a.re, a.im) / divisor, im: sum(a.im, -a.re) / divisor };
}

export const exp = ({ re, im }: Complex): Complex => ({
  re: Math.exp(re) * Math.cos(im),
  im: Math.exp(re) * Math.sin(im),
});

export function log({ re, im }: Complex): Complex {
  const [smaller, larger] = [Math.abs(re), Math.abs(im)].sort((a, b) => a - b);
  // Near the unit circle, the rounding of the modulus would be most of its logarithm.
  const isNearOne = larger > 0.5 && larger < 2;
  const size = isNearOne ? Math.log1p((larger - 1) * (larger + 1) + smaller * smaller) / 2 : Math.log(abs({ re, im }));
  return { re: size, im: Math.atan2(im, re) };
}

export const sin = ({ re, im }: Complex): Complex => ({
  re: Math.sin(re) * Math.cosh(im),
  im: Math.cos(re) * Math.sinh(im),
});
export const cos = ({ re, im }: Complex): Complex => ({
  re: Math.cos(re) * Math.cosh(im),
  im: -Math.sin(re) * Math.sinh(im),
});

export function sqrt({ re, im }: Complex): Complex {
  if (re === 0 && im === 0) return { re: 0, im };
  const root = Math.sqrt((abs({ re, im }) + Math.abs(re)) / 2);
  if (re >= 0) return { re: root, im: im / (2 * root) };
  return { re: Math.abs(im) / (2 * root), im: isNegative(im) ? -root : root };
}

/** From f(z) to f(iz)/i, which turns a circular function into a hyperbolic one, and back. */
const rotated =
  (of: (z: Complex) => Complex) =>
  ({ re, im }: Complex): Complex => {
    const value = of({ re: -im, im: re });
    return { re: value.im, im: -value.re };
  };

export const sinh = rotated(sin);
export const cosh = ({ re, im }: Complex): Complex => cos({ re: -im, im: re });

export function tanh({ re, im }: Complex): Complex {
  const [sine, cosine] = [Math.sin(im), Math.cos(im)];
  if (Math.abs(re) > 40) return { re: Math.sign(re), im: 4 * sine * cosine * Math.exp(-2 * Math.abs(re)) };
  const divisor = Math.sinh(re) ** 2 + cosine ** 2;
  return { re: (Math.sinh(re) * Math.cosh(re)) / divisor, im: (sine * cosine) / divisor };
}

export const tan = rotated(tanh);

// Kahan's formulas, which keep to the right side of each branch cut.
export function asin({ re, im }: Complex): Complex {
  const [a, b] = [sqrt({ re: 1 - re, im: -im }), sqrt({ re: 1 + re, im })];
  return { re: Math.atan2(re, a.re * b.re - a.im * b.im), im: Math.asinh(a.re * b.im - a.im * b.re) };
}

export function acos({ re, im }: Complex): Complex {
  const [a, b] = [sqrt({ re: 1 - re, im: -im }), sqrt({ re: 1 + re, im })];
  return { re: 2 * Math.atan2(a.re, b.re), im: Math.asinh(b.re * a.im - b.im * a.re) };
}

export function acosh({ re, im }: Complex): Complex {
  const [a, b] = [sqrt({ re: re - 1, im }), sqrt({ re: re + 1, im })];
  return { re: Math.asinh(a.re * b.re + a.im * b.im), im: 2 * Math.atan2(a.im, b.re) };
}

export function atanh({ re, im }: Complex): Complex {
  const size = Math.log1p((4 * Math.abs(re)) / ((1 - Math.abs(re)) ** 2 + im * im)) / 4;
  return { re: Math.sign(re) * size, im: Math.atan2(2 * im, (1 - re) * (1 + re) - im * im) / 2 };
}

export const asinh = rotated(asin);
export const atan = rotated(atanh);
