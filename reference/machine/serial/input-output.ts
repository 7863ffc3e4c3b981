// Input/output statements (12). One statement is several instructions, so that an item may call a function.
import type { Designator } from '../../core/expressions.js';
import type { SerialInstructionOf } from '../../core/instructions.js';
import { extendsType, type Scalar, type Value } from '../../core/types.js';
import { ErrorCondition, Unsupported, Violation } from '../../library/faults.js';
import { Condition, END_OF_FILE, END_OF_RECORD, INQUIRE_INTERNAL_UNIT } from '../../library/io/conditions.js';
import { connectionStatements } from '../../library/io/connections.js';
import { positionedUnit, recordReader, recordWriter, unitNumberOf } from '../../library/io/data-statements.js';
import { inquire } from '../../library/io/inquire.js';
import { modesOf } from '../../library/io/modes.js';
import { namelistReader, readGroup, type NamelistReader } from '../../library/io/namelist-input.js';
import { namelistWriter, writeGroup, type NamelistWriter } from '../../library/io/namelist-output.js';
import type { Item } from '../../library/io/namelist.js';
import { internalSink } from '../../library/io/sinks.js';
import { unitSource } from '../../library/io/sources.js';
import { optionsOf, roleOf, type Answers, type Specifiers } from '../../library/io/specifiers.js';
import { abandonTransfer, beginChild, finishTransfer, type Records, type Transfer } from '../../library/io/transfer.js';
import { unformattedReader, unformattedWriter } from '../../library/io/unformatted.js';
import { INTERNAL_UNIT } from '../../library/io/units.js';
import { conversion } from '../../library/operators.js';
import { mapElements, sizeOf, vectorOf } from '../../library/values.js';
import { prepareDesignator, type Locator } from '../evaluation/designators.js';
import { prepareExpression } from '../evaluation/expressions.js';
import { describeValue, newCopy, store } from '../memory/access.js';
import { bind } from '../memory/variables.js';
import type { Frame, Image } from '../state/configuration.js';
import type { Statement } from '../state/io-statement.js';
import type { Action } from '../state/rule.js';
import { elementAt, type Reference } from '../state/store.js';
import { namelistAccess, prepareItem } from './io-items.js';
import { internalFile, prepareFormat } from './io-texts.js';

const MESSAGE_LENGTH = 256;

function storeRecords(image: Image, { variable, sink }: NonNullable<Statement['internal']>): void {
  const first = sink.written - sink.unstored.length;
  sink.unstored.splice(0).forEach((text, at) => store(image, elementAt(variable, first + at), text));
}

/** After a condition, the rest of the statement is skipped. */
function attempt({ image }: Frame, statement: Statement, action: () => void): void {
  try {
    if (statement.condition === undefined) action();
  } catch (error) {
    if (!(error instanceof Condition)) throw error;
    statement.condition = { status: error.status, message: error.message };
  }
  if (statement.internal) storeRecords(image, statement.internal);
}

type Begin = SerialInstructionOf<'io-begin'>;
type Starter<T> = (frame: Frame, statement: Statement, specifiers: Specifiers, inherited?: Statement['child']) => T;

function prepareRecords({ statement: name, specifiers: { unit } }: Begin): Starter<Records> {
  if (unit?.type.base !== 'character') {
    return ({ image }, _, specifiers) => {
      const found = positionedUnit(image.units, name, specifiers, 'formatted');
      const { options } = found;
      return name === 'read'
        ? { options, source: unitSource(found) }
        : { options, sink: { kind: 'unit', unit: found } };
    };
  }
  const locate = prepareDesignator(unit as Designator);
  return (frame, statement) => {
    const variable = locate(frame);
    if (name === 'read') return { source: internalFile(frame.image, variable) };
    const sink = internalSink(sizeOf(variable.shape), variable.length);
    statement.internal = { variable, sink };
    return { sink };
  };
}

function unlikeParent(): never {
  throw new Violation("a statement of defined I/O must have its parent's direction and form", '12.6.4.8.3');
}

function prepareStart(instruction: Begin): Starter<Transfer> {
  const { statement, namelist, listDirected } = instruction;
  if (!namelist && !listDirected && !instruction.specifiers.fmt) {
    const kind = statement === 'read' ? 'unformatted-reader' : 'unformatted-writer';
    const transferOn = statement === 'read' ? unformattedReader : unformattedWriter;
    return ({ image }, started, specifiers, inherited) => {
      if (!inherited) return transferOn(positionedUnit(image.units, statement, specifiers, 'unformatted'));
      started.sharesTransfer = true;
      return 'kind' in inherited && inherited.kind === kind ? inherited : unlikeParent();
    };
  }
  const recordsOf = prepareRecords(instruction);
  const members = namelist?.objects.map(({ name, value }) => ({ name, locate: prepareDesignator(value) })) ?? [];
  return (frame, started, specifiers, inherited) => {
    const records = (inherited as Records | undefined) ?? recordsOf(frame, started, specifiers);
    if (!((statement === 'read' ? 'source' : 'sink') in records)) unlikeParent();
    const { options } = records;
    if (!namelist) {
      return 'sink' in records
        ? recordWriter(records.sink, specifiers, options)
        : recordReader(records.source, specifiers, options);
    }
    const items = new Map(members.map(({ name, locate }) => [name, locate(frame)]));
    const [group, modes] = [{ name: namelist.name, items }, modesOf(optionsOf(specifiers), options)];
    return 'sink' in records
      ? namelistWriter(group, records.sink, modes)
      : namelistReader(group, records.source, modes);
  };
}

export function prepareBegin(instruction: Begin): Action {
  const { statement: name } = instruction;
  const isInternal = instruction.specifiers.unit?.type.base === 'character';
  const inputs = new Map<string, (frame: Frame) => Value>();
  for (const [keyword, specifier] of Object.entries(instruction.specifiers)) {
    if (specifier === undefined || (isInternal && keyword === 'unit')) continue;
    if (roleOf(name, keyword) === 'output') continue;
    inputs.set(keyword, (keyword === 'fmt' ? prepareFormat : prepareExpression)(specifier));
  }
  const start = name === 'read' || name === 'write' ? prepareStart(instruction) : undefined;
  return (frame) => {
    const { statements, units, sync } = frame.image;
    const specifiers = Object.fromEntries([...inputs].map(([keyword, value]) => [keyword, value(frame) as Scalar]));
    const unit = start && !isInternal ? unitNumberOf(name, specifiers) : undefined;
    const parent =
      unit === undefined ? undefined : statements.findLast((outer) => (outer.unit ?? INTERNAL_UNIT) === unit);
    if (parent && !parent.child) {
      throw new Violation(`unit ${unit} is used by a function that an I/O statement on it has called`, '12.12');
    }
    const statement: Statement = { start: frame.pc - 1, unit, answers: { id: 1 } };
    statements.push(statement);
    // A loop that uses a file may make progress though no variable changes, if only because another image writes it.
    if (!isInternal && name !== 'flush') sync.effects++;
    attempt(frame, statement, () => {
      if (name === 'read' || name === 'write')
        statement.transfer = start?.(frame, statement, specifiers, parent?.child);
      else if (name === 'inquire' && specifiers.unit === INTERNAL_UNIT && statements.some(({ child }) => child))
        throw new Condition(INQUIRE_INTERNAL_UNIT, 'INQUIRE cannot ask about an internal unit');
      else if (instruction.specifiers.iolength) statement.transfer = { kind: 'length-counter', total: 0 };
      else statement.answers = (name === 'inquire' ? inquire : connectionStatements[name])(units, specifiers);
    });
  };
}

export function prepareTransfer({ item, target }: SerialInstructionOf<'io-item'>): Action {
  const transferItem = prepareItem(item);
  return (frame) => {
    const statement = frame.image.statements.at(-1) as Statement;
    attempt(frame, statement, () => transferItem(frame, statement.transfer as Transfer));
    if (statement.condition) frame.pc = target;
  };
}

export function prepareGroup({ items, target }: SerialInstructionOf<'io-group'>): Action {
  const types = items.map(({ type }) => type);
  return (frame) => {
    const statement = frame.image.statements.at(-1) as Statement;
    const transfer = statement.transfer as NamelistReader | NamelistWriter;
    const access = namelistAccess(frame.image, types);
    let item: Item | undefined;
    attempt(frame, statement, () => {
      item = transfer.kind === 'namelist-reader' ? readGroup(transfer, access) : writeGroup(transfer, access);
    });
    const chosen = items.find(({ type }) => item && extendsType(item.type, type));
    for (const variable of items) bind(frame, variable, variable === chosen ? (item as Reference) : undefined);
    if (!chosen) frame.pc = target;
  };
}

export function prepareChild({ phase, arguments: given, target }: SerialInstructionOf<'io-child'>): Action {
  const [status, message] = [given.iostat, given.iomsg].map(prepareExpression);
  const begin = (frame: Frame, statement: Statement): void => {
    const { image } = frame;
    const { transfer, unit = INTERNAL_UNIT } = statement;
    const { records, iotype = '', values = [] } = beginChild(transfer as Transfer) ?? {};
    const options = { ...image.units.connected.get(unit)?.options, advance: 'child' };
    statement.child = records ? { ...records, options } : transfer;
    const list = vectorOf(values);
    const bound: Record<string, Value> = { unit, iotype, v_list: list, iostat: 0, iomsg: ' '.repeat(MESSAGE_LENGTH) };
    for (const [name, { variable, type }] of Object.entries(given))
      bind(
        frame,
        variable,
        newCopy(image, name, describeValue(mapElements(bound[name], conversion(type, type)), type)),
      );
  };
  const end = (frame: Frame, statement: Statement): void => {
    statement.child = undefined;
    if (Number(status(frame)) !== 0) throw new Condition(Number(status(frame)), (message(frame) as string).trimEnd());
  };
  return (frame) => {
    const statement = frame.image.statements.at(-1) as Statement;
    attempt(frame, statement, () => (phase === 'begin' ? begin : end)(frame, statement));
    if (statement.condition) frame.pc = target;
  };
}

function prepareOutputs({ statement, specifiers }: Begin): Map<string, Locator> {
  const outputs = Object.entries(specifiers).filter(
    ([keyword, given]) => given && roleOf(statement, keyword) === 'output',
  );
  return new Map(outputs.map(([keyword, given]) => [keyword, prepareDesignator(given as Designator)]));
}

/** To end the program over a file that a skipped command would have made would pass all that follows unchecked. */
function unhandled({ image }: Frame, message: string): Error {
  if (!image.units.system.hasSkippedCommand) return new ErrorCondition(message);
  return new Unsupported(`${message}, perhaps because a shell command was skipped`);
}

export function prepareEnd({ err, end, eor }: SerialInstructionOf<'io-end'>): Action {
  let outputs: Map<string, Locator> | undefined;
  return (frame) => {
    const statement = frame.image.statements.pop() as Statement;
    const { transfer, sharesTransfer, start } = statement;
    outputs ??= prepareOutputs(frame.procedure.instructions[start] as Begin);
    if (transfer && !sharesTransfer) attempt(frame, statement, () => finishTransfer(transfer));
    const { condition } = statement;
    if (transfer && !sharesTransfer && condition && condition.status > 0) abandonTransfer(transfer);
    const answers: Answers = { ...statement.answers, iostat: condition?.status ?? 0, iomsg: condition?.message };
    if (transfer?.kind === 'formatted-reader') answers.size = transfer.record.transferred;
    if (transfer?.kind === 'length-counter') answers.iolength = transfer.total;
    for (const [keyword, locate] of outputs) {
      const answer = answers[keyword];
      if (answer !== undefined) store(frame.image, locate(frame), answer);
    }
    if (condition === undefined) return;
    const target = condition.status === END_OF_FILE ? end : condition.status === END_OF_RECORD ? eor : err;
    if (target !== undefined) frame.pc = target;
    else if (!outputs.has('iostat')) throw unhandled(frame, condition.message);
  };
}
