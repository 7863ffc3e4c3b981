// Expressions (10.1), prepared once as closures. They have no effects and call no procedure of the program.
import { holderOf, type Designator, type Expression } from '../../core/expressions.js';
import { extendsType, sameType, type ArrayValue, type Scalar, type Type, type Value } from '../../core/types.js';
import { Violation } from '../../library/faults.js';
import { prepareIntrinsic } from '../../library/intrinsics.js';
import { binaryOperation, conversion, unaryOperation } from '../../library/operators.js';
import { lengthOf, mapElements, vectorOf, zipElements } from '../../library/values.js';
import { describeValue, load, snapshot, type Described } from '../memory/access.js';
import { readLink } from '../memory/cells.js';
import { bindingOf } from '../memory/variables.js';
import type { Frame } from '../state/configuration.js';
import { DEFERRED, isPlainNumber } from '../state/layout.js';
import { ones, type Reference } from '../state/store.js';
import { prepareArray, prepareConstructor } from './constructors.js';
import { prepareDescriptor, prepareDesignator } from './designators.js';
import { prepareDynamicType, prepareInquiry } from './inquiries.js';
import { isScalarComputation, prepareScalar } from './scalars.js';

export type Evaluator = (frame: Frame) => Value;

function prepareUnary(operand: Expression, operation: (value: Scalar) => Scalar): Evaluator {
  const value = prepareExpression(operand);
  return (frame) => mapElements(value(frame), operation);
}

function prepareBinary(expression: Expression & { kind: 'binary' }): Evaluator {
  const operation = binaryOperation(expression.operator, expression.left.type, expression.right.type);
  const left = prepareExpression(expression.left);
  const right = prepareExpression(expression.right);
  if (expression.operator !== '//') return (frame) => zipElements(left(frame), right(frame), operation);
  return (frame) => {
    const [first, second] = [left(frame), right(frame)];
    return { ...(zipElements(first, second, operation) as ArrayValue), length: lengthOf(first) + lengthOf(second) };
  };
}

function mayBeAbsent(argument: Expression): boolean {
  if (argument.kind !== 'designator') return argument.kind === 'null';
  return holderOf(argument) !== 'value' || (argument.variable.optional === true && argument.selectors.length === 0);
}

/** Whether an actual argument stands for none: it is absent itself, unallocated or disassociated (15.5.2.12). */
export function prepareAbsence(argument: Expression): (frame: Frame) => boolean {
  if (argument.kind !== 'designator') return () => argument.kind === 'null';
  const descriptor = holderOf(argument) === 'value' ? undefined : prepareDescriptor(argument);
  const isWhole = argument.selectors.length === 0;
  return (frame) =>
    (isWhole && bindingOf(frame, argument.variable) === undefined) ||
    (descriptor !== undefined && readLink(frame.image, descriptor(frame)) === null);
}

/** What `evaluate` gives for an intrinsic's optional argument, or undefined if that turns out to be absent. */
export function ifPresent<Result, Rest extends unknown[]>(
  argument: Expression,
  evaluate: (frame: Frame, ...rest: Rest) => Result,
): (frame: Frame, ...rest: Rest) => Result | undefined {
  if (!mayBeAbsent(argument)) return evaluate;
  const isAbsent = prepareAbsence(argument);
  return (frame, ...rest) => (isAbsent(frame) ? undefined : evaluate(frame, ...rest));
}

/** The variable that a statement or an intrinsic defines, if it has been given one. */
export function prepareOutput(
  variable: Designator | undefined,
  isOptional: boolean,
): (frame: Frame) => Reference | undefined {
  if (variable === undefined) return () => undefined;
  const locate = prepareDesignator(variable);
  return isOptional ? ifPresent(variable, locate) : locate;
}

/** The value of an intrinsic's optional argument, if it is present. */
export function prepareOptional(argument: Expression | undefined): (frame: Frame) => Value | undefined {
  return argument === undefined ? () => undefined : ifPresent(argument, prepareExpression(argument));
}

/** Only its type, length and rank matter, so compilers let it be unallocated, as in `bytes = transfer(x, bytes)`. */
function prepareMold(mold: Expression): Evaluator {
  const described = prepareDescribed(mold);
  if (mold.kind !== 'designator' || holderOf(mold) === 'value' || mold.rank === 0)
    return (frame) => described(frame).value;
  const descriptor = prepareDescriptor(mold);
  return (frame) => {
    const place = descriptor(frame);
    const isEmpty = place.length !== DEFERRED && readLink(frame.image, place) === null;
    return isEmpty ? { ...vectorOf([]), length: place.length } : described(frame).value;
  };
}

function prepareIntrinsicCall(expression: Expression & { kind: 'intrinsic' }): Evaluator {
  const { evaluate, isOptional, unread } = prepareIntrinsic(expression.name, expression.arguments, expression.type);
  const operands = expression.arguments.map((argument, position) => {
    if (argument === undefined || isOptional(position)) return prepareOptional(argument);
    if (!unread.includes(position)) return prepareExpression(argument);
    return prepareMold(argument);
  });
  const [source, mold, size] = expression.arguments as Expression[];
  if (expression.name !== 'transfer' || (source.type.base !== 'derived' && mold.type.base !== 'derived'))
    return (frame) => evaluate(operands.map((operand) => operand(frame)));
  const types = [source, mold].map(prepareDynamicType);
  return (frame) => {
    const [from, to] = types.map((type) => type(frame));
    const dynamic = prepareIntrinsic('transfer', [{ ...source, type: from }, { ...mold, type: to }, size], to);
    return dynamic.evaluate(operands.map((operand) => operand(frame)));
  };
}

function prepareChoice<Result>(
  { condition, ifTrue, ifFalse }: Expression & { kind: 'conditional' },
  prepare: (operand: Expression) => (frame: Frame) => Result,
): (frame: Frame) => Result {
  const [holds, first, second] = [prepareExpression(condition), prepare(ifTrue), prepare(ifFalse)];
  return (frame) => (holds(frame) ? first : second)(frame);
}

export function prepareExpression(expression: Expression): Evaluator {
  if (isScalarComputation(expression)) return prepareScalar(expression);
  switch (expression.kind) {
    case 'constant': {
      const { value } = expression;
      return () => value;
    }
    case 'designator': {
      const locate = prepareDesignator(expression);
      return (frame) => load(frame.image, locate(frame));
    }
    case 'unary':
      if (expression.operator === '()') return prepareExpression(expression.operand);
      return prepareUnary(expression.operand, unaryOperation(expression.operator, expression.type));
    case 'convert':
      return prepareUnary(expression.operand, conversion(expression.operand.type, expression.type));
    case 'binary':
      return prepareBinary(expression);
    case 'conditional':
      return prepareChoice(expression, prepareExpression);
    case 'intrinsic':
      return prepareIntrinsicCall(expression);
    case 'inquiry':
      return prepareInquiry(expression);
    case 'array':
      return prepareArray(expression);
    case 'structure':
      return prepareConstructor(expression);
    case 'type-test': {
      const locate = prepareDesignator(expression.subject);
      const matches = expression.exact ? sameType : extendsType;
      return (frame) => matches(locate(frame).type, expression.guard);
    }
    case 'null':
    case 'procedure':
      return () => {
        throw new Violation('a procedure or NULL() is used where a value is needed', '10.1.2');
      };
  }
}

export function prepareInteger(expression: Expression): (frame: Frame) => number {
  const value = prepareExpression(expression);
  return isPlainNumber(expression.type) ? (value as (frame: Frame) => number) : (frame) => Number(value(frame));
}

export function prepareOptionalInteger(expression: Expression | undefined): ((frame: Frame) => number) | undefined {
  return expression && prepareInteger(expression);
}

/** The argument whose dynamic type the result has. */
function typeModelOf({ name, arguments: given, type }: Expression & { kind: 'intrinsic' }): Expression | undefined {
  return name === 'transfer' ? given[1] : given.find((argument) => argument && sameType(argument.type, type));
}

/** The value with its dynamic type and bounds. With `read` as it is, a variable may be partly undefined. */
export function prepareDescribed(expression: Expression, read = snapshot): (frame: Frame) => Described {
  if (expression.kind === 'designator') {
    const locate = prepareDesignator(expression);
    return (frame) => {
      const object = locate(frame);
      const { type, length, lower, shape } = object;
      return { value: read(frame.image, object), type, length, shape, lower };
    };
  }
  if (expression.kind === 'unary' && expression.operator === '()') {
    const operand = prepareDescribed(expression.operand, load);
    return (frame) => ({ ...operand(frame), lower: ones(expression.rank) });
  }
  if (expression.kind === 'conditional')
    return prepareChoice(expression, (operand) =>
      prepareDescribed({ ...expression, kind: 'unary', operator: '()', operand }),
    );
  if (expression.kind === 'convert') {
    // An array that is converted for assignment keeps its bounds (10.2.1.3).
    const { operand, type } = expression;
    const [described, convert] = [prepareDescribed(operand, load), conversion(operand.type, type)];
    return (frame) => {
      const given = described(frame);
      return { ...given, type, value: mapElements(given.value, convert) };
    };
  }
  const value = prepareExpression(expression);
  const model = expression.kind === 'intrinsic' && expression.type.base === 'derived' && typeModelOf(expression);
  const typeOf = model ? prepareDynamicType(model) : (): Type => expression.type;
  return (frame) => describeValue(value(frame), typeOf(frame));
}
