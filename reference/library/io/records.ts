// Reading and writing the records of files, laid out as gfortran lays them out.
import { bytesOf, textOf } from '../../bytes.js';
import { INTEGER, type IntrinsicType, type Scalar } from '../../core/types.js';
import { bytesOfKind, fromBytes, storageBytes, toBytes } from '../representation.js';
import { lengthOf } from '../values.js';
import { BAD_OPTION, Condition, DIRECT_OVERFLOW, endOfFile, OPTION_CONFLICT, SHORT_RECORD } from './conditions.js';
import { lineStart, reaches, readBytes, truncate, writeBytes } from './contents.js';
import type { Unit } from './units.js';

/** An unformatted sequential record has its length before and after it. */
export const MARKER: IntrinsicType = INTEGER;

function inByteOrder({ options: { convert } }: Unit, bytes: Uint8Array, { kind }: IntrinsicType): Uint8Array {
  if (convert !== 'big_endian' && convert !== 'swap') return bytes;
  for (let at = 0; at < bytes.length; at += bytesOfKind(kind)) bytes.subarray(at, at + bytesOfKind(kind)).reverse();
  return bytes;
}

export const encode = (unit: Unit, value: Scalar, type: IntrinsicType): string =>
  textOf(inByteOrder(unit, toBytes(value, type, lengthOf(value)), type));

export function decode(unit: Unit, position: number, type: IntrinsicType, length = 0): Scalar {
  const bytes = bytesOf(readBytes(unit.file, position, position + storageBytes(type, length)));
  return fromBytes(new DataView(inByteOrder(unit, bytes, type).buffer), 0, type, length);
}

export function put(unit: Unit, text: string): void {
  const { file, position, options } = unit;
  const { device } = file;
  if (device?.kind === 'output') device.outside.write(device.stream, device.image, text);
  if (device) return;
  writeBytes(file, position, text);
  unit.position += text.length;
  if (options.access === 'sequential' || (options.access === 'stream' && options.form === 'formatted'))
    truncate(file, unit.position);
}

export function finishRecord(unit: Unit): void {
  if (unit.ahead !== undefined) unit.position += unit.ahead.length + 1;
  unit.ahead = undefined;
}

export function filled(record: string, { recordLength = 0 }: Unit, padding: string): string {
  if (record.length > recordLength)
    throw new Condition(DIRECT_OVERFLOW, 'Write exceeds length of DIRECT access record');
  return record.padEnd(recordLength, padding);
}

export function requireMore(unit: Unit): void {
  if (reaches(unit.file, unit.position + 1)) return;
  if (unit.options.access === 'direct') throw new Condition(BAD_OPTION, 'Non-existing record number');
  unit.isAfterEnd = unit.options.access === 'sequential';
  throw endOfFile();
}

export function backspace(unit: Unit): void {
  finishRecord(unit);
  const { position, file, options, isAfterEnd } = unit;
  unit.isAfterEnd = false;
  if (options.access === 'stream' && options.form !== 'formatted')
    throw new Condition(OPTION_CONFLICT, 'Cannot BACKSPACE an unformatted stream file');
  if (isAfterEnd || position === 0) return;
  if (options.form === 'formatted') return void (unit.position = lineStart(file, position - 1));
  const isWhole = position >= 2 * MARKER.kind && position <= file.size;
  const start = isWhole ? position - (decode(unit, position - MARKER.kind, MARKER) as number) - 2 * MARKER.kind : -1;
  if (start < 0 || start > position) throw new Condition(SHORT_RECORD, 'Unformatted file structure has been corrupted');
  unit.position = start;
}
