// Small builders of core expressions, and questions about them.
import {
  isCoindexed,
  type BinaryOperator,
  type Designator,
  type Expression,
  type Inquiry,
  type Selector,
  type Typed,
} from '../../core/expressions.js';
import { INTEGER, LOGICAL, sameType, type Component, type Type, type Value } from '../../core/types.js';
import { isArray } from '../../library/values.js';

export function constant(type: Type, value: Value): Expression {
  return { kind: 'constant', type, rank: isArray(value) ? value.shape.length : 0, value };
}

export function integer(value: number): Expression {
  return constant(INTEGER, value);
}

export function select(parent: Designator, selector: Selector, type = parent.type, rank = parent.rank): Designator {
  return { ...parent, selectors: [...parent.selectors, selector], type, rank };
}

export function convert(operand: Expression, type: Type): Expression {
  return sameType(operand.type, type) ? operand : { kind: 'convert', operand, type, rank: operand.rank };
}

export function not(operand: Expression): Expression {
  return { kind: 'unary', operator: '.not.', operand, type: operand.type, rank: operand.rank };
}

export function test(left: Expression, operator: BinaryOperator, right: Expression): Expression {
  return { kind: 'binary', operator, left, right, type: LOGICAL, rank: Math.max(left.rank, right.rank) };
}

export function ask(inquiry: Inquiry, subject: Expression, type: Type, dim?: Expression): Expression {
  return { kind: 'inquiry', inquiry, subject, dim, type, rank: 0 };
}

export function componentsOf({ selectors }: Designator): Component[] {
  return selectors.flatMap((each) => (each.kind === 'component' ? [each.definition.components[each.index]] : []));
}

export function hasVectorSubscript({ selectors }: Designator): boolean {
  return selectors.some(
    (each) => each.kind === 'subscripts' && each.subscripts.some((one) => one.kind === 'index' && one.value.rank > 0),
  );
}

/** A subobject of a coarray is a coarray, unless it is coindexed or reached through a vector or descriptor (5.4.7). */
export function corankOf(expression: Expression): number {
  if (expression.kind !== 'designator' || isCoindexed(expression) || hasVectorSubscript(expression)) return 0;
  return componentsOf(expression).reduce(
    (corank, component) => (component.holder === 'value' ? corank : component.corank),
    expression.variable.corank,
  );
}

/** Unlike the entity's own attribute, this holds for its elements, sections and coindexed forms too. */
export function isPolymorphic(expression: Expression): boolean {
  if (expression.kind === 'unary') return isPolymorphic(expression.operand);
  if (expression.kind === 'intrinsic')
    return expression.arguments.some((each) => each && sameType(each.type, expression.type) && isPolymorphic(each));
  if (expression.kind !== 'designator') return false;
  const last = expression.selectors.findLast(({ kind }) => kind !== 'subscripts' && kind !== 'image');
  const entity =
    last === undefined ? expression.variable : last.kind === 'component' && componentsOf(expression).at(-1);
  return Boolean(entity && entity.polymorphic && sameType(entity.type, expression.type));
}

export function nameOf(designator: Designator): string {
  return [designator.variable, ...componentsOf(designator)].map(({ name }) => name).join('%');
}

/** The value of an expression, even if it is a variable. */
export function parenthesised(operand: Expression): Expression {
  return { kind: 'unary', operator: '()', operand, type: operand.type, rank: operand.rank };
}

export function nullLike({ type, rank }: Typed): Expression {
  return { kind: 'null', type, rank };
}
