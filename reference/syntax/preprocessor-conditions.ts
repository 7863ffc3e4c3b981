// The integer expressions of #if and #elif, once their macros are replaced. Any name that is left counts as zero.
import { reject } from '../problems.js';
import { placeOfLine, type SourceLine } from './source-lines.js';

const MOST_TOKENS = 400;

type Operator = (left: bigint, right: bigint) => bigint | boolean;

/** From loosest to tightest. A division by zero gives zero, since it may be in an operand that is not needed. */
const operatorLevels: readonly Readonly<Record<string, Operator>>[] = [
  { '||': (a, b) => a !== 0n || b !== 0n },
  { '&&': (a, b) => a !== 0n && b !== 0n },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '<<': (a, b) => a << (b % 64n), '>>': (a, b) => a >> (b % 64n) },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => b && a / b, '%': (a, b) => b && a % b },
];

const unaryOperators: Readonly<Record<string, (operand: bigint) => bigint>> = {
  '!': (a) => BigInt(a === 0n),
  '~': (a) => ~a,
  '-': (a) => -a,
  '+': (a) => a,
};

export function conditionHolds(text: string, line: SourceLine): boolean {
  const tokens: string[] = text.match(/\w+|'.'|[<>=!]=|&&|\|\||<<|>>|\S/g) ?? [];
  const refuse = (): never =>
    reject(placeOfLine(line), `this condition is not an integer expression of C: ${text.trim().slice(0, 80)}`);
  const before = <Result>(result: Result, closer: string): Result => (tokens.shift() === closer ? result : refuse());
  const operand = (): bigint => {
    const token = tokens.shift() ?? '';
    if (Object.hasOwn(unaryOperators, token)) return unaryOperators[token](operand());
    if (token === '(') return before(choice(), ')');
    if (/^'.'$/.test(token)) return BigInt(token.charCodeAt(1));
    if (/^[a-z_]/i.test(token)) return 0n;
    const [, octal, digits] = /^(?:0([0-7]+)|(0x[\da-f]+|\d+))[ul]*$/i.exec(token) ?? refuse();
    return BigInt(digits ?? `0o${octal}`);
  };
  const binary = (level: number): bigint => {
    const operators = operatorLevels[level];
    if (operators === undefined) return operand();
    let value = binary(level + 1);
    while (Object.hasOwn(operators, tokens[0] ?? ''))
      value = BigInt.asIntN(64, BigInt(operators[tokens.shift() ?? ''](value, binary(level + 1))));
    return value;
  };
  const choice = (): bigint => {
    const condition = binary(0);
    if (tokens[0] !== '?') return condition;
    tokens.shift();
    const [chosen, other] = [before(choice(), ':'), choice()];
    return condition === 0n ? other : chosen;
  };
  const value = tokens.length < MOST_TOKENS ? choice() : refuse();
  return tokens.length === 0 ? value !== 0n : refuse();
}
