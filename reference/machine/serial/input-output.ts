// Input/output statements (12). One statement is several instructions, so that an item may call a function.
import type { Designator } from '../../core/expressions.js';
import type { SerialInstructionOf } from '../../core/instructions.js';
import type { Scalar, Value } from '../../core/types.js';
import { ErrorCondition, Violation } from '../../library/faults.js';
import { Condition, END_OF_FILE, END_OF_RECORD } from '../../library/io/conditions.js';
import { connectionStatements } from '../../library/io/connections.js';
import { recordReader, recordWriter, positionedUnit, unitNumberOf } from '../../library/io/data-statements.js';
import { inquire, lengthCounter } from '../../library/io/inquire.js';
import { modesOf } from '../../library/io/modes.js';
import { readNamelist, writeNamelist } from '../../library/io/namelist.js';
import {
  internalSink,
  internalSource,
  unformattedReader,
  unformattedWriter,
  unitSink,
  unitSource,
} from '../../library/io/records.js';
import { optionsOf, roleOf, type Answers, type Specifiers } from '../../library/io/specifiers.js';
import type { Child, Reader, Writer } from '../../library/io/transfer.js';
import type { Unit } from '../../library/io/units.js';
import { elementsOf, isArray, sizeOf, vectorOf } from '../../library/values.js';
import { describeValue, load, newCopy, store } from '../memory/access.js';
import type { Action, Frame } from '../state/configuration.js';
import { prepareDesignator, type Locator } from '../evaluation/designators.js';
import { prepareExpression } from '../evaluation/expressions.js';
import { namelistItem, prepareItem, type Transfer } from './io-items.js';
import { elementAt } from '../state/store.js';
import { bind } from '../memory/variables.js';

export interface Statement {
  transfer?: Transfer;
  condition?: Condition;
  answers: Answers;
  /** The number of the unit that it transfers data on. */
  readonly unit?: number;
  /** While a procedure for defined I/O runs: what the statements in it transfer to or from. */
  child?: Records | Reader | Writer;
  readonly outputs: ReadonlyMap<string, Locator>;
}

/** What a procedure for defined I/O is given for an internal file. NEWUNIT= never gives it. */
const INTERNAL_UNIT = -1;
const MESSAGE_LENGTH = 256;

/** After a condition, the rest of the statement is skipped. */
function attempt(statement: Statement, action: () => void): void {
  try {
    if (statement.condition === undefined) action();
  } catch (error) {
    if (!(error instanceof Condition)) throw error;
    statement.condition = error;
  }
}

type Begin = SerialInstructionOf<'io-begin'>;
type Starter = (frame: Frame, specifiers: Specifiers, inherited: Statement['child']) => Statement['transfer'];
type Records = Child['records'] & { options?: Unit['options'] };

function prepareRecords({ statement, specifiers: { unit } }: Begin): (frame: Frame, specifiers: Specifiers) => Records {
  if (unit?.type.base !== 'character') {
    return ({ image }, specifiers) => {
      const found = positionedUnit(image.units, statement, specifiers, 'formatted');
      return {
        options: found.options,
        ...(statement === 'read' ? { source: unitSource(found) } : { sink: unitSink(found) }),
      };
    };
  }
  const locate = prepareDesignator(unit as Designator);
  return (frame) => {
    const records = locate(frame);
    if (statement === 'read') return { source: internalSource(elementsOf(load(frame.image, records)) as string[]) };
    const define = (record: number, text: string): void => store(frame.image, elementAt(records, record), text);
    return { sink: internalSink(sizeOf(records.shape), records.length, define) };
  };
}

function unlikeParent(): never {
  throw new Violation("a statement of defined I/O must have its parent's direction and form", '12.6.4.8.3');
}

function prepareStart(instruction: Begin): Starter {
  const { statement, namelist, listDirected } = instruction;
  if (!namelist && !listDirected && !instruction.specifiers.fmt) {
    const method = statement === 'read' ? 'get' : 'put';
    const transferOn = statement === 'read' ? unformattedReader : unformattedWriter;
    return ({ image }, specifiers, inherited) => {
      if (!inherited) return transferOn(positionedUnit(image.units, statement, specifiers, 'unformatted'));
      return method in inherited ? { ...(inherited as Writer), finish: (): void => undefined } : unlikeParent();
    };
  }
  const recordsOf = prepareRecords(instruction);
  const members = namelist?.objects.map(({ name, value }) => ({ name, locate: prepareDesignator(value) })) ?? [];
  return (frame, specifiers, inherited) => {
    const records = (inherited as Records | undefined) ?? recordsOf(frame, specifiers);
    if (!((statement === 'read' ? 'source' : 'sink') in records)) unlikeParent();
    const { options } = records;
    if (!namelist) {
      return 'sink' in records
        ? recordWriter(records.sink, specifiers, options)
        : recordReader(records.source, specifiers, options);
    }
    const items = new Map(members.map(({ name, locate }) => [name, namelistItem(frame.image, locate(frame))]));
    const [group, modes] = [{ name: namelist.name, items }, modesOf(optionsOf(specifiers), options)];
    if ('sink' in records) writeNamelist(group, records.sink, modes);
    else readNamelist(group, records.source, modes);
    return undefined;
  };
}

export function prepareBegin(instruction: Begin): Action {
  const { statement: name } = instruction;
  const isInternal = instruction.specifiers.unit?.type.base === 'character';
  const outputs = new Map<string, Locator>();
  const inputs = new Map<string, (frame: Frame) => Scalar>();
  for (const [keyword, specifier] of Object.entries(instruction.specifiers)) {
    if (specifier === undefined || (isInternal && keyword === 'unit')) continue;
    if (roleOf(name, keyword) === 'output') {
      outputs.set(keyword, prepareDesignator(specifier as Designator));
    } else {
      const evaluate = prepareExpression(specifier);
      inputs.set(keyword, (frame) => {
        const value = evaluate(frame);
        return isArray(value) ? value.elements.join('') : value;
      });
    }
  }
  const start = name === 'read' || name === 'write' ? prepareStart(instruction) : undefined;
  return (frame) => {
    const { statements, units, sync } = frame.image;
    const specifiers = Object.fromEntries([...inputs].map(([keyword, value]) => [keyword, value(frame)]));
    const unit = start && !isInternal ? unitNumberOf(name, specifiers) : undefined;
    const parent =
      unit === undefined ? undefined : statements.findLast((outer) => (outer.unit ?? INTERNAL_UNIT) === unit);
    if (parent && !parent.child) {
      throw new Violation(`unit ${unit} is used by a function that an I/O statement on it has called`, '12.12');
    }
    const statement: Statement = { answers: { id: 1 }, outputs, unit };
    statements.push(statement);
    // A loop that uses a file may make progress though no variable changes, if only because another image writes it.
    if (!isInternal && name !== 'flush') sync.effects++;
    attempt(statement, () => {
      if (name === 'read' || name === 'write') statement.transfer = start?.(frame, specifiers, parent?.child);
      else if (outputs.has('iolength')) statement.transfer = lengthCounter(statement.answers);
      else statement.answers = (name === 'inquire' ? inquire : connectionStatements[name])(units, specifiers);
    });
  };
}

export function prepareTransfer({ item, target }: SerialInstructionOf<'io-item'>): Action {
  const transferItem = prepareItem(item);
  return (frame) => {
    const statement = frame.image.statements.at(-1) as Statement;
    attempt(statement, () => transferItem(frame, statement.transfer as Transfer));
    if (statement.condition) frame.pc = target;
  };
}

export function prepareChild({ phase, arguments: given, target }: SerialInstructionOf<'io-child'>): Action {
  const [status, message] = [given.iostat, given.iomsg].map(prepareExpression);
  const begin = (frame: Frame, statement: Statement): void => {
    const { image } = frame;
    const { transfer, unit = INTERNAL_UNIT } = statement;
    const { records, iotype = '', values = [] } = transfer?.child?.() ?? {};
    const options = { ...image.units.connected.get(unit)?.options, advance: 'child' };
    statement.child = records ? { ...records, options } : transfer;
    const list = vectorOf(values);
    const bound: Record<string, Value> = { unit, iotype, v_list: list, iostat: 0, iomsg: ' '.repeat(MESSAGE_LENGTH) };
    for (const [name, { variable, type }] of Object.entries(given))
      bind(frame, variable, newCopy(image, name, describeValue(bound[name], type)));
  };
  const end = (frame: Frame, statement: Statement): void => {
    statement.child = undefined;
    if (status(frame) !== 0) throw new Condition(status(frame) as number, (message(frame) as string).trimEnd());
  };
  return (frame) => {
    const statement = frame.image.statements.at(-1) as Statement;
    attempt(statement, () => (phase === 'begin' ? begin : end)(frame, statement));
    if (statement.condition) frame.pc = target;
  };
}

export function prepareEnd({ err, end, eor }: SerialInstructionOf<'io-end'>): Action {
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
