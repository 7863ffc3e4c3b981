// BOZ literals (7.7), which have no type until their context gives them one.
import type { Expression } from '../../core/expressions.js';
import type { IntrinsicType } from '../../core/types.js';
import { constant } from './nodes.js';

/** All the bits of each, which may be more than its value as an integer shows. */
export const bozLiterals = new WeakMap<Expression, bigint>();

export function isBoz(expression: Expression): boolean {
  return bozLiterals.has(expression);
}

export function integerOf(type: IntrinsicType, value: bigint): Expression {
  return constant(type, type.kind >= 8 ? value : Number(value));
}

/** A BOZ literal's bits, as an integer of the kind that its context asks for. */
export function bozAs(literal: Expression, kind: number): Expression {
  return integerOf({ base: 'integer', kind }, BigInt.asIntN(8 * kind, bozLiterals.get(literal) as bigint));
}
