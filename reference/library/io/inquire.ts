// The INQUIRE statement (12.10).
import { fileName } from './connections.js';
import { statusOf } from './files.js';
import { choices, FORMATTING_MODES, type Answers, type Specifiers } from './specifiers.js';
import { LARGEST_UNIT, type Unit, type Units } from './units.js';

const LONGEST_RECORD = 2 ** 31 - 1;

const yesIf = (holds: boolean): string => (holds ? 'YES' : 'NO');

function positionOf({ options, position, file, isAfterEnd, ahead }: Unit): string {
  if (options.access === 'direct') return 'UNDEFINED';
  if (position === 0 && !isAfterEnd) return (options.position ?? 'asis').toUpperCase();
  if (ahead !== undefined || position >= file.size) return 'APPEND';
  return (options.position ?? 'asis') === 'asis' ? 'ASIS' : 'UNSPECIFIED';
}

function aboutConnection(unit: Unit): Answers {
  const { options, position, recordLength, file } = unit;
  const { access, form, action } = options;
  const answers: Answers = {};
  for (const [keyword, [usual]] of Object.entries(choices)) {
    const applies = form === 'formatted' || !FORMATTING_MODES.includes(keyword);
    answers[keyword] = applies ? (options[keyword] ?? usual).toUpperCase() : 'UNDEFINED';
  }
  for (const word of [...choices.access, ...choices.form]) answers[word] = yesIf(word === access || word === form);
  for (const word of choices.action) answers[word] = yesIf(action.includes(word));
  return {
    ...answers,
    encoding: form === 'formatted' ? (options.encoding === 'utf-8' ? 'UTF-8' : 'UNKNOWN') : 'UNDEFINED',
    position: positionOf(unit),
    size: file.size - Number(unit.ahead !== undefined),
    recl: access === 'stream' ? -2 : (recordLength ?? LONGEST_RECORD),
    pos: position + 1,
    nextrec: access === 'direct' ? Math.ceil(position / (recordLength ?? 1)) + 1 : 0,
  };
}

export function inquire({ connected, system }: Units, specifiers: Specifiers): Answers {
  const name = fileName(specifiers);
  const status = name === undefined ? undefined : statusOf(system, name);
  const [number, unit] = [...connected].find(([each, { path }]) =>
    status ? path === status.path : each === Number(specifiers.unit),
  ) ?? [-1];
  const exist =
    unit !== undefined ||
    (status ? status.kind !== 'missing' : Number(specifiers.unit) >= 0 && Number(specifiers.unit) <= LARGEST_UNIT);
  const named = (name ?? unit?.name) !== undefined;
  const general = { exist, opened: unit !== undefined, number, named, name: name ?? unit?.name, pending: false };
  if (unit) return { ...general, ...aboutConnection(unit) };

  const answers: Answers = { ...general, size: status?.size ?? -1, recl: -1 };
  for (const keyword of Object.keys(choices)) answers[keyword] = 'UNDEFINED';
  for (const word of [...choices.access, ...choices.form, ...choices.action, 'encoding']) answers[word] = 'UNKNOWN';
  if (!status) return answers;
  const [read, write] = [exist && !status.unreadable, exist && !status.unwritable];
  return { ...answers, read: yesIf(read), write: yesIf(write), readwrite: yesIf(read && write) };
}
