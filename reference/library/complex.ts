import type { Complex } from '../core/types.js';

export const add = (a: Complex, b: Complex): Complex => ({ re: a.re + b.re, im: a.im + b.im });
export const subtract = (a: Complex, b: Complex): Complex => ({ re: a.re - b.re, im: a.im - b.im });

export function multiply(a: Complex, b: Complex, round = (x: number): number => x): Complex {
  return { re: round(a.re * b.re) - round(a.im * b.im), im: round(a.re * b.im) + round(a.im * b.re) };
}

/** Scales by the divisor's larger part, so that its square cannot overflow. */
export function divide(a: Complex, b: Complex): Complex {
  if (Math.abs(b.re) < Math.abs(b.im)) return divide({ re: a.im, im: -a.re }, { re: b.im, im: -b.re });
  const ratio = b.im / b.re;
  const divisor = b.re + b.im * ratio;
  return { re: (a.re + a.im * ratio) / divisor, im: (a.im - a.re * ratio) / divisor };
}

export const exp = ({ re, im }: Complex): Complex => ({
  re: Math.exp(re) * Math.cos(im),
  im: Math.exp(re) * Math.sin(im),
});
export const log = ({ re, im }: Complex): Complex => ({ re: Math.log(Math.hypot(re, im)), im: Math.atan2(im, re) });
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
  const root = Math.sqrt((Math.hypot(re, im) + Math.abs(re)) / 2);
  if (re >= 0) return { re: root, im: im / (2 * root) };
  return { re: Math.abs(im) / (2 * root), im: im < 0 || Object.is(im, -0) ? -root : root };
}
