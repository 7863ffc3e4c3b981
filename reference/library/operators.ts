// Intrinsic operations (10.1.5) and conversions (10.2.1.3), exact to their kind. Each is looked up once by type.
import type { BinaryOperator, RelationalOperator, UnaryOperator } from '../core/expressions.js';
import type { Complex, IntrinsicType, Real, Scalar, Type, WideComplex } from '../core/types.js';
import { tolerate, Violation } from './faults.js';
import { wideComplexOperations, wideRealOperations } from './wide/operators.js';
import { isWideReal, negate, REAL_MODELS, roundTo, truncated } from './wide/reals.js';
import * as complex from './complex.js';

type Unary<Operand = Scalar> = (operand: Operand) => Scalar;
type Binary<Operand = Scalar> = (left: Operand, right: Operand) => Scalar;
type Table<Operand> = Partial<Record<BinaryOperator, Binary<Operand>>>;

function tooLarge(value: number | bigint, kind: number): Violation {
  const hint = 'use a wider kind; if the result is meant to wrap round, as in a hash, waive this rule';
  return new Violation(`the result ${value} does not fit in an integer of kind ${kind}`, '10.1.5.2.4', hint, {
    rule: 'overflow',
  });
}

/** Gives the result wrapped round, as two's complement hardware does. */
function overflow(value: number | bigint, kind: number): number | bigint {
  if (typeof value === 'number' && !Number.isFinite(value)) throw tooLarge(value, kind);
  tolerate('overflow', () => tooLarge(value, kind));
  const wrapped = BigInt.asIntN(8 * kind, BigInt(value));
  return kind >= 8 ? wrapped : Number(wrapped);
}

function divisionByZero(): never {
  throw new Violation('an integer is divided by zero', '10.1.5.2.4');
}

/** Makes a whole number an integer of the kind. */
export function toInteger(kind: number): (value: number | bigint) => number | bigint {
  if (kind >= 8) {
    return (value) => {
      const wide = typeof value === 'bigint' ? value : BigInt(Number.isFinite(value) ? value : overflow(value, kind));
      return BigInt.asIntN(8 * kind, wide) === wide ? wide : overflow(wide, kind);
    };
  }
  const limit = 2 ** (8 * kind - 1);
  return (value) => (value >= -limit && value < limit ? Number(value) | 0 : overflow(value, kind));
}

export function toReal(kind: number): (value: number) => number {
  return kind === 4 ? Math.fround : (value) => value;
}

export function toComplex(kind: number): (value: Complex) => Complex {
  return kind === 4 ? ({ re, im }) => ({ re: Math.fround(re), im: Math.fround(im) }) : (value) => value;
}

function realConversion(from: Type, kind: number): (value: Real | bigint) => Real {
  // Through a double, these would be rounded twice.
  const isLong = isWideReal(from) || (from.base === 'integer' && from.kind >= 8 && kind !== 8);
  if (isLong || kind > 8) return (value) => roundTo(REAL_MODELS[kind], value);
  const round = toReal(kind);
  return (value) => round(Number(value));
}

export function conversion(from: Type, to: Type): Unary {
  const realPart = (value: Scalar): Real => (from.base === 'complex' ? (value as WideComplex).re : (value as Real));
  if (to.base === 'integer') {
    const fit = toInteger(to.kind);
    if (from.base === 'integer') return fit as Unary;
    return (value) => fit(truncated(realPart(value)));
  }
  if (to.base === 'real') {
    const round = realConversion(from, to.kind);
    return (value) => round(realPart(value));
  }
  if (to.base === 'complex') {
    const round = realConversion(from, to.kind);
    return (value) => ({
      re: round(realPart(value)),
      im: from.base === 'complex' ? round((value as WideComplex).im) : 0,
    });
  }
  if (to.base === 'character' && to.kind === 1 && (from as IntrinsicType).kind !== 1) {
    return (value) => (value as string).replace(/[\u0100-\uffff]/g, '?');
  }
  return (value) => value;
}

export function unaryOperation(operator: UnaryOperator, type: Type): Unary {
  if (operator === '()') return (value) => value;
  if (operator === '.not.') return (value) => !value;
  if (type.base === 'complex')
    return (value) => ({ re: negate((value as WideComplex).re), im: negate((value as WideComplex).im) });
  if (isWideReal(type)) return negate as Unary;
  if (type.base !== 'integer') return (value) => -(value as number);
  const fit = toInteger(type.kind);
  return (value) => fit(-(value as number));
}

function integerPower(base: bigint, exponent: bigint, kind: number): bigint {
  if (base === 1n || base === -1n) return exponent % 2n === 0n ? 1n : base;
  if (exponent < 0n) return base === 0n ? divisionByZero() : 0n;
  if (exponent <= 128n || base === 0n) return base ** exponent;
  tolerate('overflow', () => tooLarge(Number(base) ** Number(exponent), kind));
  let power = 1n;
  for (const bit of exponent.toString(2)) power = BigInt.asIntN(8 * kind, power * power * (bit === '1' ? base : 1n));
  return power;
}

function integerOperations(kind: number): Table<number> {
  const fit = toInteger(kind);
  const power: Binary<number> = (a, b) => fit(integerPower(BigInt(a), BigInt(b), kind));
  if (kind === 4) {
    return {
      '+': (a, b) => (((a + b) | 0) === a + b ? (a + b) | 0 : overflow(a + b, 4)),
      '-': (a, b) => (((a - b) | 0) === a - b ? (a - b) | 0 : overflow(a - b, 4)),
      '*': (a, b) => (((a * b) | 0) === a * b ? (a * b) | 0 : overflow(BigInt(a) * BigInt(b), 4)),
      '/': (a, b) => (b === 0 ? divisionByZero() : fit(Math.trunc(a / b))),
      '**': power,
    };
  }
  return {
    '+': (a, b) => fit(a + b),
    '-': (a, b) => fit(a - b),
    '*': (a, b) => fit(a * b),
    '/': (a, b) => (Number(b) === 0 ? divisionByZero() : fit(BigInt(a) / BigInt(b))),
    '**': power,
  };
}

/** JavaScript alone makes a NaN of one to an infinite or NaN power. */
const realPower = (a: number, b: number): number => (a === 1 || (a === -1 && Math.abs(b) === Infinity) ? 1 : a ** b);

const singleOperations: Table<number> = {
  '+': (a, b) => Math.fround(a + b),
  '-': (a, b) => Math.fround(a - b),
  '*': (a, b) => Math.fround(a * b),
  '/': (a, b) => Math.fround(a / b),
  '**': (a, b) => Math.fround(realPower(a, b)),
};

const doubleOperations: Table<number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '**': realPower,
};

function complexOperations(kind: number): Table<Complex> {
  const round = toComplex(kind);
  return {
    '+': (a, b) => round(complex.add(a, b)),
    '-': (a, b) => round(complex.subtract(a, b)),
    '*': (a, b) => round(complex.multiply(a, b, toReal(kind))),
    '/': (a, b) => round(complex.divide(a, b, toReal(kind))),
    '**': (a, b) => (a.re === 0 && a.im === 0 ? a : round(complex.exp(complex.multiply(b, complex.log(a))))),
    '==': (a, b) => a.re === b.re && a.im === b.im,
    '/=': (a, b) => a.re !== b.re || a.im !== b.im,
  };
}

/** A real or complex number to an integer power, by repeated squaring as compilers do it. */
function repeatedProduct(type: Type): Binary {
  const [times, over] = (['*', '/'] as const).map((operator) => binaryOperation(operator, type, type));
  const one = type.base === 'complex' ? { re: 1, im: 0 } : 1;
  return (base, exponent) => {
    let product: Scalar = one;
    for (let rest = Math.abs(Number(exponent)), square = base; rest > 0; rest = Math.floor(rest / 2)) {
      if (rest % 2 === 1) product = times(product, square);
      square = times(square, square);
    }
    return Number(exponent) < 0 ? over(one, product) : product;
  };
}

const untypedOperations: Table<Scalar> = {
  '==': (a, b) => a === b,
  '/=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '.and.': (a, b) => a && b,
  '.or.': (a, b) => a || b,
  '.eqv.': (a, b) => !a === !b,
  '.neqv.': (a, b) => !a !== !b,
  '//': (a, b) => (a as string) + (b as string),
};

function paddedComparison(operator: RelationalOperator): Binary<string> {
  const compare = untypedOperations[operator] as Binary;
  return (a, b) => compare(a.padEnd(b.length), b.padEnd(a.length));
}

function typedOperations({ base, kind }: IntrinsicType): Table<never> {
  if (base === 'integer') return integerOperations(kind);
  if (base === 'real') return kind > 8 ? wideRealOperations(kind) : kind === 4 ? singleOperations : doubleOperations;
  return base === 'complex' ? (kind > 8 ? wideComplexOperations : complexOperations)(kind) : {};
}

/** Numeric operands have one type and kind, but for an integer exponent. */
export function binaryOperation(operator: BinaryOperator, left: Type, right: Type): Binary {
  if (operator === '**' && right.base === 'integer' && left.base !== 'integer') return repeatedProduct(left);
  if (left.base === 'character' && operator !== '//') return paddedComparison(operator as RelationalOperator) as Binary;
  return (typedOperations(left as IntrinsicType)[operator] ?? untypedOperations[operator]) as Binary;
}

/** The greater or the lesser of two values, or else the first. A NaN loses to any number. */
export function extremeOperation(operator: '<' | '>', type: Type): Binary {
  const beats = binaryOperation(operator, type, type);
  return (first, second) => (beats(second, first) || Number.isNaN(first) ? second : first);
}
