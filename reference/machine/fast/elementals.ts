// Elemental intrinsic functions in generated code. As with the operators, only the commonest are spelt out.
import type { Expression, Typed } from '../../core/expressions.js';
import { kindOf, sameType, type Type } from '../../core/types.js';
import { intrinsics, prepareIntrinsic } from '../../library/intrinsics.js';
import { isWideInteger } from '../state/layout.js';
import { constantOf, type Code } from './code.js';
import { byPowerOfTwo, convert, extreme, fitted, ifNegative, long, nonzero, rounded } from './operators.js';
import { attempt, boxed, unboxed, type Parts } from './parts.js';

interface Call {
  readonly code: Code;
  readonly operands: readonly Parts[];
  readonly types: readonly Type[];
  readonly type: Type;
}

/** Gives undefined for types that it does not cover. */
type Spelling = (call: Call) => Parts | undefined;

/** For a function whose arguments and result have one type, with one of these bases. */
const uniform =
  (bases: string, spell: (values: string[], type: Type, code: Code) => string): Spelling =>
  ({ code, operands, types, type }) =>
    bases.includes(type.base) && types.every((each) => each && sameType(each, type))
      ? [code.value(spell(operands.flat(), type, code))]
      : undefined;

const converted: Spelling = ({ code, operands, types, type }) => convert(code, operands[0], types[0], type);

const whole =
  (spell: (x: string) => string): Spelling =>
  ({ code, operands: [[x]], type }) =>
    isWideInteger(type) ? undefined : [fitted(code, spell(x), type)];

const complexOf: Spelling = ({ code, operands: [x, y], types, type }) => {
  const [re, im] = convert(code, x, types[0], type);
  return [re, y ? convert(code, y, types[1], { base: 'real', kind: kindOf(type) })[0] : im];
};

const extremum = (operator: '<' | '>'): Spelling =>
  uniform('integer real', (values, type, code) =>
    values.reduce((best, next) => code.value(extreme(operator, best, next, type))),
  );

function remainder([a, p]: string[], type: Type, code: Code): string {
  const quotient = byPowerOfTwo(code, a, p);
  if (quotient) return code.value(long(`${a}-${long(`${quotient}*${p}`)}`));
  code.require(nonzero(p, type));
  if (isWideInteger(type)) return code.value(long(`${a}%${p}`));
  return code.value(type.base === 'real' ? `${a}%${p}` : `${a}%${p}|0`);
}

const bitwise = (operator: string): Spelling =>
  uniform('integer', ([i, j], type) => (isWideInteger(type) ? long : String)(`${i}${operator}${j}`));

/** A logical shift by a constant, to the left if `direction` times the constant is positive. */
const shift =
  (direction: 1 | -1, least: number): Spelling =>
  ({ code, operands: [[i], [count]], type }) => {
    const [given, width] = [constantOf(count), 8 * kindOf(type)];
    if (given === undefined || given < least || Math.abs(given) >= width || width < 32) return undefined;
    const by = Math.abs(given);
    if (width === 32) return [code.value(direction * given > 0 ? `${i}<<${by}` : `${i}>>>${by}|0`)];
    return [code.value(long(direction * given > 0 ? `${i}<<${by}n` : `BigInt.asUintN(64,${i})>>${by}n`))];
  };

const mathematical = ['sqrt', 'exp', 'log', 'log10', 'sin', 'cos', 'tan', 'asin', 'acos', 'tanh', 'atan2'];

const spellings: Record<string, Spelling> = {
  ...Object.fromEntries(
    mathematical.map((name) => [name, uniform('real', (values, type) => rounded(`Math.${name}(${values})`, type))]),
  ),
  ...Object.fromEntries(['int', 'real', 'dble', 'float', 'sngl'].map((name) => [name, converted])),
  abs: uniform('integer real', ([a], type, code) => {
    if (type.base === 'real') return `Math.abs(${a})`;
    return fitted(code, isWideInteger(type) ? `${a}<0n?-${a}:${a}` : `Math.abs(${a})`, type);
  }),
  sign: uniform('real', ([a, b]) => `(${a}<0||Object.is(${a},-0))===(${b}<0||Object.is(${b},-0))?${a}:-${a}`),
  floor: whole((x) => `Math.floor(${x})`),
  ceiling: whole((x) => `Math.ceil(${x})`),
  nint: whole((x) => `Math.sign(${x})*Math.round(Math.abs(${x}))`),
  aimag: ({ operands: [[, im]] }) => [im],
  conjg: ({ code, operands: [[re, im]] }) => [re, code.value(`-${im}`)],
  cmplx: complexOf,
  dcmplx: complexOf,
  max: extremum('>'),
  min: extremum('<'),
  mod: uniform('integer real', remainder),
  modulo: uniform('integer', (values, type, code) => {
    const [rest, p, zero] = [remainder(values, type, code), values[1], isWideInteger(type) ? '0n' : '0'];
    // Without a choice between two BigInts, the engine keeps them out of its heap.
    if (/^\d+n$/.test(p)) return long(`${rest}+${ifNegative(rest, p)}`);
    return `${rest}!==${zero}&&${rest}<${zero}!==${p}<${zero}?${rest}+${p}:${rest}`;
  }),
  merge: ({ code, operands: [ifTrue, ifFalse, [mask]] }) =>
    ifTrue.map((part, at) => code.value(`${mask}===1?${part}:${ifFalse[at]}`)),
  iand: bitwise('&'),
  ior: bitwise('|'),
  ieor: bitwise('^'),
  not: uniform('integer', ([i], type) => `${i}^${isWideInteger(type) ? '-1n' : '-1'}`),
  ishft: shift(1, -Infinity),
  shiftl: shift(1, 0),
  shiftr: shift(-1, 0),
};

export const speltFunctions = Object.keys(spellings);

/** A specific name shares its generic's definition. */
const byDefinition = new Map(speltFunctions.map((name) => [intrinsics.get(name)?.prepare, spellings[name]]));

/** The value for one element of each argument. An absent argument's entry is undefined. */
export function elemental(code: Code, call: Expression & { kind: 'intrinsic' }, operands: readonly Parts[]): Parts {
  const { name, type } = call;
  const count = call.arguments.findLastIndex((argument) => argument !== undefined) + 1;
  const types = call.arguments.slice(0, count).map((argument) => argument?.type as Type);
  const spelt = byDefinition.get(intrinsics.get(name)?.prepare)?.({
    code,
    operands: operands.slice(0, count),
    types,
    type,
  });
  if (spelt) return spelt;
  const scalars = call.arguments.map((argument): Typed | undefined => argument && { ...argument, rank: 0 });
  const values = types.map((each, at) => (each ? boxed(operands[at], each) : 'undefined'));
  return unboxed(code, attempt(code, prepareIntrinsic(name, scalars, type).evaluate, [`[${values}]`]), type);
}
