// Evaluation that carries undefined values along. An expression is first evaluated as usual. If that meets an undefined
// value, it is evaluated again here, where each element that depends on one is `undefined` and the others are exact.
// Subscripts, bounds and image selectors are still evaluated as usual, so an undefined one ends the execution.
import type { Expression } from '../../core/expressions.js';
import { INTEGER, type Scalar, type Type, type Value } from '../../core/types.js';
import { intolerance, Violation, withTolerance } from '../../library/faults.js';
import { intrinsics, prepareIntrinsic } from '../../library/intrinsics.js';
import { binaryOperation, conversion, unaryOperation } from '../../library/operators.js';
import { entryOf, isArray, lengthOf, mapElements, sameShape, shapeOf, zipElements } from '../../library/values.js';
import { describeValue, loadPartly, snapshot, UNDEFINED_CHARACTER, type Described } from '../memory/access.js';
import { UndefinedValue } from '../memory/undefined.js';
import type { Frame } from '../state/configuration.js';
import { elementAt } from '../state/store.js';
import { prepareArray, prepareConstructor } from './constructors.js';
import { prepareDesignator } from './designators.js';
import { ifPresent, prepareDescribed, prepareExpression, type Evaluator } from './expressions.js';
import { selectMasked, type Mask } from './masks.js';

type Element = Scalar | undefined;
type PartialEvaluator = (frame: Frame, mask?: Mask) => Value;

const isMissing = (element: Element): boolean =>
  element === undefined || (typeof element === 'string' && element.includes(UNDEFINED_CHARACTER));

const missingLike = (element: Scalar): Scalar =>
  typeof element === 'string' ? UNDEFINED_CHARACTER.repeat(element.length) : (undefined as never);

/** The value with a number, or something like one, in place of what is undefined. */
export function filled(value: Value, type: Type, filler: number): Value {
  return mapElements(value, (element: Element) => {
    if (typeof element === 'string') return element.replaceAll(UNDEFINED_CHARACTER, filler > 1 ? '~' : ' ');
    if (element !== undefined) return element;
    return type.base === 'logical' ? filler > 1 : conversion(INTEGER, type)(filler);
  });
}

function partialOperation({
  operator,
  left,
  right,
}: Expression & { kind: 'binary' }): (a: Element, b: Element) => Scalar {
  const operation = binaryOperation(operator, left.type, right.type);
  const decisive = { '.and.': false, '.or.': true }[operator as string];
  return (first, second) => {
    if (operator === '//' || !(isMissing(first) || isMissing(second)))
      return operation(first as Scalar, second as Scalar);
    return (first === decisive || second === decisive ? decisive : undefined) as Scalar;
  };
}

const FAR = 100;

function isSame(one: unknown, other: unknown): boolean {
  if (Object.is(one, other)) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return false;
  return Object.entries(one).every(([field, part]) => isSame(part, (other as Record<string, unknown>)[field]));
}

/** An element of a function's result is taken to be defined if it is the same for very different undefined values. */
function whereAlike(evaluateWith: (filler: number) => Value, fault: () => never): Value {
  let low: Value, high: Value;
  try {
    [low, high] = withTolerance(intolerance, () => [evaluateWith(-FAR), evaluateWith(FAR)]);
  } catch (error) {
    if (!(error instanceof Violation)) throw error;
    return mapElements(evaluateWith(1), missingLike);
  }
  if (!sameShape(shapeOf(low), shapeOf(high)) || lengthOf(low) !== lengthOf(high)) fault();
  return zipElements(low, high, (one, other) => (isSame(one, other) ? one : missingLike(one)));
}

function preparePartialIntrinsic(call: Expression & { kind: 'intrinsic' }, isOutput: boolean): PartialEvaluator {
  const { evaluate, isOptional, unread } = prepareIntrinsic(call.name, call.arguments, call.type);
  const isElemental = intrinsics.get(call.name)?.elemental;
  const strict = prepareExpression(call);
  const operands = call.arguments.map((argument, position) => {
    if (argument === undefined) return undefined;
    const described = unread.includes(position) ? prepareDescribed(argument) : undefined;
    const partial = preparePartial(argument, isOutput);
    const operand = (frame: Frame, mask?: Mask): { value: Value; type: Type } => ({
      value: described ? filled(described(frame).value, argument.type, 1) : partial(frame, mask),
      type: argument.type,
    });
    return isOptional(position) ? ifPresent(argument, operand) : operand;
  });
  return (frame, mask) => {
    const given = operands.map((operand) => operand?.(frame, isElemental ? mask : undefined));
    // MERGE only picks, so its sources pass through as they are.
    const picked = call.name === 'merge' ? 2 : 0;
    const evaluateWith = (filler: number): Value =>
      evaluate(given.map((each) => each && filled(each.value, each.type, filler)));
    if (!isElemental)
      return masked(
        whereAlike(evaluateWith, () => strict(frame) as never),
        mask,
      );
    let position = -1;
    return mapElements(evaluateWith(1), (element) => {
      position++;
      const entries = given.map((each) => each && entryOf(each.value, position));
      if (given.some((each, at) => each && at >= picked && isMissing(entries[at]))) return missingLike(element);
      return picked ? (entries[entries[2] ? 0 : 1] as Scalar) : element;
    });
  };
}

function masked(value: Value, mask: Mask | undefined): Value {
  return mask && isArray(value) ? selectMasked(mask, value.shape, (position) => value.elements[position]) : value;
}

function preparePartial(expression: Expression, isOutput: boolean): PartialEvaluator {
  const prepare = (operand: Expression): PartialEvaluator => preparePartial(operand, isOutput);
  if (expression.kind === 'designator') {
    const locate = prepareDesignator(expression);
    return (frame, mask) => {
      const object = locate(frame);
      if (mask === undefined || expression.rank === 0) return loadPartly(frame.image, object, isOutput);
      return selectMasked(
        mask,
        object.shape,
        (position) => loadPartly(frame.image, elementAt(object, position)) as Scalar,
      );
    };
  }
  if (expression.kind === 'unary' || expression.kind === 'convert') {
    const operand = prepare(expression.operand);
    const operation =
      expression.kind === 'unary'
        ? unaryOperation(expression.operator, expression.type)
        : conversion(expression.operand.type, expression.type);
    const partial = (element: Element): Scalar => {
      if (element === undefined) return element as never;
      return isMissing(element) && expression.kind === 'convert' ? missingLike(element) : operation(element);
    };
    return (frame, mask) => mapElements(operand(frame, mask), partial);
  }
  if (expression.kind === 'binary') {
    const [left, right, operation] = [
      prepare(expression.left),
      prepare(expression.right),
      partialOperation(expression),
    ];
    return (frame, mask) => zipElements(left(frame, mask), right(frame, mask), operation);
  }
  if (expression.kind === 'intrinsic') return preparePartialIntrinsic(expression, isOutput);
  let evaluate: Evaluator;
  if (expression.kind === 'array') evaluate = prepareArray(expression, prepare);
  else if (expression.kind !== 'structure') evaluate = prepareExpression(expression);
  else evaluate = prepareConstructor(expression, prepare);
  return (frame, mask) => masked(evaluate(frame), mask);
}

/** The value after a fault in evaluating it as usual, if that was an undefined value. */
export function prepareRecovery(
  expression: Expression,
  isOutput = false,
): (frame: Frame, fault: unknown, mask?: Mask) => Value {
  let partial: PartialEvaluator | undefined;
  return (frame, fault, mask) => {
    if (!(fault instanceof UndefinedValue)) throw fault;
    return (partial ??= preparePartial(expression, isOutput))(frame, mask);
  };
}

/** For a value that is only stored or written out. Under a mask, `usual` gives the selected elements. */
export function prepareCarried(
  expression: Expression,
  isOutput = false,
  usual: (frame: Frame, mask: Mask) => Value = prepareExpression(expression),
): (frame: Frame, mask?: Mask) => Value {
  const recover = prepareRecovery(expression, isOutput);
  return (frame, mask) => {
    try {
      return usual(frame, mask as Mask);
    } catch (fault) {
      return recover(frame, fault, mask);
    }
  };
}

/** Like `prepareDescribed`, for a value that is only stored. */
export function prepareCarriedDescribed(expression: Expression, read = snapshot): (frame: Frame) => Described {
  const [usual, recover] = [prepareDescribed(expression, read), prepareRecovery(expression)];
  const locate = expression.kind === 'designator' ? prepareDesignator(expression) : undefined;
  return (frame) => {
    try {
      return usual(frame);
    } catch (fault) {
      const described = describeValue(recover(frame, fault), expression.type);
      return locate ? { ...described, lower: locate(frame).lower } : described;
    }
  };
}
