// Input/output statements (12). One statement is several instructions, so that an item may call a function.
import type { Designator, Expression } from '../core/expressions.js';
import type { InputOutputStatement, SerialInstructionOf } from '../core/instructions.js';
import type { IntrinsicType, Scalar } from '../core/types.js';
import { Condition, END_OF_FILE, END_OF_RECORD } from '../library/io/conditions.js';
import { fileStatements, type Answers, type Specifiers } from '../library/io/connections.js';
import { recordReader, recordWriter, unitReader, unitWriter } from '../library/io/data-statements.js';
import type { FormattedReader } from '../library/io/formatted.js';
import { internalSink, internalSource } from '../library/io/records.js';
import type { Reader, Writer } from '../library/io/transfer.js';
import { elementsOf, isArray, sizeOf } from '../library/values.js';
import { describeValue, load, newCopy, store } from './access.js';
import type { Frame, Image } from './configuration.js';
import { prepareItems } from './control.js';
import { prepareDesignator, type Locator } from './designators.js';
import { prepareExpression } from './expressions.js';
import { componentAt } from './layout.js';
import { elementAt, forEachElement, scalarAt, type Reference } from './store.js';
import { ErrorCondition, Violation } from '../library/faults.js';

export interface Statement {
  transfer?: Reader | FormattedReader | Writer;
  condition?: Condition;
  answers: Answers;
  readonly outputs: ReadonlyMap<string, Locator>;
}

function isOutput(statement: InputOutputStatement, keyword: string): boolean {
  if (statement === 'inquire') return keyword !== 'unit' && keyword !== 'file';
  return ['iostat', 'iomsg', 'size', 'newunit'].includes(keyword);
}

/** After a condition, the rest of the statement is skipped. */
function attempt(statement: Statement, action: () => void): void {
  try {
    if (statement.condition === undefined) action();
  } catch (error) {
    if (!(error instanceof Condition)) throw error;
    statement.condition = error;
  }
}

type Starter = (frame: Frame, specifiers: Specifiers) => Statement['transfer'];

function prepareInternal(file: Designator, reads: boolean): Starter {
  const locate = prepareDesignator(file);
  return (frame, specifiers) => {
    const records = locate(frame);
    if (reads) return recordReader(internalSource(elementsOf(load(frame.image, records)) as string[]), specifiers);
    const define = (record: number, text: string): void => store(frame.image, elementAt(records, record), text);
    return recordWriter(internalSink(sizeOf(records.shape), records.length, define), specifiers);
  };
}

export function prepareBegin(instruction: SerialInstructionOf<'io-begin'>): (frame: Frame) => void {
  const { statement: name, listDirected = false } = instruction;
  const { unit } = instruction.specifiers;
  const isInternal = unit?.type.base === 'character';
  const outputs = new Map<string, Locator>();
  const inputs = new Map<string, (frame: Frame) => Scalar>();
  for (const [keyword, specifier] of Object.entries(instruction.specifiers)) {
    if (specifier === undefined || (isInternal && specifier === unit)) continue;
    if (isOutput(name, keyword)) {
      outputs.set(keyword, prepareDesignator(specifier as Designator));
    } else {
      const evaluate = prepareExpression(specifier);
      inputs.set(keyword, (frame) => {
        const value = evaluate(frame);
        return isArray(value) ? value.elements.join('') : value;
      });
    }
  }
  const start: Starter = isInternal
    ? prepareInternal(unit as Designator, name === 'read')
    : ({ image }, specifiers) => (name === 'read' ? unitReader : unitWriter)(image.units, specifiers, listDirected);
  return (frame) => {
    const specifiers = Object.fromEntries([...inputs].map(([keyword, value]) => [keyword, value(frame)]));
    const statement: Statement = { answers: {}, outputs };
    frame.image.statements.push(statement);
    // A loop that reads or writes a file makes progress, even if no variable changes.
    if (!isInternal && name !== 'inquire' && name !== 'flush') frame.image.sync.effects++;
    attempt(statement, () => {
      if (name === 'read' || name === 'write') statement.transfer = start(frame, specifiers);
      else statement.answers = fileStatements[name](frame.image.units, specifiers);
    });
  };
}

/** An array stands for its elements, and a structure for its components (12.6.3). */
function transferObject(image: Image, object: Reference, transfer: Reader | Writer): void {
  const { storage, type, length } = object;
  forEachElement(object, (offset) => {
    if (type.base === 'derived') {
      type.definition.components.forEach(({ holder, name }, index) => {
        if (holder !== 'value') throw new Violation(`an item of I/O has the ${holder} component ${name}`, '12.6.3');
        transferObject(image, componentAt(storage, offset, type.definition, index), transfer);
      });
    } else if ('put' in transfer) {
      transfer.put(load(image, scalarAt(storage, offset, type, length)) as Scalar, type);
    } else {
      const value = transfer.get(type, length);
      if (value !== undefined) store(image, scalarAt(storage, offset, type, length), value);
    }
  });
}

function prepareItem(item: Expression): (frame: Frame, transfer: Reader | Writer) => void {
  if (item.kind === 'designator') {
    const locate = prepareDesignator(item);
    return (frame, transfer) => transferObject(frame.image, locate(frame), transfer);
  }
  const evaluate = prepareExpression(item);
  return (frame, transfer) => {
    const value = evaluate(frame);
    if (item.type.base === 'derived') {
      transferObject(frame.image, newCopy(frame.image, 'the item', describeValue(value, item.type)), transfer);
    } else {
      for (const element of elementsOf(value)) (transfer as Writer).put(element, item.type as IntrinsicType);
    }
  };
}

export function prepareTransfer({ items }: SerialInstructionOf<'io-items'>): (frame: Frame) => void {
  const transferItems = prepareItems(items, prepareItem);
  return (frame) => {
    const statement = frame.image.statements.at(-1) as Statement;
    attempt(statement, () => transferItems(frame, statement.transfer as Reader | Writer));
  };
}

export function prepareEnd({ err, end, eor }: SerialInstructionOf<'io-end'>): (frame: Frame) => void {
  return (frame) => {
    const statement = frame.image.statements.pop() as Statement;
    attempt(statement, () => statement.transfer?.finish());
    const { transfer, condition, outputs } = statement;
    const answers: Answers = { ...statement.answers, iostat: condition?.status ?? 0, iomsg: condition?.message };
    if (transfer !== undefined && 'transferred' in transfer) answers.size = transfer.transferred();
    for (const [keyword, locate] of outputs) {
      const answer = answers[keyword];
      if (answer !== undefined) store(frame.image, locate(frame), answer);
    }
    if (condition === undefined) return;
    const target = condition.status === END_OF_FILE ? end : condition.status === END_OF_RECORD ? eor : err;
    if (target !== undefined) frame.pc = target;
    else if (!outputs.has('iostat')) throw new ErrorCondition(condition.message);
  };
}
