// Reading and writing the records of files, laid out as gfortran lays them out.
import { bytesOf, fromUtf8, textOf, toUtf8 } from '../../bytes.js';
import { INTEGER, type IntrinsicType, type Scalar } from '../../core/types.js';
import { fromBytes, storageBytes, toBytes } from '../representation.js';
import { lengthOf } from '../values.js';
import { Condition, DIRECT_OVERFLOW, endOfFile, endOfRecord, OPTION_CONFLICT, SHORT_RECORD } from './conditions.js';
import type { Reader, RecordSink, RecordSource, Writer } from './transfer.js';
import type { Unit } from './units.js';

/** An unformatted sequential record has its length before and after it. */
const MARKER: IntrinsicType = INTEGER;

function inByteOrder({ options: { convert } }: Unit, bytes: Uint8Array, { kind }: IntrinsicType): Uint8Array {
  if (convert !== 'big_endian' && convert !== 'swap') return bytes;
  for (let at = 0; at < bytes.length; at += kind) bytes.subarray(at, at + kind).reverse();
  return bytes;
}

const encode = (unit: Unit, value: Scalar, type: IntrinsicType): string =>
  textOf(inByteOrder(unit, toBytes(value, type, lengthOf(value)), type));

function decode(unit: Unit, position: number, type: IntrinsicType, length = 0): Scalar {
  const bytes = bytesOf(unit.file.read(position, position + storageBytes(type, length)));
  return fromBytes(new DataView(inByteOrder(unit, bytes, type).buffer), 0, type, length);
}

function put(unit: Unit, text: string): void {
  if (unit.write !== undefined) return unit.write(text);
  const { file, position, options } = unit;
  file.write(position, text);
  unit.position += text.length;
  if (options.access === 'sequential' || (options.access === 'stream' && options.form === 'formatted'))
    file.truncate(unit.position);
}

export function finishRecord(unit: Unit): void {
  if (unit.isMidRecord) unit.position++;
  unit.isMidRecord = false;
}

function filled(record: string, { recordLength = 0 }: Unit, padding: string): string {
  if (record.length > recordLength)
    throw new Condition(DIRECT_OVERFLOW, 'Write exceeds length of DIRECT access record');
  return record.padEnd(recordLength, padding);
}

function requireMore(unit: Unit): void {
  if (unit.file.reaches(unit.position + 1)) return;
  if (unit.options.access === 'direct') throw new Condition(OPTION_CONFLICT, 'Non-existing record number');
  unit.isAfterEnd = unit.options.access === 'sequential';
  throw endOfFile();
}

export function unitSink(unit: Unit): RecordSink {
  const { recordLength = Infinity, options } = unit;
  return (text, ends) => {
    if (text.length > recordLength) throw endOfRecord();
    if (options.access === 'direct') return put(unit, filled(text, unit, ' '));
    // The newline goes in at once, so that the file is whole however the program ends.
    unit.isMidRecord = !ends && unit.write === undefined && options.access === 'sequential';
    put(unit, ends || unit.isMidRecord ? `${text}\n` : text);
    if (unit.isMidRecord) unit.position--;
  };
}

export function unitSource(unit: Unit): RecordSource {
  const { file, recordLength = 0, options } = unit;
  const isDirect = options.access === 'direct';
  const isUtf8 = options.encoding === 'utf-8';
  let record: string | undefined;
  const recordEnd = (): number => {
    requireMore(unit);
    return isDirect ? unit.position + recordLength : file.lineEnd(unit.position);
  };
  const peek = (): string => {
    if (record !== undefined) return record;
    const text = file.read(unit.position, recordEnd()).replace(/\r$/, '');
    return (record = isUtf8 ? fromUtf8(text) : text);
  };
  return {
    peek,
    skip(count) {
      if (count === 0) return;
      const skipped = peek().slice(0, count);
      unit.position += (isUtf8 ? toUtf8(skipped) : skipped).length;
      record = undefined;
    },
    advance() {
      const end = recordEnd();
      unit.position = isDirect ? end : Math.min(end + 1, file.size);
      record = undefined;
    },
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
    if (text.length > length) throw endOfRecord();
    define(current++, text);
  };
}

export function unformattedWriter(unit: Unit): Writer {
  let record = '';
  return {
    put: (value, type) => void (record += encode(unit, value, type)),
    finish() {
      const { access } = unit.options;
      const marker = access === 'sequential' ? encode(unit, record.length, MARKER) : '';
      put(unit, access === 'direct' ? filled(record, unit, '\0') : marker + record + marker);
    },
  };
}

export function unformattedReader(unit: Unit): Reader {
  const { access } = unit.options;
  let end = access === 'direct' ? unit.position + (unit.recordLength ?? 0) : Infinity;
  const finish = (): void => {
    if (access !== 'stream') unit.position = end + (access === 'direct' ? 0 : MARKER.kind);
  };
  const get = (type: IntrinsicType, length: number): Scalar => {
    const { position, file } = unit;
    const next = position + storageBytes(type, length);
    if (next > end) {
      finish();
      throw new Condition(SHORT_RECORD, 'I/O past end of record on unformatted file');
    }
    unit.position = file.reaches(next) ? next : Math.max(position, file.size);
    if (next > file.size) throw endOfFile();
    return decode(unit, position, type, length);
  };
  if (access !== 'stream') requireMore(unit);
  if (access === 'sequential') end = Math.max(0, get(MARKER, 0) as number) + unit.position;
  return { get, finish };
}

export function backspace(unit: Unit): void {
  finishRecord(unit);
  const { position, file, options, isAfterEnd } = unit;
  unit.isAfterEnd = false;
  if (options.access === 'stream' && options.form !== 'formatted')
    throw new Condition(OPTION_CONFLICT, 'Cannot BACKSPACE an unformatted stream file');
  if (isAfterEnd || position === 0) return;
  if (options.form === 'formatted') return void (unit.position = file.lineStart(position - 1));
  const isWhole = position >= 2 * MARKER.kind && position <= file.size;
  const start = isWhole ? position - (decode(unit, position - MARKER.kind, MARKER) as number) - 2 * MARKER.kind : -1;
  if (start < 0 || start > position) throw new Condition(SHORT_RECORD, 'Unformatted file structure has been corrupted');
  unit.position = start;
}
