import type { RelationalOperator } from '../../core/expressions.js';
import { Unsupported, Violation } from '../faults.js';
import { binaryOperation, toInteger } from '../operators.js';
import { elemental, fixed, likeFirst, withKind, type Definition, type Definitions } from './definition.js';

/** Only blanks, which `trimEnd` would not tell from tabs and newlines. */
export function trimBlanks(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ') end--;
  return text.slice(0, end);
}

function counting(signature: string, count: (text: string, other: string, back?: boolean) => number): Definition {
  return elemental(signature, withKind('integer', signature.split(' ').length - 1), (_, { kind }) => {
    const fit = toInteger(kind);
    return (text: string, other: string, back?: boolean) => fit(count(text, other, back));
  });
}

function searching(wanted: boolean): Definition {
  return counting('string:c set:c back?:l kind?:i', (text, set, back) => {
    return 1 + text.split('')[back ? 'findLastIndex' : 'findIndex']((character) => set.includes(character) === wanted);
  });
}

const ordering = (operator: RelationalOperator): Definition =>
  elemental('string_a:c string_b:c', fixed('logical'), ([{ type }]) => binaryOperation(operator, type, type));

const character = elemental(
  'i:i kind?:i',
  withKind('character', 1, () => 1),
  (_, { kind }) =>
    (i: number) => {
      if (kind === 1) return String.fromCharCode(Number(i) & 255);
      if (i > 0xffff) throw new Unsupported('the reference does not support characters beyond U+FFFF');
      return String.fromCharCode(Number(i));
    },
);
const code = counting('c:c kind?:i', (text) => text.charCodeAt(0));

export const characterFunctions: Definitions = {
  char: character,
  achar: character,
  ichar: code,
  iachar: code,
  len_trim: counting('string:c kind?:i', (text) => trimBlanks(text).length),
  index: counting(
    'string:c substring:c back?:l kind?:i',
    (text, part, back) => 1 + text[back ? 'lastIndexOf' : 'indexOf'](part),
  ),
  scan: searching(true),
  verify: searching(false),
  adjustl: elemental('string:c', likeFirst, () => (text: string) => text.replace(/^ +/, '').padEnd(text.length)),
  adjustr: elemental('string:c', likeFirst, () => (text: string) => trimBlanks(text).padStart(text.length)),
  lge: ordering('>='),
  lgt: ordering('>'),
  lle: ordering('<='),
  llt: ordering('<'),
  trim: {
    signature: 'string:c',
    result: (operands) => (operands[0].rank === 0 ? likeFirst(operands) : 'STRING must be a scalar'),
    prepare: () => trimBlanks,
  },
  repeat: {
    signature: 'string:c ncopies:i',
    result: (operands) =>
      operands.every(({ rank }) => rank === 0) ? likeFirst(operands) : 'the arguments must be scalars',
    prepare: () => (text: string, copies: number) => {
      if (copies < 0) throw new Violation('NCOPIES is negative in REPEAT', '16.9.162');
      return text.repeat(Number(copies));
    },
  },
};
