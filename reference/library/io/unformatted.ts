// Unformatted transfer (12.6.4.5.2), in records laid out as gfortran lays them out.
import type { IntrinsicType, Scalar } from '../../core/types.js';
import { storageBytes } from '../representation.js';
import { Condition, endOfFile, SHORT_RECORD } from './conditions.js';
import { reaches } from './contents.js';
import { decode, encode, filled, MARKER, put, requireMore } from './records.js';
import type { Unit } from './units.js';

export interface UnformattedWriter {
  readonly kind: 'unformatted-writer';
  readonly unit: Unit;
  record: string;
}

export interface UnformattedReader {
  readonly kind: 'unformatted-reader';
  readonly unit: Unit;
  /** Where the record's data end. */
  end: number;
}

export const unformattedWriter = (unit: Unit): UnformattedWriter => ({ kind: 'unformatted-writer', unit, record: '' });

export function putUnformatted(writer: UnformattedWriter, value: Scalar, type: IntrinsicType): void {
  writer.record += encode(writer.unit, value, type);
}

export function finishUnformattedWrite({ unit, record }: UnformattedWriter): void {
  const { access } = unit.options;
  if (access === 'sequential' && record.length > (unit.recordLength ?? Infinity))
    throw new Condition(SHORT_RECORD, 'the record is longer than RECL= allows');
  const marker = access === 'sequential' ? encode(unit, record.length, MARKER) : '';
  put(unit, access === 'direct' ? filled(record, unit, '\0') : marker + record + marker);
}

export function unformattedReader(unit: Unit): UnformattedReader {
  const { access } = unit.options;
  const end = access === 'direct' ? unit.position + (unit.recordLength ?? 0) : Infinity;
  const reader: UnformattedReader = { kind: 'unformatted-reader', unit, end };
  if (access !== 'stream') requireMore(unit);
  if (access === 'sequential') reader.end = Math.max(0, getUnformatted(reader, MARKER, 0) as number) + unit.position;
  return reader;
}

export function getUnformatted(reader: UnformattedReader, type: IntrinsicType, length: number): Scalar {
  const { unit, end } = reader;
  const { position, file } = unit;
  const next = position + storageBytes(type, length);
  if (next > end) {
    finishUnformattedRead(reader);
    throw new Condition(SHORT_RECORD, 'I/O past end of record on unformatted file');
  }
  unit.position = reaches(file, next) ? next : Math.max(position, file.size);
  if (next > file.size) throw endOfFile();
  return decode(unit, position, type, length);
}

export function finishUnformattedRead({ unit, end }: UnformattedReader): void {
  const { access } = unit.options;
  if (access !== 'stream') unit.position = end + (access === 'direct' ? 0 : MARKER.kind);
}
