// Scalar operations, numeric variables and array elements, where most of a program's time goes. No Reference is made
// for an element, and a cell that nothing watches is read and written in place.
import type { Designator, Expression } from '../../core/expressions.js';
import type { Variable } from '../../core/program.js';
import type { Value } from '../../core/types.js';
import { binaryOperation, conversion, unaryOperation } from '../../library/operators.js';
import { isWatched, openForWriting, reading, recordedMarks, writing } from '../memory/cells.js';
import { undefinedValue } from '../memory/undefined.js';
import { objectOf } from '../memory/variables.js';
import { currentMark } from '../monitors/races.js';
import type { Frame } from '../state/configuration.js';
import { isPlainNumber } from '../state/layout.js';
import type { Action } from '../state/rule.js';
import { elementsIn } from '../state/sequences.js';
import { prepareDesignator } from './designators.js';
import { prepareExpression } from './expressions.js';
import { StraightLine, type Recovery } from './straight-line.js';
import { beyondActual, outOfBounds, scatteredCell } from './subscripts.js';

/** Whether `ScalarCode` evaluates it itself. */
export function isScalarComputation({ kind, rank, type }: Expression): boolean {
  if (rank !== 0) return false;
  return kind === 'designator' ? isPlainNumber(type) : kind === 'unary' || kind === 'convert' || kind === 'binary';
}

/** The source for one cell. `name` names what depends on the storage alone. */
interface Address {
  readonly storage: string;
  readonly cell: string;
  readonly name: (source: string) => string;
}

export class ScalarCode extends StraightLine {
  evaluate(expression: Expression): string {
    if (expression.kind === 'constant') return this.constant(expression.value);
    if (!isScalarComputation(expression)) return this.value(this.call(prepareExpression(expression), 'frame'));
    if (expression.kind === 'designator') return this.load(expression);
    if (expression.kind === 'binary') {
      const { operator, left, right } = expression;
      return this.apply(binaryOperation(operator, left.type, right.type), left, right);
    }
    const { operand, type, ...unary } = expression as Expression & { kind: 'unary' | 'convert' };
    return this.apply(
      unary.kind === 'unary' ? unaryOperation(unary.operator, type) : conversion(operand.type, type),
      operand,
    );
  }

  store(target: Designator, number: string): void {
    const { storage, cell, name } = this.address(target);
    this.do(
      `if (${name(this.call(openForWriting, 'image', storage))}) ${this.call(writing, 'image', storage, cell, 1)}`,
    );
    this.do(`${name(`${storage}.numbers`)}[${cell}] = ${number}`);
    this.do(`${name(`${storage}.defined`)}[${cell}] = 1`);
  }

  private apply(operation: (...operands: never[]) => unknown, ...operands: Expression[]): string {
    return this.value(this.call(operation, ...operands.map((operand) => this.evaluate(operand))));
  }

  private constant(value: Value): string {
    if (typeof value === 'object' || typeof value === 'string') return this.capture(value);
    return typeof value === 'bigint' ? `${value}n` : Object.is(value, -0) ? '-0' : `${value}`;
  }

  private load(designator: Designator): string {
    const { storage, cell, name } = this.address(designator);
    // To read a cell again in the same statement and segment adds nothing to its record.
    const marks = name(this.call(recordedMarks, 'image', storage));
    const mark = name(`${marks} && ${this.call(currentMark, 'image', `${storage}.shadow`)}`);
    const isNew = `(!${marks} || ${marks}[2 * ${cell} + 1] !== ${mark})`;
    this.value(
      `${name(this.call(isWatched, 'image', storage))} && ${isNew} && ${this.call(reading, 'image', storage, cell, 1)}`,
    );
    const fault = this.call(undefinedValue, storage, cell);
    this.require(`${name(`${storage}.defined`)}[${cell}] === 1`, fault);
    return this.value(`${name(`${storage}.numbers`)}[${cell}]${designator.type.base === 'integer' ? ' | 0' : ''}`);
  }

  private address(designator: Designator): Address {
    const { variable, selectors } = designator;
    const [selector] = selectors;
    const isElement = selectors.length === 1 && selector.kind === 'subscripts';
    const isNamed = isElement || selectors.length === 0;
    const name = (source: string): string => (isNamed ? this.invariant(source) : this.value(source));
    const object = name(
      isNamed
        ? this.call(objectOf, 'frame', this.capture(variable))
        : this.call(prepareDesignator(designator), 'frame'),
    );
    const subscripts = isElement && selector.subscripts.map((subscript) => (subscript as { value: Expression }).value);
    const cell = subscripts ? this.element(variable, object, subscripts) : name(`${object}.offset`);
    return { storage: name(`${object}.storage`), cell, name };
  }

  private element({ name, assumedSize }: Variable, array: string, subscripts: readonly Expression[]): string {
    const field = (path: string): string => this.invariant(`${array}.${path}`);
    const positions = subscripts.map((subscript, at) => {
      const index = isPlainNumber(subscript.type) ? this.evaluate(subscript) : this.apply(Number, subscript);
      const position = this.value(`${index} - ${field(`lower[${at}]`)}`);
      const fault = this.call(outOfBounds, this.capture(name), array, at, index);
      this.require(`${position} >= 0 && ${position} < ${field(`shape[${at}]`)}`, fault);
      return position;
    });
    if (assumedSize && positions.length > 1) {
      const linear = positions.reduceRight(
        (outer, position, at) => `(${outer}) * ${field(`shape[${at}]`)} + ${position}`,
      );
      this.require(
        `${linear} < ${this.invariant(this.call(elementsIn, array))}`,
        this.call(beyondActual, this.capture(name), array),
      );
    }
    const distances = positions.map((position, at) => `Math.imul(${position}, ${field(`strides[${at}] | 0`)})`);
    const scattered = this.call(scatteredCell, array, `[${positions.join(', ')}]`);
    return this.value(
      `(${field('scattered')} === undefined ? ${[field('offset'), ...distances].join(' + ')} : ${scattered}) | 0`,
    );
  }
}

export function prepareScalar(expression: Expression): (frame: Frame) => Value {
  const code = new ScalarCode();
  return code.toFunction(code.evaluate(expression));
}

export function prepareNumberAssignment(target: Designator, value: Expression, recover: Recovery): Action {
  const code = new ScalarCode();
  code.store(target, code.evaluate(value));
  return code.toSteadyAction(recover);
}
