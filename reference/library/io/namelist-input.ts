// Namelist input (13.11.3), which may also use $GROUP ... $END.
import { ancestorNamed, type IntrinsicType } from '../../core/types.js';
import { sizeOf, tripCount } from '../values.js';
import { BAD_VALUE, Condition } from './conditions.js';
import { listValue, takeValue } from './list-directed.js';
import type { Modes } from './modes.js';
import { elementsIn, type Access, type Group, type Item } from './namelist.js';
import { followingRecord, type Remainder, type Source } from './sources.js';

export interface NamelistReader {
  readonly kind: 'namelist-reader';
  readonly modes: Modes;
  readonly record: Remainder;
  readonly group: Group;
  /** The effective items of the last designator, and which of them takes the next value. */
  targets: readonly Item[];
  next: number;
  isAfterValue: boolean;
}

function refuse(message: string): never {
  throw new Condition(BAD_VALUE, message);
}

/** The indices that `first:last:stride` or a single index selects. */
function indicesOf(text: string, lower: number, upper: number, designator: string): number[] {
  const given = text.split(':').map((part) => (part.trim() === '' ? undefined : Number(part)));
  const [first = lower, last = given.length === 1 ? first : upper, stride = 1] = given;
  const count = tripCount(last - first, stride);
  const isWithin = (index: number): boolean => Number.isInteger(index) && index >= lower && index <= upper;
  if (!(count > 0 && Number.isInteger(stride) && isWithin(first) && isWithin(first + (count - 1) * stride)))
    refuse(`Index out of range for namelist variable ${designator}`);
  return Array.from({ length: count }, (_, at) => first + at * stride);
}

/** Like other processors, lets the values after a last single element run on through the array. */
function qualified(item: Item, qualifier: string, isLast: boolean, designator: string, access: Access): Item[] {
  const { type, lower, shape } = item;
  if (qualifier[0] === '%') {
    const index =
      type.base === 'derived' ? type.definition.components.findIndex(({ name }) => `%${name}` === qualifier) : -1;
    if (index >= 0) return elementsIn(item, access).map((element) => access.component(element, index));
    const ancestor = type.base === 'derived' && ancestorNamed(type.definition, qualifier.slice(1));
    return ancestor ? [access.parent(item, ancestor)] : refuse(`Cannot match namelist object name ${designator}`);
  }
  const subscripts = qualifier.slice(1, -1).split(/[,;]/);
  if (shape.length === 0 && type.base === 'character' && subscripts.length === 1) {
    const indices = indicesOf(subscripts[0], 1, item.length, designator);
    return [access.substring(item, indices[0], indices.length)];
  }
  if (subscripts.length !== shape.length) refuse(`Bad number of subscripts for namelist variable ${designator}`);
  const positions = subscripts.reduce(
    (inner, text, at) =>
      indicesOf(text, lower[at], lower[at] + shape[at] - 1, designator).flatMap((index) =>
        inner.map((position) => position + (index - lower[at]) * sizeOf(shape.slice(0, at))),
      ),
    [0],
  );
  return isLast && !qualifier.includes(':')
    ? elementsIn(item, access).slice(positions[0])
    : positions.map((at) => access.element(item, at));
}

function scalarsIn(item: Item, access: Access): Item[] {
  const { type } = item;
  if (type.base !== 'derived' || access.hasProcedure(item)) return elementsIn(item, access);
  return elementsIn(item, access).flatMap((element) =>
    type.definition.components.flatMap((_, index) => scalarsIn(access.component(element, index), access)),
  );
}

function targetsOf({ items }: Group, designator: string, access: Access): Item[] {
  const [name, ...qualifiers] = designator.match(/%?\w+|\([^)]*\)/g) ?? [''];
  const whole = items.get(name) ?? refuse(`Cannot match namelist object name ${name}`);
  return qualifiers
    .reduce(
      (found, qualifier, at) =>
        found.flatMap((item) => qualified(item, qualifier, at === qualifiers.length - 1, designator, access)),
      [whole],
    )
    .flatMap((item) => scalarsIn(item, access));
}

export function namelistReader(group: Group, source: Source, modes: Modes): NamelistReader {
  const record: Remainder = { kind: 'remainder', source, rest: undefined };
  const opening = new RegExp(`^[^!]*?[&$]${group.name}(?![\\w])`, 'i');
  do record.rest = followingRecord(record);
  while (!opening.test(record.rest));
  record.rest = record.rest.replace(opening, '');
  return { kind: 'namelist-reader', modes, record, group, targets: [], next: 0, isAfterValue: false };
}

const DESIGNATOR = String.raw`^\s*[a-z]\w*(?:\s*\([-+\d\s:,;]*\)|%\w+)*\s*`;
const NAMING = new RegExp(`${DESIGNATOR}=`, 'i');
const LAST_WORD = new RegExp(`(${DESIGNATOR})(!.*)?$`, 'i');

/** Passes blank records and comments. Only the next record can tell whether a word at the end of this one is a name. */
function moveToText(record: Remainder): string {
  let rest = record.rest ?? '';
  while (/^\s*(!|$)/.test(rest)) rest = followingRecord(record);
  for (let word; (word = LAST_WORD.exec(rest));) rest = `${word[1]} ${followingRecord(record)}`;
  return (record.rest = rest);
}

/** Reads as far as the next item that has a procedure, and gives that item. */
export function readGroup(reader: NamelistReader, access: Access): Item | undefined {
  const { record, modes, group } = reader;
  const take = (pattern: RegExp): string | undefined => {
    const found = pattern.exec(record.rest ?? '')?.[0];
    record.rest = record.rest?.slice(found?.length);
    return found;
  };
  for (;;) {
    moveToText(record);
    if (take(/^\s*(\/|[&$](end)?)/i)) return undefined;
    const designator = take(NAMING);
    const { targets, next, isAfterValue } = reader;
    reader.isAfterValue = false;
    if (designator) {
      reader.targets = targetsOf(group, designator.slice(0, -1).trim().toLowerCase(), access);
      reader.next = 0;
    } else if (take(modes.comma ? /^\s*;/ : /^\s*,/)) {
      reader.next += isAfterValue ? 0 : 1;
    } else {
      reader.isAfterValue = true;
      if (targets[next]?.type.base === 'derived') return targets[reader.next++];
      take(/^\s*/);
      const repeats = parseInt(take(/^\d+\*/) ?? '1');
      const token = takeValue(record, true, modes.comma ? /^[^\s/!&$;]*/ : /^[^\s/!&$,]*/);
      if (repeats === 0) refuse('a repeat count cannot be zero');
      if (next + repeats > targets.length) refuse(`Cannot match namelist object name ${token}`);
      for (const target of targets.slice(next, (reader.next += repeats))) {
        if (token !== '') access.store(target, listValue(token, target.type as IntrinsicType, modes));
      }
    }
  }
}
