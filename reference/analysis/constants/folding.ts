// Constant expressions (10.1.12), evaluated by the same library that the machine uses.
import type { ArrayItem, Designator, Expression, Selector } from '../../core/expressions.js';
import type { LoopControl } from '../../core/instructions.js';
import type { Variable } from '../../core/program.js';
import { INTEGER, type Complex, type Scalar, type Structure, type Value } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { ErrorCondition, Unsupported, Violation } from '../../library/faults.js';
import { prepareIntrinsic } from '../../library/intrinsics.js';
import { binaryOperation, conversion, unaryOperation } from '../../library/operators.js';
import {
  elementsOf,
  isArray,
  lengthOf,
  mapElements,
  shapeOf,
  sizeOf,
  tripCount,
  vectorOf,
  withLength,
  zipElements,
} from '../../library/values.js';
import { reject, unsupported } from '../../problems.js';
import type { DataObject } from '../names/scope.js';
import { evaluateInquiry } from './inquiries.js';

export interface FixedBounds {
  readonly lower: number[];
  readonly shape: number[];
}

/** The bounds of each named constant. */
export const constantForms = new WeakMap<DataObject, FixedBounds>();

export class NotConstant extends Error {}
const notConstant = new NotConstant();
export function giveUp(): never {
  throw notConstant;
}

/** The values of the implied-DO variables. */
export type Indices = ReadonlyMap<Variable, Scalar>;
export const longestConstant = 1_000_000;
export const TOO_LONG = `a constant of over ${longestConstant} values`;

function tooLarge(): never {
  throw new Unsupported(TOO_LONG);
}

function sequence(from: number, to: number, step: number): number[] {
  const length = step === 0 ? giveUp() : tripCount(to - from, step);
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
  if (selector.kind === 'parent') {
    const { definition } = selector;
    return mapElements(value, (element) => ({
      definition,
      components: (element as Structure).components.slice(0, definition.components.length),
    }));
  }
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

function selectAll(value: Value, lower: readonly number[], selectors: readonly Selector[], indices: Indices): Value {
  for (const [at, selector] of selectors.entries()) {
    // In `a%b(2)`, the subscripts apply to the component of each element.
    if (selector.kind === 'component' && isArray(value) && selectors[at + 1]?.kind === 'subscripts')
      return mapElements(value, (element) => selectAll(element, [], selectors.slice(at), indices) as Scalar);
    value = selectFrom(value, lower, selector, indices);
    lower = selector.kind === 'component' ? selector.definition.components[selector.index].lower : [];
  }
  return value;
}

function evaluateDesignator({ variable, selectors }: Designator, indices: Indices): Value {
  const value = indices.get(variable) ?? (variable as DataObject).constant ?? giveUp();
  return selectAll(value, constantForms.get(variable)?.lower ?? [], selectors, indices);
}

/** The values of the implied-DO variables in each of a loop's iterations. */
export function* iterationsOf({ variable, from, to, step }: LoopControl, indices: Indices): Generator<Indices> {
  const [first, last, stride] = [from, to, step].map((limit) => (limit ? Number(evaluate(limit, indices)) : 1));
  const typed = conversion(INTEGER, variable.type);
  for (const index of sequence(first, last, stride)) yield new Map([...indices, [variable, typed(index)]]);
}

function expand(items: readonly ArrayItem[], indices: Indices): Scalar[] {
  return items.flatMap((item) => {
    if (item.kind !== 'implied-do') return elementsOf(evaluate(item, indices));
    const elements: Scalar[] = [];
    for (const inner of iterationsOf(item, indices)) {
      for (const element of expand(item.items, inner)) if (elements.push(element) > longestConstant) tooLarge();
    }
    return elements;
  });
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

export function evaluate(expression: Expression, indices: Indices): Value {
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
    case 'conditional':
      return of(of(expression.condition) ? expression.ifTrue : expression.ifFalse);
    case 'structure':
      return expression.lengths ? giveUp() : evaluateStructure(expression, indices);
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

/** The value as an object of this shape and character length holds it. */
export function fit(value: Value, shape: readonly number[], length: number | undefined): Value {
  if (sizeOf(shape) > longestConstant || (length ?? 0) > longestConstant) tooLarge();
  const cut = length === undefined ? value : mapElements(value, (text) => withLength(text, length));
  if (shape.length === 0) return cut;
  return { shape, elements: isArray(cut) ? cut.elements : new Array<Scalar>(sizeOf(shape)).fill(cut), length };
}

export function constantValue(expression: Expression, place: Placed): Value {
  return fold(expression, place) ?? reject(place, 'a constant expression is needed here', '10.1.12');
}
