// The shapes, bounds and lengths that are known before the program runs, though the values may not be (10.1.12).
import { entityOf, holderOf, type ArrayItem, type Designator, type Expression } from '../../core/expressions.js';
import { extendsType, INTEGER, isUnlimited, sameType, type Scalar, type Value } from '../../core/types.js';
import { ErrorCondition, Unsupported, Violation } from '../../library/faults.js';
import { intrinsics } from '../../library/intrinsics.js';
import { conversion } from '../../library/operators.js';
import { storageBytes } from '../../library/representation.js';
import { lengthOf, reportedBounds, shapeOf, sizeOf, tripCount, vectorOf } from '../../library/values.js';
import { integer, isPolymorphic } from '../building/nodes.js';
import { hasComponent } from '../building/types.js';
import type { DataObject } from '../names/scope.js';
import {
  constantForms,
  evaluate,
  giveUp,
  iterationsOf,
  longestConstant,
  NotConstant,
  type Indices,
} from './folding.js';

function declaredPart<Part>(subject: Expression, lower: (object: Required<DataObject>) => Part): Part {
  const object = subject.kind === 'designator' ? (subject.variable as DataObject) : giveUp();
  return object.scope && object.declaration
    ? object.scope.code.aside(() => lower(object as Required<DataObject>)).result
    : giveUp();
}

/** A section, or a part of each element of an array. */
function shapeOfPart(part: Designator, indices: Indices): readonly number[] {
  const last = part.selectors[part.selectors.length - 1];
  const parent = { ...part, selectors: part.selectors.slice(0, -1) };
  const parentBounds = (): Bounds =>
    boundsOf({ ...parent, rank: last.kind === 'subscripts' ? last.subscripts.length : part.rank }, indices);
  if (holderOf(part) !== 'value' || last.kind === 'image') giveUp();
  if (last.kind !== 'subscripts') return parentBounds().shape;
  const shape = last.subscripts.flatMap((subscript, at) => {
    if (subscript.kind === 'index') return subscript.value.rank > 0 ? boundsOf(subscript.value, indices).shape : [];
    const [from, to, step = 1] = [subscript.from, subscript.to, subscript.stride].map(
      (limit) => limit && Number(evaluate(limit, indices)),
    );
    const lower = (): number => parentBounds().lower[at];
    const distance = (to ?? lower() + parentBounds().shape[at] - 1) - (from ?? lower());
    return step === 0 ? giveUp() : tripCount(distance, step);
  });
  return shape.length > 0 ? shape : giveUp();
}

/** What an associate name stands for, or a function's result, unless SELECT TYPE has given it another type. */
function selectorOf(subject: Expression): Expression | undefined {
  const selector = subject.kind === 'designator' ? (subject.variable as DataObject).selector : undefined;
  return selector && !isUnlimited(selector.type) ? selector : undefined;
}

function lengthOfString(subject: Expression, indices: Indices): number {
  if (subject.kind === 'binary') return lengthOfString(subject.left, indices) + lengthOfString(subject.right, indices);
  if (subject.kind === 'unary' || subject.kind === 'convert') return lengthOfString(subject.operand, indices);
  if (subject.kind !== 'designator' || (subject.variable as DataObject).constant !== undefined)
    return lengthOf(evaluate(subject, indices));
  const last = subject.selectors.findLast(({ kind }) => kind === 'component' || kind === 'substring');
  if (last?.kind === 'component') return last.definition.components[last.index].length ?? giveUp();
  if (last?.kind === 'substring') {
    const parent = { ...subject, selectors: subject.selectors.slice(0, -1) };
    const to = last.to ? Number(evaluate(last.to, indices)) : lengthOfString(parent, indices);
    return Math.max(0, to - (last.from ? Number(evaluate(last.from, indices)) : 1) + 1);
  }
  const selector = selectorOf(subject);
  if (selector) return lengthOfString(selector, indices);
  const length = declaredPart(subject, ({ scope, declaration }) => scope.world.declarer.lengthOf(scope, declaration));
  return Math.max(0, Number(evaluate(length ?? giveUp(), indices)));
}

function countOf(items: readonly ArrayItem[], indices: Indices): number {
  let count = 0;
  for (const item of items) {
    if (item.kind !== 'implied-do') count += item.rank === 0 ? 1 : sizeOf(boundsOf(item, indices).shape);
    else
      for (const inner of iterationsOf(item, indices))
        if ((count += countOf(item.items, inner)) > longestConstant) giveUp();
  }
  return count;
}

function shapeOfValue(subject: Expression, indices: Indices): readonly number[] {
  if (subject.rank === 0) return [];
  if (subject.kind === 'designator' && subject.selectors.length > 0) return shapeOfPart(subject, indices);
  if (subject.kind === 'unary' || subject.kind === 'convert') return boundsOf(subject.operand, indices).shape;
  if (subject.kind === 'binary') return boundsOf(subject.left.rank > 0 ? subject.left : subject.right, indices).shape;
  if (subject.kind === 'array') return [countOf(subject.items, indices)];
  if (subject.kind === 'inquiry' && ['shape', 'lbound', 'ubound'].includes(subject.inquiry))
    return subject.subject && subject.subject.rank >= 0 ? [subject.subject.rank] : giveUp();
  if (subject.kind === 'intrinsic') {
    const { name, arguments: given } = subject;
    const array = given.find((argument) => argument && argument.rank > 0);
    const keepsShape = intrinsics.get(name)?.elemental || name === 'cshift' || name === 'eoshift';
    if (array && keepsShape) return boundsOf(array, indices).shape;
    const isLocation = /^(max|min|find)loc$/.test(name) && !given[name === 'findloc' ? 2 : 1];
    if (array && isLocation) return [array.rank];
  }
  return shapeOf(evaluate(subject, indices));
}

type Bounds = { readonly lower: readonly number[]; readonly shape: readonly number[] };

/** With `only`, the other dimensions need not be constant, and mean nothing. */
function boundsOf(subject: Expression, indices: Indices, only?: number): Bounds {
  const entity = entityOf(subject);
  if (entity && 'shape' in entity && entity.varying?.bounds.length && entity.rank === subject.rank) giveUp();
  if (entity && 'shape' in entity && entity.holder === 'value' && entity.rank === subject.rank) return entity;
  const known = entity && constantForms.get(entity as DataObject);
  if (known) return known;
  const form = (entity as DataObject | undefined)?.form;
  if (form !== 'explicit' && form !== 'assumed-size') {
    const selector = entity === (subject as Designator).variable ? selectorOf(subject) : undefined;
    if (selector) return boundsOf(selector, indices);
    const shape = shapeOfValue(subject, indices);
    return { shape, lower: shape.map(() => 1) };
  }
  const bounds = declaredPart(subject, ({ scope, declaration }) =>
    scope.world.declarer.boundsOf(scope, declaration),
  ).map((each, at) => (at === (only ?? at) ? each : { upper: integer(1) }));
  const lower = bounds.map((each) => (each.lower ? Number(evaluate(each.lower, indices)) : 1));
  return {
    lower,
    shape: bounds.map(({ upper }, at) => Math.max(0, Number(evaluate(upper ?? giveUp(), indices)) - lower[at] + 1)),
  };
}

export function evaluateInquiry(
  { inquiry, subject, other, dim, type }: Expression & { kind: 'inquiry' },
  indices: Indices,
): Value {
  if (subject && other && !isPolymorphic(subject) && !isPolymorphic(other)) {
    if (inquiry === 'same_type_as') return sameType(subject.type, other.type);
    if (inquiry === 'extends_type_of') return extendsType(subject.type, other.type);
  }
  if (subject === undefined || !['len', 'rank', 'storage_size', 'size', 'shape', 'lbound', 'ubound'].includes(inquiry))
    giveUp();
  const typed = (count: number): Scalar => conversion(INTEGER, type)(count);
  if (inquiry === 'len') return typed(lengthOfString(subject, indices));
  if (inquiry === 'rank') return subject.rank < 0 ? giveUp() : typed(subject.rank);
  if (inquiry === 'storage_size') {
    if (isPolymorphic(subject) || hasComponent(subject.type, ({ varying }) => varying !== undefined)) giveUp();
    return typed(
      8 * storageBytes(subject.type, subject.type.base === 'character' ? lengthOfString(subject, indices) : 0),
    );
  }
  const { lower, shape } = boundsOf(subject, indices, dim && Number(evaluate(dim, indices)) - 1);
  const list = inquiry === 'lbound' || inquiry === 'ubound' ? reportedBounds(inquiry, lower, shape) : shape;
  if (dim) return typed(list[Number(evaluate(dim, indices)) - 1] ?? giveUp());
  return inquiry === 'size' ? typed(sizeOf(shape)) : vectorOf(list.map(typed));
}

export function fixedShape(expression: Expression): readonly number[] | undefined {
  try {
    return expression.rank === 0 ? [] : boundsOf(expression, new Map()).shape;
  } catch (error) {
    if ([NotConstant, Violation, Unsupported, ErrorCondition].some((kind) => error instanceof kind)) return undefined;
    throw error;
  }
}
