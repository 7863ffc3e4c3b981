// OPEN, CLOSE, INQUIRE and the positioning statements (12.5, 12.8 to 12.10).
import type { Scalar } from '../../core/types.js';
import { BAD_OPTION, Condition, NO_FILE } from './conditions.js';
import { backspace } from './records.js';
import { findFile, type File, type Unit, type Units } from './units.js';

/** The values of a statement's specifiers, by keyword. */
export type Specifiers = Readonly<Partial<Record<string, Scalar>>>;
/** The values for the specifiers that a statement defines. */
export type Answers = Partial<Record<string, Scalar>>;

const FIRST_NEW_UNIT = -10;
const LONGEST_RECORD = 2 ** 30;

const choices: Record<string, string> = {
  access: 'sequential direct stream append',
  form: 'formatted unformatted',
  action: 'readwrite read write',
  status: 'unknown old new replace scratch keep delete',
  position: 'asis rewind append',
  advance: 'yes no',
  blank: 'null zero',
  decimal: 'point comma',
  delim: 'none apostrophe quote',
  pad: 'yes no',
  round: 'processor_defined up down zero nearest compatible',
  sign: 'processor_defined plus suppress',
};

/** The specifiers that choose among words, in lower case. */
export function optionsOf(specifiers: Specifiers): Record<string, string> {
  const options: Record<string, string> = {};
  for (const [keyword, value] of Object.entries(specifiers)) {
    if (!(keyword in choices) || typeof value !== 'string') continue;
    options[keyword] = value.trimEnd().toLowerCase();
    if (choices[keyword].split(' ').includes(options[keyword])) continue;
    throw new Condition(BAD_OPTION, `${keyword.toUpperCase()}= cannot be "${value.trimEnd()}"`);
  }
  return options;
}

const fileName = ({ file }: Specifiers): string | undefined => (file as string | undefined)?.trimEnd();

function openFile({ system }: Units, name: string, status: string | undefined): File {
  const existing = findFile(system, name);
  if (status === 'old' && !existing)
    throw new Condition(NO_FILE, `Cannot open file '${name}': No such file or directory`);
  if (status === 'new' && existing) throw new Condition(BAD_OPTION, `Cannot open file '${name}': File exists`);
  const file = existing ?? { text: '' };
  if (status === 'replace') file.text = '';
  system.files.set(name, file);
  return file;
}

function open(units: Units, specifiers: Specifiers): Answers {
  const { connected } = units;
  let number = Number(specifiers.unit ?? FIRST_NEW_UNIT);
  while (specifiers.unit === undefined && connected.has(number)) number--;
  const given = optionsOf(specifiers);
  const current = connected.get(number);
  if (current && given.status !== 'scratch' && (fileName(specifiers) ?? current.name) === current.name) {
    Object.assign(current.options, given);
    return {};
  }
  const name = given.status === 'scratch' ? undefined : (fileName(specifiers) ?? `fort.${number}`);
  const access = given.access === undefined || given.access === 'append' ? 'sequential' : given.access;
  if (access === 'direct' && !(Number(specifiers.recl) > 0))
    throw new Condition(BAD_OPTION, 'direct access needs a positive RECL=');
  const file = name === undefined ? { text: '' } : openFile(units, name, given.status);
  connected.set(number, {
    name,
    file,
    options: { form: access === 'sequential' ? 'formatted' : 'unformatted', action: 'readwrite', ...given, access },
    recordLength: specifiers.recl === undefined ? undefined : Number(specifiers.recl),
    position: given.position === 'append' || given.access === 'append' ? file.text.length : 0,
  });
  return { newunit: number };
}

/** A unit that was never opened is connected to `fort.N` on first use. */
export function unitNumbered(units: Units, number: number, form = 'formatted'): Unit {
  if (!units.connected.has(number)) {
    if (number < 0) throw new Condition(BAD_OPTION, `unit ${number} is not connected`);
    open(units, { unit: number, form });
  }
  return units.connected.get(number) as Unit;
}

function close({ connected, system }: Units, specifiers: Specifiers): Answers {
  const name = connected.get(Number(specifiers.unit))?.name;
  if (optionsOf(specifiers).status === 'delete' && name !== undefined) system.files.set(name, undefined);
  connected.delete(Number(specifiers.unit));
  return {};
}

function inquire({ connected, system }: Units, specifiers: Specifiers): Answers {
  const name = fileName(specifiers);
  const isAsked = ([number, unit]: [number, Unit]): boolean =>
    name === undefined ? number === Number(specifiers.unit) : unit.name === name;
  const [number, unit] = [...connected].find(isAsked) ?? [-1, undefined];
  const file = unit?.file ?? (name === undefined ? undefined : findFile(system, name));
  const answers: Answers = {
    exist: file !== undefined || Number(specifiers.unit) >= 0,
    opened: unit !== undefined,
    number,
    named: (unit?.name ?? name) !== undefined,
    name: unit?.name ?? name,
    size: file?.text.length ?? -1,
    recl: unit ? (unit.recordLength ?? LONGEST_RECORD) : -1,
    pos: unit && unit.position + 1,
    nextrec: unit?.recordLength && Math.ceil(unit.position / unit.recordLength) + 1,
  };
  for (const [keyword, words] of Object.entries(choices)) {
    answers[keyword] = unit ? (unit.options[keyword] ?? words.split(' ')[0]).toUpperCase() : 'UNDEFINED';
  }
  const { access, form, action } = unit?.options ?? {};
  const holding = [access, form, action, ...(action === 'readwrite' ? ['read', 'write'] : [])];
  for (const word of `${choices.access} ${choices.form} ${choices.action}`.split(' ')) {
    answers[word] = unit ? (holding.includes(word) ? 'YES' : 'NO') : 'UNKNOWN';
  }
  return answers;
}

const positioning =
  (move: (unit: Unit) => void) =>
  (units: Units, { unit }: Specifiers): Answers => {
    move(unitNumbered(units, Number(unit)));
    return {};
  };

export const fileStatements = {
  open,
  close,
  inquire,
  backspace: positioning(backspace),
  rewind: positioning((unit) => Object.assign(unit, { position: 0, isAfterEnd: false })),
  endfile: positioning((unit) => {
    unit.file.text = unit.file.text.slice(0, unit.position);
    unit.isAfterEnd = true;
  }),
  flush: positioning(() => undefined),
};
