// Namelist formatting (13.11). The layout of output is gfortran's, and input may also use $GROUP ... $END.
import type { IntrinsicType, Scalar, Type } from '../../core/types.js';
import { describeSubscripts, sizeOf, tripCount } from '../values.js';
import { BAD_VALUE, Condition } from './conditions.js';
import { listField, listValue, QUOTED } from './list-directed.js';
import type { Modes } from './modes.js';
import { send, type Sink } from './sinks.js';
import { advance, peek, type Source } from './sources.js';

/** A variable, or a part of one. */
export interface Item {
  readonly type: Type;
  readonly length: number;
  readonly lower: readonly number[];
  readonly shape: readonly number[];
  /** By position in array element order. */
  element(position: number): Item;
  component(index: number): Item;
  substring(first: number, length: number): Item;
  load(): Scalar;
  store(value: Scalar): void;
}

export interface Group {
  readonly name: string;
  readonly items: ReadonlyMap<string, Item>;
}

const VALUES_IN_RECORD = 6;

const elementsIn = (item: Item): Item[] => Array.from({ length: sizeOf(item.shape) }, (_, at) => item.element(at));

function writeItem(name: string, item: Item, sink: Sink, modes: Modes): void {
  const { type } = item;
  if (type.base === 'derived') {
    return elementsIn(item).forEach((element, position) =>
      type.definition.components.forEach((component, index) =>
        writeItem(
          `${name}${describeSubscripts(item, position)}%${component.name}`,
          element.component(index),
          sink,
          modes,
        ),
      ),
    );
  }
  const separator = modes.comma ? ';' : ',';
  const fields = elementsIn(item).map((element) => listField(element.load(), type, modes));
  let [record, filled] = [` ${name.toUpperCase()}=`, 1];
  for (let [at, count] = [0, 1]; at < fields.length; at++, count++) {
    const field = type.base === 'complex' ? fields[at].trimStart() : fields[at];
    if (fields[at] === fields[at + 1]) continue;
    const isFlushLeft = type.base === 'integer' || (type.base === 'real' && count > 1);
    record += `${count > 1 ? ` ${count}*` : ''}${isFlushLeft ? field.trimStart().padEnd(field.length) : field}${separator}`;
    count = 0;
    filled += type.base === 'complex' ? 2 : 1;
    if (filled < VALUES_IN_RECORD) continue;
    send(sink, record, true);
    [record, filled] = [' ', 0];
  }
  send(sink, record, true);
}

export function writeNamelist({ name, items }: Group, sink: Sink, modes: Modes): void {
  send(sink, `&${name.toUpperCase()}`, true);
  for (const [each, item] of items) writeItem(each, item, sink, { ...modes, delimiter: modes.delimiter ?? '"' });
  send(sink, ' /', true);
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
function qualified(item: Item, qualifier: string, isLast: boolean, designator: string): Item[] {
  const { type, lower, shape } = item;
  if (qualifier[0] === '%') {
    const index =
      type.base === 'derived' ? type.definition.components.findIndex(({ name }) => `%${name}` === qualifier) : -1;
    if (index < 0) refuse(`Cannot match namelist object name ${designator}`);
    return elementsIn(item).map((element) => element.component(index));
  }
  const subscripts = qualifier.slice(1, -1).split(/[,;]/);
  if (shape.length === 0 && type.base === 'character' && subscripts.length === 1) {
    const indices = indicesOf(subscripts[0], 1, item.length, designator);
    return [item.substring(indices[0], indices.length)];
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
    ? elementsIn(item).slice(positions[0])
    : positions.map((at) => item.element(at));
}

function scalarsIn(item: Item): Item[] {
  const { type } = item;
  if (type.base !== 'derived') return elementsIn(item);
  return elementsIn(item).flatMap((element) =>
    type.definition.components.flatMap((_, index) => scalarsIn(element.component(index))),
  );
}

function targetsOf({ items }: Group, designator: string): Item[] {
  const [name, ...qualifiers] = designator.match(/%?\w+|\([^)]*\)/g) ?? [''];
  const whole = items.get(name) ?? refuse(`Cannot match namelist object name ${name}`);
  return qualifiers
    .reduce(
      (found, qualifier, at) =>
        found.flatMap((item) => qualified(item, qualifier, at === qualifiers.length - 1, designator)),
      [whole],
    )
    .flatMap(scalarsIn);
}

export function readNamelist(group: Group, source: Source, modes: Modes): void {
  const separator = modes.comma ? ';' : ',';
  const opening = new RegExp(`^[^!]*?[&$]${group.name}(?![\\w])`, 'i');
  const plain = new RegExp(`^[^\\s/!&$${separator}]*`);
  while (!opening.test(peek(source))) advance(source);
  let rest = peek(source).replace(opening, '');
  const nextRecord = (): string => (advance(source), peek(source));
  const take = (pattern: RegExp): string | undefined => {
    const found = pattern.exec(rest)?.[0];
    rest = rest.slice(found?.length);
    return found;
  };
  const takeValue = (): string => {
    const pattern = /^['"]/.test(rest) ? QUOTED : rest[0] === '(' ? /^\([^)]*\)/ : plain;
    while (!pattern.test(rest)) rest += nextRecord();
    return take(pattern) ?? '';
  };

  let targets: Item[] = [];
  let [next, isAfterValue] = [0, false];
  for (;;) {
    while (/^\s*(!|$)/.test(rest)) rest = nextRecord();
    rest = rest.trimStart();
    if (take(/^(\/|[&$](end)?)/i)) return advance(source);
    const designator = take(/^[a-z]\w*(\s*\([-+\d\s:,;]*\)|%\w+)*\s*=/i);
    if (designator) {
      [targets, next, isAfterValue] = [targetsOf(group, designator.slice(0, -1).trim().toLowerCase()), 0, false];
    } else if (rest[0] === separator) {
      rest = rest.slice(1);
      next += isAfterValue ? 0 : 1;
      isAfterValue = false;
    } else {
      const repeats = parseInt(take(/^\d+\*/) ?? '1');
      const token = takeValue();
      if (next + repeats > targets.length) refuse(`Cannot match namelist object name ${token}`);
      for (const target of targets.slice(next, (next += repeats))) {
        if (token !== '') target.store(listValue(token, target.type as IntrinsicType, modes));
      }
      isAfterValue = true;
    }
  }
}
