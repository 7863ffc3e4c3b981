// Under WHERE, elemental operations are performed only for the selected elements (10.2.3.2).
import type { Expression } from '../../core/expressions.js';
import type { Variable } from '../../core/program.js';
import type { ArrayValue, Scalar, Value } from '../../core/types.js';
import { intrinsics, prepareIntrinsic } from '../../library/intrinsics.js';
import { binaryOperation, conversion, unaryOperation } from '../../library/operators.js';
import { elementsOf, mapElements, requireConformable, sizeOf, zipElements } from '../../library/values.js';
import { describeValue, load, newCopy } from '../memory/access.js';
import type { Frame, Image } from '../state/configuration.js';
import { elementAt, type Reference } from '../state/store.js';
import { prepareDesignator } from './designators.js';
import { ifPresent, prepareExpression } from './expressions.js';

export interface Mask {
  readonly shape: readonly number[];
  readonly positions: readonly number[];
}

export function prepareMask(mask: Expression): (frame: Frame) => Mask {
  const control = prepareExpression(mask);
  return (frame) => {
    const { shape, elements } = control(frame) as ArrayValue;
    return { shape, positions: elements.flatMap((isSelected, position) => (isSelected ? [position] : [])) };
  };
}

/** A new array that holds these values at the selected positions, and is undefined elsewhere. */
export function spread(
  image: Image,
  { name, type }: Pick<Variable, 'name' | 'type'>,
  values: readonly Scalar[],
  mask: Mask,
): Reference {
  const { shape, positions } = mask;
  const elements = new Array<Scalar>(sizeOf(shape));
  positions.forEach((position, at) => (elements[position] = values[at]));
  const form = describeValue({ shape, elements: values }, type);
  return newCopy(image, name, { ...form, value: { shape, elements } });
}

export function prepareMaskedArgument(
  actual: Expression,
  { name }: Variable,
  mask: Expression,
): (frame: Frame) => Reference {
  const [selection, selected] = [prepareMask(mask), prepareMasked(actual)];
  return (frame) => {
    const chosen = selection(frame);
    return spread(frame.image, { name, type: actual.type }, elementsOf(selected(frame, chosen)), chosen);
  };
}

export function selectMasked(mask: Mask, shape: readonly number[], element: (position: number) => Scalar): ArrayValue {
  requireConformable(shape, mask.shape, '10.2.3.2');
  return { shape: [mask.positions.length], elements: mask.positions.map(element) };
}

/** Gives a scalar as it is, and of an array the selected elements. */
export function prepareMasked(expression: Expression): (frame: Frame, mask: Mask) => Value {
  if (expression.rank === 0) return prepareExpression(expression);
  if (expression.kind === 'designator') {
    const locate = prepareDesignator(expression);
    return (frame, mask) => {
      const array = locate(frame);
      return selectMasked(mask, array.shape, (position) => load(frame.image, elementAt(array, position)) as Scalar);
    };
  }
  if (expression.kind === 'unary' || expression.kind === 'convert') {
    const operand = prepareMasked(expression.operand);
    const operation =
      expression.kind === 'unary'
        ? unaryOperation(expression.operator, expression.type)
        : conversion(expression.operand.type, expression.type);
    return (frame, mask) => mapElements(operand(frame, mask), operation);
  }
  if (expression.kind === 'binary') {
    const [left, right] = [expression.left, expression.right].map(prepareMasked);
    const operation = binaryOperation(expression.operator, expression.left.type, expression.right.type);
    return (frame, mask) => zipElements(left(frame, mask), right(frame, mask), operation);
  }
  if (expression.kind === 'intrinsic' && intrinsics.get(expression.name)?.elemental) {
    const { evaluate, isOptional } = prepareIntrinsic(expression.name, expression.arguments, expression.type);
    const operands = expression.arguments.map(
      (argument, position) =>
        argument && (isOptional(position) ? ifPresent(argument, prepareMasked(argument)) : prepareMasked(argument)),
    );
    return (frame, mask) => evaluate(operands.map((operand) => operand?.(frame, mask)));
  }
  const evaluate = prepareExpression(expression);
  return (frame, mask) => {
    const { shape, elements } = evaluate(frame) as ArrayValue;
    return selectMasked(mask, shape, (position) => elements[position]);
  };
}
