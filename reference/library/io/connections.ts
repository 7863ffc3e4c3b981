// OPEN, CLOSE and the positioning statements (12.5, 12.8, 12.9).
import { BAD_OPTION, BAD_UNIT, CANNOT_FLUSH, Condition, OPTION_CONFLICT } from './conditions.js';
import { newFile, truncate } from './contents.js';
import { closeFile, deleteFile, openFile, statusOf } from './files.js';
import { backspace, finishRecord } from './records.js';
import { FORMATTING_MODES, optionsOf, type Answers, type Specifiers } from './specifiers.js';
import { deviceNamed, LARGEST_UNIT, type Unit, type Units } from './units.js';

const FIRST_NEW_UNIT = -10;

/** The system ends a name at a null character. */
export const fileName = ({ file }: Specifiers): string | undefined =>
  (file as string | undefined)?.trimEnd().split('\0')[0];

function refuse(message: string, status = OPTION_CONFLICT): never {
  throw new Condition(status, message);
}

function requireAgreement(options: Record<string, string>): void {
  const mode = options.form === 'unformatted' && [...FORMATTING_MODES, 'encoding'].find((key) => key in options);
  if (mode) refuse(`an unformatted file takes no ${mode.toUpperCase()}=`);
  if (options.access === 'direct' && (options.position ?? 'asis') !== 'asis')
    refuse('direct access takes no POSITION=');
}

/** OPEN of the file that a unit has already changes its modes, and no more (12.5.6.2). */
function reopen(unit: Unit, given: Record<string, string>, recordLength: number | undefined): void {
  const fixed = ['access', 'form', 'action'].find((key) => key in given && given[key] !== unit.options[key]);
  if (fixed) refuse(`Cannot change ${fixed.toUpperCase()} parameter in OPEN statement`, BAD_OPTION);
  if (recordLength !== undefined && recordLength !== unit.recordLength)
    refuse('RECL= cannot change while a unit is connected', BAD_OPTION);
  if (given.status === 'new' || given.status === 'replace')
    refuse('the unit is connected to this file already', BAD_OPTION);
  requireAgreement({ ...given, form: unit.options.form, access: unit.options.access });
  for (const mode of [...FORMATTING_MODES, 'encoding']) if (mode in given) unit.options[mode] = given[mode];
  if (given.position === 'rewind') rewind(unit);
  if (given.position === 'append') unit.position = unit.file.size;
}

function open(units: Units, specifiers: Specifiers): Answers {
  const { connected, system } = units;
  let number = Number(specifiers.unit ?? FIRST_NEW_UNIT);
  while (specifiers.unit === undefined && connected.has(number)) number--;
  if (number > LARGEST_UNIT) refuse(`there is no unit ${number}`, BAD_UNIT);
  const given = optionsOf(specifiers, 'OPEN');
  const { status } = given;
  const named = fileName(specifiers);
  const recordLength = specifiers.recl === undefined ? undefined : Number(specifiers.recl);
  const current = connected.get(number);
  if (number < 0 && specifiers.unit !== undefined && !current) refuse('Bad unit number in OPEN statement', BAD_OPTION);
  if (status === 'keep' || status === 'delete') refuse('Bad STATUS parameter in OPEN statement', BAD_OPTION);
  if (status === 'scratch' && named !== undefined) refuse('a scratch file cannot have a name');
  if (current && status !== 'scratch' && (named === undefined || statusOf(system, named).path === current.path)) {
    reopen(current, given, recordLength);
    return {};
  }
  if (specifiers.unit === undefined && named === undefined && status !== 'scratch') refuse('NEWUNIT= needs FILE=');
  const access = given.access === undefined || given.access === 'append' ? 'sequential' : given.access;
  const form = given.form ?? (access === 'sequential' ? 'formatted' : 'unformatted');
  requireAgreement({ ...given, access, form });
  if ((recordLength ?? (access === 'direct' ? 0 : 1)) <= 0)
    refuse('RECL= must be positive, and direct access needs it');

  if (current) close(units, { unit: number });
  const name = status === 'scratch' ? undefined : (named ?? `fort.${number}`);
  const pathless = name === undefined ? newFile() : deviceNamed(units, name);
  const { action = given.action ?? 'readwrite', ...opened }: Pick<Unit, 'file'> & { action?: string } = pathless
    ? { file: pathless }
    : openFile(system, name as string, status, given.action);
  connected.set(number, {
    name,
    ...opened,
    options: { ...given, form, access, action },
    recordLength,
    position: given.position === 'append' || given.access === 'append' ? opened.file.size : 0,
  });
  return { newunit: number };
}

/** A unit that was never opened is connected to `fort.N` on first use. */
export function unitNumbered(units: Units, number: number, form?: string): Unit {
  if (!units.connected.has(number)) {
    if (number < 0) refuse(`unit ${number} is not connected`, BAD_UNIT);
    open(units, { unit: number });
    (units.connected.get(number) as Unit).hasNoForm = true;
  }
  const unit = units.connected.get(number) as Unit;
  if (unit.hasNoForm && form) {
    unit.options.form = form;
    unit.hasNoForm = false;
  }
  return unit;
}

function close({ connected, system }: Units, specifiers: Specifiers): Answers {
  const { status = 'keep' } = optionsOf(specifiers, 'CLOSE');
  if (status !== 'keep' && status !== 'delete') refuse('Bad STATUS parameter in CLOSE statement', BAD_OPTION);
  const unit = connected.get(Number(specifiers.unit));
  connected.delete(Number(specifiers.unit));
  if (unit?.path === undefined) return {};
  closeFile(system, unit.path, unit.file);
  const error = status === 'delete' ? deleteFile(system, unit.name ?? '') : undefined;
  return error ? refuse(`File cannot be deleted: ${error.message}`, error.number) : {};
}

function rewind(unit: Unit): void {
  finishRecord(unit);
  Object.assign(unit, { position: 0, isAfterEnd: false });
  unit.options.position = 'rewind';
}

function endFile(unit: Unit): void {
  if (unit.options.action === 'read') refuse('ENDFILE needs a unit that is open to write');
  finishRecord(unit);
  truncate(unit.file, unit.position);
  unit.isAfterEnd = unit.options.access === 'sequential';
}

const positioning =
  (move: (unit: Unit) => void) =>
  (units: Units, specifiers: Specifiers): Answers => {
    const number = Number(specifiers.unit);
    // Only ENDFILE makes a file.
    if (move === rewind && !units.connected.has(number)) return {};
    const unit = move === endFile ? unitNumbered(units, number) : connectedUnit(units, specifiers);
    if (unit.options.access === 'direct') refuse('a file for direct access cannot be positioned');
    move(unit);
    return {};
  };

function connectedUnit({ connected }: Units, { unit }: Specifiers, status = BAD_UNIT): Unit {
  return connected.get(Number(unit)) ?? refuse(`unit ${Number(unit)} is not connected`, status);
}

export const connectionStatements = {
  open,
  close,
  backspace: positioning(backspace),
  rewind: positioning(rewind),
  endfile: positioning(endFile),
  // Nothing is buffered, and every transfer is over when its statement is.
  flush: (units: Units, specifiers: Specifiers): Answers => connectedUnit(units, specifiers, CANNOT_FLUSH) && {},
  wait: (): Answers => ({}),
};
