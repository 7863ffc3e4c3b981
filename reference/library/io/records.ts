// Reading and writing the records of files.
import type { IntrinsicType, Scalar } from '../../core/types.js';
import { fromBytes, storageBytes, toBytes } from '../representation.js';
import { lengthOf } from '../values.js';
import { BAD_OPTION, BAD_VALUE, Condition, END_OF_RECORD, endOfFile } from './conditions.js';
import type { Reader, RecordSink, RecordSource, Writer } from './transfer.js';
import { textOf, type Unit } from './units.js';

/** An unformatted sequential record has its length before and after it. */
const MARKER: IntrinsicType = { base: 'integer', kind: 4 };

const encode = (value: Scalar, type: IntrinsicType): string => textOf(toBytes(value, type, lengthOf(value)));

function decode(bytes: string, type: IntrinsicType, length: number): Scalar {
  return fromBytes(new DataView(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)).buffer), 0, type, length);
}

function put(unit: Unit, text: string): void {
  if (unit.write !== undefined) return unit.write(text);
  const { file, position, options } = unit;
  const truncates = options.access === 'sequential' || (options.access === 'stream' && options.form === 'formatted');
  unit.position += text.length;
  if (position === file.text.length) file.text += text;
  else
    file.text =
      file.text.slice(0, position).padEnd(position, '\0') + text + (truncates ? '' : file.text.slice(unit.position));
}

function filled(record: string, { recordLength = 0 }: Unit, padding: string): string {
  if (record.length > recordLength) throw new Condition(BAD_VALUE, 'Write exceeds length of DIRECT access record');
  return record.padEnd(recordLength, padding);
}

function requireMore(unit: Unit): void {
  while (unit.position >= unit.file.text.length) {
    if (unit.file.fill?.()) continue;
    if (unit.options.access === 'direct') throw new Condition(BAD_OPTION, 'Non-existing record number');
    unit.isAfterEnd = true;
    throw endOfFile();
  }
}

export function unitSink(unit: Unit): RecordSink {
  if (unit.options.access === 'direct') return (text) => put(unit, filled(text, unit, ' '));
  return (text, ends) => put(unit, ends ? `${text}\n` : text);
}

export function unitSource(unit: Unit): RecordSource {
  const { file, recordLength = 0 } = unit;
  const isDirect = unit.options.access === 'direct';
  const recordEnd = (): number => {
    requireMore(unit);
    if (isDirect) return unit.position + recordLength;
    for (;;) {
      const end = file.text.indexOf('\n', unit.position);
      if (end >= 0) return end;
      if (!file.fill?.()) return file.text.length;
    }
  };
  return {
    peek() {
      const end = recordEnd();
      return file.text.slice(unit.position, end).replace(/\r$/, '');
    },
    skip: (count) => void (unit.position = Math.min(unit.position + count, recordEnd())),
    advance: () => void (unit.position = Math.min(recordEnd() + (isDirect ? 0 : 1), file.text.length)),
  };
}

export function internalSource(records: readonly string[]): RecordSource {
  let current = 0;
  const peek = (): string => {
    if (current >= records.length) throw endOfFile();
    return records[current];
  };
  return { peek, skip: () => undefined, advance: () => void (peek(), current++) };
}

export function internalSink(
  count: number,
  length: number,
  define: (record: number, text: string) => void,
): RecordSink {
  let current = 0;
  return (text) => {
    if (current >= count) throw endOfFile();
    if (text.length > length) throw new Condition(END_OF_RECORD, 'End of record');
    define(current++, text);
  };
}

export function unformattedWriter(unit: Unit): Writer {
  let record = '';
  return {
    put: (value, type) => void (record += encode(value, type)),
    finish() {
      const { access } = unit.options;
      const marker = access === 'sequential' ? encode(record.length, MARKER) : '';
      put(unit, access === 'direct' ? filled(record, unit, '\0') : marker + record + marker);
    },
  };
}

export function unformattedReader(unit: Unit): Reader {
  const { access } = unit.options;
  let end = access === 'direct' ? unit.position + (unit.recordLength ?? 0) : Infinity;
  const get = (type: IntrinsicType, length: number): Scalar => {
    const next = unit.position + storageBytes(type, length);
    if (next > end) throw new Condition(BAD_VALUE, 'I/O past end of record on unformatted file');
    if (next > unit.file.text.length) throw endOfFile();
    return decode(unit.file.text.slice(unit.position, (unit.position = next)), type, length);
  };
  if (access !== 'stream') requireMore(unit);
  if (access === 'sequential') end = (get(MARKER, 0) as number) + unit.position;
  return {
    get,
    finish: () => void (access !== 'stream' && (unit.position = end + (access === 'direct' ? 0 : MARKER.kind))),
  };
}

export function backspace(unit: Unit): void {
  const { position, file, options, isAfterEnd } = unit;
  unit.isAfterEnd = false;
  if (isAfterEnd || position === 0) return;
  if (options.form === 'formatted') unit.position = position < 2 ? 0 : file.text.lastIndexOf('\n', position - 2) + 1;
  else
    unit.position -= (decode(file.text.slice(position - MARKER.kind, position), MARKER, 0) as number) + 2 * MARKER.kind;
}
