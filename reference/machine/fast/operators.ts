// The intrinsic operations of library/operators.ts, in generated code. The commonest are spelt out for their ordinary
// case, since the engine inlines only so many calls; the others call the library. A test holds each to the library.
import type { BinaryOperator, UnaryOperator } from '../../core/expressions.js';
import { kindOf, type Type } from '../../core/types.js';
import { binaryOperation, conversion } from '../../library/operators.js';
import { isWideInteger } from '../state/layout.js';
import { constantOf, literal, type Code } from './code.js';
import { attempt, boxed, kindsOf, unboxed, type Parts } from './parts.js';

const COMPARISONS: Partial<Record<BinaryOperator, string>> = {
  '==': '===',
  '/=': '!==',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
  '.eqv.': '===',
  '.neqv.': '!==',
};

export const rounded = (source: string, type: Type): string => (kindOf(type) === 4 ? `Math.fround(${source})` : source);

/** Says that a BigInt has 64 bits. Only then does the engine keep it in a register. */
export const long = (source: string): string => `BigInt.asIntN(64,${source})`;

/** `value` if `sign` is negative, and else 0. */
export const ifNegative = (sign: string, value: string): string => long(`${long(`${sign}>>63n`)}&${value}`);

/** A whole number as an integer of the type, which it must fit. */
export function fitted(code: Code, source: string, type: Type): string {
  const [value, spare] = [code.value(source), 32 - 8 * kindOf(type)];
  const narrowed = spare > 0 ? `${value}<<${spare}>>${spare}` : `${value}|0`;
  const fit = code.value(isWideInteger(type) ? long(value) : narrowed);
  code.require(`${fit}===${value}`);
  return fit;
}

// Through memory, the engine converts between BigInt and number without a call.
const whole = new BigInt64Array([1n]);
const halves = new Int32Array(whole.buffer);
const [LOW, HIGH] = halves[0] === 1 ? [0, 1] : [1, 0];

function lengthened(code: Code, value: string): string {
  const known = constantOf(value);
  if (known !== undefined) return literal(BigInt(known));
  code.do(`${code.capture(halves)}[${LOW}]=${value},${code.capture(halves)}[${HIGH}]=${value}>>31`);
  return code.value(`${code.capture(whole)}[0]`);
}

/** The nearest double. */
function shortened(code: Code, value: string): string {
  code.do(`${code.capture(whole)}[0]=${value}`);
  return `${code.capture(halves)}[${HIGH}]*4294967296+(${code.capture(halves)}[${LOW}]>>>0)`;
}

export function convert(code: Code, operand: Parts, from: Type, to: Type): Parts {
  kindsOf(to);
  if (from.base === to.base && (kindOf(from) === kindOf(to) || to.base === 'logical')) return operand;
  const [value, imaginary = '0'] = operand;
  const areNumbers = ![from.base, to.base].some((base) => base === 'logical' || base === 'derived');
  const isReal = to.base === 'real' || to.base === 'complex';
  if (areNumbers && isReal && (!isWideInteger(from) || kindOf(to) === 8)) {
    const parts = [isWideInteger(from) ? shortened(code, value) : value, ...(to.base === 'real' ? [] : [imaginary])];
    return parts.map((part) => code.value(rounded(part, to)));
  }
  if (from.base === 'integer' && isWideInteger(to)) return [lengthened(code, value)];
  if (areNumbers && to.base === 'integer' && !isWideInteger(to)) {
    const number =
      from.base !== 'integer' ? `Math.trunc(${value})` : isWideInteger(from) ? shortened(code, value) : value;
    return [fitted(code, number, to)];
  }
  return unboxed(code, attempt(code, conversion(from, to), [boxed(operand, from)]), to);
}

export function unary(code: Code, operator: UnaryOperator, operand: Parts, type: Type): Parts {
  if (operator === '()') return operand;
  if (operator === '.not.') return [code.value(`${operand[0]}^1`)];
  if (type.base !== 'integer') return operand.map((part) => code.value(`-${part}`));
  return [fitted(code, `${isWideInteger(type) ? '0n' : '0'}-${operand[0]}`, type)];
}

export const nonzero = (value: string, type: Type): string => `${value}!==${isWideInteger(type) ? '0n' : '0'}`;

/** The quotient of a BigInt by a constant power of two, which the engine would leave to a slow division. */
export function byPowerOfTwo(code: Code, dividend: string, divisor: string): string | undefined {
  const power = /^\d+n$/.test(divisor) ? BigInt(divisor.slice(0, -1)) : 0n;
  const bits = power.toString(2);
  if (!/^10+$/.test(bits)) return undefined;
  const towardZero = long(`${dividend}+${ifNegative(dividend, `${power - 1n}n`)}`);
  return code.value(long(`${towardZero}>>${bits.length - 1}n`));
}

function arithmetic(code: Code, operator: string, [a, b]: Parts, [c, d]: Parts, type: Type): Parts | undefined {
  const round = (source: string): string => code.value(rounded(source, type));
  if (type.base === 'real') return [round(`${a}${operator}${c}`)];
  if (type.base === 'integer') {
    if (operator !== '/') return [fitted(code, `${a}${operator}${c}`, type)];
    const halved = isWideInteger(type) ? byPowerOfTwo(code, a, c) : undefined;
    if (halved) return [halved];
    // Only a division by -1 can overflow.
    code.require(`${nonzero(c, type)}&&${c}!==${isWideInteger(type) ? '-1n' : '-1'}`);
    return [code.value(isWideInteger(type) ? long(`${a}/${c}`) : `${a}/${c}|0`)];
  }
  if (operator === '/') return undefined;
  if (operator !== '*') return [round(`${a}${operator}${c}`), round(`${b}${operator}${d}`)];
  const product = (x: string, y: string): string => rounded(`${x}*${y}`, type);
  return [round(`${product(a, c)}-${product(b, d)}`), round(`${product(a, d)}+${product(b, c)}`)];
}

const MOST_UNROLLED_POWER = 16;

/** By repeated squaring, in the library's order. */
function power(code: Code, base: Parts, exponent: number, type: Type): Parts {
  const multiply = (left: Parts, right: Parts): Parts => binary(code, '*', left, right, type, type);
  let product: Parts = type.base === 'complex' ? ['1', '0'] : [isWideInteger(type) ? '1n' : '1'];
  for (let rest = exponent, square = base; rest > 0; rest >>= 1) {
    if (rest % 2 === 1) product = multiply(product, square);
    if (rest > 1) square = multiply(square, square);
  }
  return product;
}

export function binary(
  code: Code,
  operator: BinaryOperator,
  left: Parts,
  right: Parts,
  type: Type,
  other: Type,
): Parts {
  const comparison = COMPARISONS[operator];
  if (comparison && left.length === 1) return [code.value(`${left[0]}${comparison}${right[0]}?1:0`)];
  if (operator === '.and.' || operator === '.or.')
    return [code.value(`${left[0]}${operator === '.or.' ? '|' : '&'}${right[0]}`)];
  const exponent = operator === '**' && other.base === 'integer' ? constantOf(right[0]) : undefined;
  if (exponent !== undefined && exponent >= 0 && exponent <= MOST_UNROLLED_POWER)
    return power(code, left, exponent, type);
  const spelt = /^[-+*/]$/.test(operator) ? arithmetic(code, operator, left, right, type) : undefined;
  if (spelt) return spelt;
  const result = attempt(code, binaryOperation(operator, type, other), [boxed(left, type), boxed(right, other)]);
  return unboxed(code, result, comparison ? { base: 'logical', kind: 4 } : type);
}

/** The greater or the lesser of two values, or else the first. A NaN loses to any number. */
export function extreme(operator: '<' | '>', first: string, second: string, type: Type): string {
  return `${second}${operator}${first}${type.base === 'real' ? `||${first}!==${first}` : ''}?${second}:${first}`;
}
