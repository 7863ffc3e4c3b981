// Where formatted input comes from.
import { fromUtf8, toUtf8 } from '../../bytes.js';
import { Violation } from '../faults.js';
import { endOfFile } from './conditions.js';
import { lineEnd, readBytes } from './contents.js';
import { requireMore } from './records.js';
import type { Unit } from './units.js';

interface UnitSource {
  readonly kind: 'unit';
  readonly unit: Unit;
  /** The rest of the current record, once it has been looked at. */
  record: string | undefined;
}

interface InternalSource {
  readonly kind: 'internal';
  /** The first records, as far as they are defined. */
  readonly records: readonly string[];
  readonly count: number;
  current: number;
}

interface Parent {
  readonly source: Source;
  /** A child statement has read the end of the record, so the next child begins with the next record. */
  isSpent?: boolean;
}

/** A formatted statement's place in its record. Like `Remainder`, it is the source of the statement's children. */
export interface Cursor extends Parent {
  readonly kind: 'cursor';
  column: number;
  /** For SIZE=, which counts what children transfer too. */
  transferred: number;
}

/** What a list-directed statement has left of its record; undefined before the first. */
export interface Remainder extends Parent {
  readonly kind: 'remainder';
  rest: string | undefined;
}

export type Source = UnitSource | InternalSource | Cursor | Remainder;

export const unitSource = (unit: Unit): Source => ({ kind: 'unit', unit, record: undefined });
export const internalSource = (records: readonly string[], count = records.length): Source => ({
  kind: 'internal',
  records,
  count,
  current: 0,
});

function recordEnd(unit: Unit): number {
  requireMore(unit);
  const { options, position, recordLength = 0, file } = unit;
  return options.access === 'direct' ? position + recordLength : lineEnd(file, position);
}

function restOfRecord(unit: Unit): string {
  const text = readBytes(unit.file, unit.position, recordEnd(unit)).replace(/\r$/, '');
  return unit.options.encoding === 'utf-8' ? fromUtf8(text) : text;
}

function undefinedRecord({ current }: InternalSource): never {
  throw new Violation(`record ${current + 1} of the internal file is read while it is undefined`, '12.4');
}

/** The rest of the current record. Throws at the end of the file. */
export function peek(source: Source): string {
  switch (source.kind) {
    case 'unit':
      return (source.record ??= restOfRecord(source.unit));
    case 'internal':
      if (source.current >= source.count) throw endOfFile();
      return source.records[source.current] ?? undefinedRecord(source);
    case 'cursor':
      return peek(source.source).slice(source.column);
    case 'remainder':
      return source.rest ?? '';
  }
}

/** Moves within the record. */
export function skip(source: Source, count: number): void {
  if (source.kind === 'cursor') source.column += count;
  else if (source.kind === 'remainder') source.rest = source.rest?.slice(count);
  else if (source.kind === 'unit' && count > 0) {
    const skipped = peek(source).slice(0, count);
    source.unit.position += (source.unit.options.encoding === 'utf-8' ? toUtf8(skipped) : skipped).length;
    source.record = undefined;
  }
}

export function followingRecord({ source, rest }: Remainder): string {
  if (rest !== undefined) advance(source);
  return peek(source);
}

/** Moves to the next record. */
export function advance(source: Source): void {
  if ('source' in source) source.isSpent = false;
  switch (source.kind) {
    case 'unit': {
      const { unit } = source;
      const end = recordEnd(unit);
      unit.position = unit.options.access === 'direct' ? end : Math.min(end + 1, unit.file.size);
      source.record = undefined;
      return;
    }
    case 'internal':
      peek(source);
      source.current++;
      return;
    case 'cursor':
      advance(source.source);
      source.column = 0;
      return;
    case 'remainder':
      source.rest = followingRecord(source);
  }
}
