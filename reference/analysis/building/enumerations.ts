// Values of enum and enumeration types (7.6).
import type { Expression } from '../../core/expressions.js';
import { definitionOf, INTEGER, LOGICAL, sameType, type DerivedType, type Type } from '../../core/types.js';
import { constant, convert, parenthesised, select } from './nodes.js';

export const enumerationOf = (type: Type): DerivedType['enumeration'] => definitionOf(type)?.enumeration;

/** Unlike an enumeration type, an enum type mixes with integers. */
export const isEnumType = (type: Type): boolean =>
  enumerationOf(type) !== undefined && enumerationOf(type)?.last === undefined;

/** The integer that such a value holds; any other value stays as it is. */
export function ordinalOf(value: Expression): Expression {
  const [definition, { rank }] = [definitionOf(value.type), value];
  if (!definition?.enumeration) return value;
  if (value.kind === 'designator')
    return parenthesised(select(value, { kind: 'component', definition, index: 0 }, INTEGER));
  return { kind: 'intrinsic', name: 'ordinal of', arguments: [value], type: INTEGER, rank };
}

/** A step past the end by NEXT or PREVIOUS is error termination, and no fault of the program. */
export function enumeratorOf(type: Type, ordinal: Expression, isStep = false): Expression {
  return {
    kind: 'intrinsic',
    name: 'enumerator of',
    arguments: [convert(ordinal, INTEGER), constant(LOGICAL, isStep)],
    type,
    rank: ordinal.rank,
  };
}

/** Whether the two are compared as the integers that they hold (10.1.5.5.1). */
export function compareAsOrdinals(a: Type, b: Type): boolean {
  if (sameType(a, b)) return enumerationOf(a) !== undefined;
  return (isEnumType(a) && b.base === 'integer') || (isEnumType(b) && a.base === 'integer');
}
