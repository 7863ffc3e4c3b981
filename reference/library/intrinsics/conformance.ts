// What the transformational functions ask of their arguments' ranks and types (16.9). A keyword means much the same in
// each of them, so the rules go by keyword.
import { sameType } from '../../core/types.js';
import type { Operand } from './definition.js';

/** Given the rank of the function's first array: the ranks that are allowed. */
type Ranks = (array: number) => readonly number[];

const scalarOnly: Ranks = () => [0];
const list: Ranks = () => [1];
const conformable: Ranks = (array) => [0, array];
const perLine: Ranks = (array) => [0, array - 1];

const ranksByKeyword: Readonly<Partial<Record<string, Ranks>>> = {
  ...Object.fromEntries(
    'dim kind back ncopies size value p r radix name bits'.split(' ').map((each) => [each, scalarOnly]),
  ),
  ...{
    shape: list,
    order: list,
    vector: list,
    mask: conformable,
    field: conformable,
    shift: perLine,
    boundary: perLine,
  },
};

const ofFirstType = ['pad', 'vector', 'field', 'boundary'];
const family = ({ type: { base } }: Operand): string => (/logical|character/.test(base) ? base : 'numeric');

/** What is wrong with the arguments, if anything. */
export function checkConformance(
  keywords: readonly string[],
  operands: readonly (Operand | undefined)[],
): string | undefined {
  const [first] = operands;
  const array = operands[keywords.findIndex((keyword) => keyword === 'array' || keyword === 'mask')];
  for (const [position, keyword] of keywords.entries()) {
    const operand = operands[position];
    if (operand === undefined) continue;
    const name = keyword.toUpperCase();
    if (operand.rank === 0 && (operand === array || keyword === 'pad')) return `${name} must be an array`;
    // MASK may stand in DIM's place.
    const ranks = ranksByKeyword[keyword === 'dim' && operand.type.base === 'logical' ? 'mask' : keyword]?.(
      array?.rank ?? 0,
    );
    if (ranks && !ranks.includes(operand.rank)) return `${name} must have rank ${[...new Set(ranks)].join(' or ')}`;
    const agrees = ofFirstType.includes(keyword)
      ? first && sameType(operand.type, first.type)
      : !/^(value|\w+_b)$/.test(keyword) || (first && family(operand) === family(first));
    if (!agrees) return `${name} does not agree in type with ${keywords[0].toUpperCase()}`;
  }
  return undefined;
}
