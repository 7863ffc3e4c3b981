// Constant expressions (10.1.12), evaluated by the same library that the machine uses.
import type { ArrayItem, Designator, Expression, Selector } from '../core/expressions.js';
import type { Variable } from '../core/program.js';
import type { Complex, Scalar, Structure, Value } from '../core/types.js';
import { ErrorCondition, Unsupported, Violation } from '../library/faults.js';
import { prepareIntrinsic } from '../library/intrinsics.js';
import { binaryOperation, conversion, unaryOperation } from '../library/operators.js';
import { storageBytes } from '../library/representation.js';
import {
  elementsOf,
  isArray,
  lengthOf,
  mapElements,
  shapeOf,
  sizeOf,
  vectorOf,
  withLength,
  zipElements,
} from '../library/values.js';
import { reject, unsupported, type Placed } from '../problems.js';
import { declaredType } from './entities.js';
import { constantForms } from './initial-values.js';
import { componentsOf, entityOf, holderOf } from './nodes.js';
import type { DataObject } from './scope.js';
import { lowerBounds } from './storage.js';
import { lowerLength } from './type-specs.js';

class NotConstant extends Error {}
const notConstant = new NotConstant();
function giveUp(): never {
  throw notConstant;
}

/** The values of the implied-DO variables. */
type Indices = ReadonlyMap<Variable, Scalar>;
export const longestConstant = 1_000_000;

function tooLarge(): never {
  throw new Unsupported(`a constant of over ${longestConstant} values`);
}

function sequence(from: number, to: number, step: number): number[] {
  const length = step === 0 ? giveUp() : Math.max(0, Math.floor((to - from) / step) + 1);
  return length <= longestConstant ? Array.from({ length }, (_, at) => from + at * step) : tooLarge();
}

function selectFrom(value: Value, lower: readonly number[], selector: Selector, indices: Indices): Value {
  const number = (source: Expression | undefined, otherwise: number): number =>
    source ? Number(evaluate(source, indices)) : otherwise;
  if (selector.kind === 'substring') {
    const [from, to] = [number(selector.from, 1), number(selector.to, lengthOf(value))];
    if (from <= to && (from < 1 || to > lengthOf(value))) giveUp();
    return fit(
      mapElements(value, (text) => (text as string).slice(from - 1)),
      shapeOf(value),
      Math.max(0, to - from + 1),
    );
  }
  if (selector.kind === 'complex-part') return mapElements(value, (element) => (element as Complex)[selector.part]);
  if (selector.kind === 'component') {
    const partOf = (element: Scalar): Scalar =>
      ((element as Structure).components[selector.index] as Scalar) ?? giveUp();
    return isArray(value) && selector.definition.components[selector.index].rank > 0
      ? giveUp()
      : mapElements(value, partOf);
  }
  if (selector.kind !== 'subscripts' || !isArray(value)) giveUp();
  const shape: number[] = [];
  let [positions, stride] = [[0], 1];
  selector.subscripts.forEach((subscript, dimension) => {
    const [first = 1, extent] = [lower[dimension], value.shape[dimension]];
    const chosen =
      subscript.kind === 'index'
        ? elementsOf(evaluate(subscript.value, indices)).map(Number)
        : sequence(
            number(subscript.from, first),
            number(subscript.to, first + extent - 1),
            number(subscript.stride, 1),
          );
    if (chosen.some((index) => index < first || index >= first + extent)) giveUp();
    if (subscript.kind === 'triplet' || subscript.value.rank > 0) shape.push(chosen.length);
    positions = chosen.flatMap((index) => positions.map((position) => position + (index - first) * stride));
    stride *= extent;
  });
  const elements = positions.map((position) => value.elements[position]);
  return shape.length === 0 ? elements[0] : { ...value, shape, elements };
}

function evaluateDesignator({ variable, selectors }: Designator, indices: Indices): Value {
  let value = indices.get(variable) ?? (variable as DataObject).constant ?? giveUp();
  let lower: readonly number[] = constantForms.get(variable)?.lower ?? [];
  for (const selector of selectors) {
    value = selectFrom(value, lower, selector, indices);
    lower = selector.kind === 'component' ? selector.definition.components[selector.index].lower : [];
  }
  return value;
}

function expand(items: readonly ArrayItem[], indices: Indices): Scalar[] {
  return items.flatMap((item) => {
    if (item.kind !== 'implied-do') return elementsOf(evaluate(item, indices));
    const { variable } = item;
    const [from, to, step] = [item.from, item.to, item.step].map((limit) =>
      limit ? Number(evaluate(limit, indices)) : 1,
    );
    const typed = conversion({ base: 'integer', kind: 4 }, variable.type);
    let count = 0;
    return sequence(from, to, step).flatMap((index) => {
      const elements = expand(item.items, new Map([...indices, [variable, typed(index)]]));
      return (count += elements.length) > longestConstant ? tooLarge() : elements;
    });
  });
}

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
    return step === 0 ? giveUp() : Math.max(0, Math.floor(distance / step) + 1);
  });
  return shape.length > 0 ? shape : giveUp();
}

function lengthOfString(subject: Expression, indices: Indices): number {
  if (subject.kind !== 'designator' || (subject.variable as DataObject).constant !== undefined)
    return lengthOf(evaluate(subject, indices));
  const last = subject.selectors.findLast(({ kind }) => kind === 'component' || kind === 'substring');
  if (last?.kind === 'component') return last.definition.components[last.index].length ?? giveUp();
  const length = last
    ? giveUp()
    : declaredPart(subject, ({ scope, declaration }) => lowerLength(scope, declaredType(scope, declaration)));
  return Math.max(0, Number(evaluate(length ?? giveUp(), indices)));
}

type Bounds = { readonly lower: readonly number[]; readonly shape: readonly number[] };

function boundsOf(subject: Expression, indices: Indices): Bounds {
  const entity = entityOf(subject);
  if (entity && 'shape' in entity && entity.holder === 'value' && entity.rank === subject.rank) return entity;
  const known = entity && constantForms.get(entity as DataObject);
  if (known) return known;
  if ((entity as DataObject | undefined)?.form !== 'explicit') {
    const shape =
      subject.kind === 'designator' && subject.selectors.length > 0
        ? shapeOfPart(subject, indices)
        : shapeOf(evaluate(subject, indices));
    return { shape, lower: shape.map(() => 1) };
  }
  const bounds = declaredPart(subject, ({ scope, declaration }) => lowerBounds(scope, declaration.bounds));
  const lower = bounds.map((each) => (each.lower ? Number(evaluate(each.lower, indices)) : 1));
  return {
    lower,
    shape: bounds.map(({ upper }, at) => Math.max(0, Number(evaluate(upper ?? giveUp(), indices)) - lower[at] + 1)),
  };
}

function evaluateInquiry({ inquiry, subject, dim, type }: Expression & { kind: 'inquiry' }, indices: Indices): Value {
  if (subject === undefined || !['len', 'rank', 'storage_size', 'size', 'shape', 'lbound', 'ubound'].includes(inquiry))
    giveUp();
  const typed = (count: number): Scalar => conversion({ base: 'integer', kind: 4 }, type)(count);
  if (inquiry === 'len') return typed(lengthOfString(subject, indices));
  if (inquiry === 'rank') return subject.rank < 0 ? giveUp() : typed(subject.rank);
  if (inquiry === 'storage_size') {
    if (subject.kind === 'designator' && [subject.variable, ...componentsOf(subject)].some((each) => each.polymorphic))
      giveUp();
    return typed(
      8 * storageBytes(subject.type, subject.type.base === 'character' ? lengthOfString(subject, indices) : 0),
    );
  }
  const { lower, shape } = boundsOf(subject, indices);
  const first = shape.map((extent, at) => (extent === 0 ? 1 : lower[at]));
  const list =
    inquiry === 'lbound' ? first : inquiry === 'ubound' ? first.map((bound, at) => bound + shape[at] - 1) : shape;
  if (dim) return typed(list[Number(evaluate(dim, indices)) - 1] ?? giveUp());
  return inquiry === 'size' ? typed(sizeOf(shape)) : vectorOf(list.map(typed));
}

function evaluateStructure({ type, components }: Expression & { kind: 'structure' }, indices: Indices): Value {
  const { definition } = type.base === 'derived' ? type : giveUp();
  const values = definition.components.map(({ holder, initial, shape, length }, at) => {
    const source = components[at] ?? initial;
    if (holder !== 'value') return source === undefined || source.kind === 'null' ? null : giveUp();
    return source && fit(evaluate(source, indices), shape, length);
  });
  return { definition, components: values };
}

function evaluate(expression: Expression, indices: Indices): Value {
  const of = (operand: Expression): Value => evaluate(operand, indices);
  switch (expression.kind) {
    case 'constant':
      return expression.value;
    case 'designator':
      return evaluateDesignator(expression, indices);
    case 'unary':
      if (expression.operator === '()') return of(expression.operand);
      return mapElements(of(expression.operand), unaryOperation(expression.operator, expression.type));
    case 'convert':
      return mapElements(of(expression.operand), conversion(expression.operand.type, expression.type));
    case 'binary': {
      const { operator, left, right } = expression;
      return zipElements(of(left), of(right), binaryOperation(operator, left.type, right.type));
    }
    case 'intrinsic': {
      const values = expression.arguments.map((operand) => operand && of(operand));
      return prepareIntrinsic(expression.name, expression.arguments, expression.type).evaluate(values);
    }
    case 'array': {
      const elements = expand(expression.items, indices);
      return fit(vectorOf(elements), [elements.length], expression.length && Number(of(expression.length)));
    }
    case 'structure':
      return evaluateStructure(expression, indices);
    case 'inquiry':
      return evaluateInquiry(expression, indices);
    default:
      return giveUp();
  }
}

/** The value, if the expression is constant. */
export function fold(expression: Expression, place: Placed): Value | undefined {
  try {
    return evaluate(expression, new Map());
  } catch (error) {
    if (error instanceof Violation || error instanceof ErrorCondition) reject(place, error.message, '10.1.12');
    if (error instanceof Unsupported) unsupported(place, error.message);
    if (error instanceof NotConstant) return undefined;
    throw error;
  }
}

export function fixedShape(expression: Expression): readonly number[] | undefined {
  try {
    return expression.rank === 0 ? [] : boundsOf(expression, new Map()).shape;
  } catch (error) {
    if ([NotConstant, Violation, Unsupported, ErrorCondition].some((kind) => error instanceof kind)) return undefined;
    throw error;
  }
}

/** The value as an object of this shape and character length holds it. */
export function fit(value: Value, shape: readonly number[], length: number | undefined): Value {
  if (sizeOf(shape) > longestConstant || (length ?? 0) > longestConstant) tooLarge();
  const cut = length === undefined ? value : mapElements(value, (text) => withLength(text, length));
  if (shape.length === 0) return cut;
  return { shape, elements: isArray(cut) ? cut.elements : new Array<Scalar>(sizeOf(shape)).fill(cut), length };
}
