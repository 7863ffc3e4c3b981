// Namelist output (13.11.4), in gfortran's layout.
import type { IntrinsicType } from '../../core/types.js';
import { describeSubscripts } from '../values.js';
import { listField } from './list-directed.js';
import type { Modes } from './modes.js';
import { elementsIn, type Access, type Group, type Item } from './namelist.js';
import { endDraft, newDraft, place, send, type Draft, type Sink } from './sinks.js';

interface Entry {
  /** Absent for a further element of an array that a procedure writes. */
  readonly name?: string;
  readonly item: Item;
}

export interface NamelistWriter {
  readonly kind: 'namelist-writer';
  readonly modes: Modes;
  readonly record: Draft;
  /** What remains to be written, last first. */
  readonly entries: Entry[];
}

const VALUES_IN_RECORD = 6;

export function namelistWriter({ name, items }: Group, sink: Sink, modes: Modes): NamelistWriter {
  const record = newDraft(sink);
  place(record, `&${name.toUpperCase()}`);
  const entries = [...items].map(([name, item]) => ({ name, item })).reverse();
  return { kind: 'namelist-writer', modes: { ...modes, delimiter: modes.delimiter ?? '"' }, record, entries };
}

/** An internal file of one record takes the whole group. */
function beginLine(record: Draft, text: string): void {
  if (record.sink.kind === 'internal' && record.sink.count === 1) place(record, ' ');
  else endDraft(record);
  place(record, text);
}

function writeValues({ record, modes }: NamelistWriter, item: Item, access: Access): void {
  const type = item.type as IntrinsicType;
  const fields = elementsIn(item, access).map((element) => listField(access.load(element), type, modes));
  for (let [at, count, filled] = [0, 1, 1]; at < fields.length; at++, count++) {
    if (fields[at] === fields[at + 1]) continue;
    const field = type.base === 'complex' ? fields[at].trimStart() : fields[at];
    const isFlushLeft = type.base === 'integer' || (type.base === 'real' && count > 1);
    const value = isFlushLeft ? field.trimStart().padEnd(field.length) : field;
    place(record, `${count > 1 ? ` ${count}*` : ''}${value}${modes.comma ? ';' : ','}`);
    count = 0;
    filled += type.base === 'complex' ? 2 : 1;
    if (filled < VALUES_IN_RECORD) continue;
    beginLine(record, ' ');
    filled = 0;
  }
}

/** Writes as far as the next item that has a procedure, and gives that item. */
export function writeGroup(writer: NamelistWriter, access: Access): Item | undefined {
  const { entries, record, modes } = writer;
  const putFirst = (parts: Entry[]): void => parts.reverse().forEach((part) => entries.push(part));
  for (let entry; (entry = entries.pop());) {
    const { name, item } = entry;
    const { type } = item;
    if (type.base === 'derived' && !access.hasProcedure(item)) {
      putFirst(
        elementsIn(item, access).flatMap((element, position) =>
          type.definition.components.map((component, index) => ({
            name: `${name}${describeSubscripts(item, position)}%${component.name}`,
            item: access.component(element, index),
          })),
        ),
      );
      continue;
    }
    if (name === undefined) place(record, modes.comma ? ';' : ',');
    else beginLine(record, ` ${name.toUpperCase()}=`);
    if (type.base !== 'derived') {
      writeValues(writer, item, access);
      continue;
    }
    const [first, ...others] = elementsIn(item, access);
    putFirst(others.map((element) => ({ item: element })));
    if (first) return first;
  }
  return undefined;
}

export function finishNamelistWrite({ record, modes }: NamelistWriter): void {
  beginLine(record, ' /');
  send(record.sink, record.text, !modes.isChild);
}
