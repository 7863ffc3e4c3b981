// Format control (13.4): descriptors are taken in turn, and each data edit descriptor meets an item.
import type { Complex, IntrinsicType, Scalar } from '../../core/types.js';
import { BAD_FORMAT, Condition, endOfRecord } from './conditions.js';
import { formatControl, nextEdit, type DataEdit, type FormatControl } from './format.js';
import { editInput } from './input-editing.js';
import { encoded, type Modes } from './modes.js';
import { editOutput, requireSuitable } from './output-editing.js';
import { endDraft, newDraft, place, type Draft, type Sink } from './sinks.js';
import { advance, peek, skip, type Cursor, type Source } from './sources.js';

export interface FormattedWriter {
  readonly kind: 'formatted-writer';
  readonly format: FormatControl;
  readonly modes: Modes;
  readonly record: Draft;
}

export interface FormattedReader {
  readonly kind: 'formatted-reader';
  readonly format: FormatControl;
  readonly modes: Modes;
  readonly record: Cursor;
  isPastEnd: boolean;
}

function control(code: string, count: number, record: Draft | Cursor, modes: Modes): void {
  if (code === '/') {
    for (let turn = 0; turn < count; turn++) {
      if (record.kind === 'cursor') advance(record);
      else endDraft(record, !modes.keepsRecord);
    }
  } else if (code === 'x' || code === 'tr') record.column += count;
  else if (code === 'tl') record.column = Math.max(0, record.column - count);
  else if (code === 't') record.column = Math.max(0, count - 1);
  else if (code === 'p') modes.scale = count;
  else if (code === '$') Object.assign(modes, { advancing: false, keepsRecord: true });
  else if (code[0] === 's') modes.plus = code === 'sp';
  else if (code[0] === 'b') modes.blanksAreZeros = code === 'bz';
  else if (code[0] === 'd') modes.comma = code === 'dc';
  else if (code[0] === 'r') modes.round = code[1];
}

/** Goes on to the next data edit descriptor or, with no item left, to where the format stops. */
export function nextDataEdit({ format, record, modes }: FormattedWriter | FormattedReader, hasItem: boolean): DataEdit {
  for (;;) {
    const edit = nextEdit(format);
    if (edit.kind === 'data') return edit;
    if (edit.kind === 'text') {
      if (record.kind === 'cursor') throw new Condition(BAD_FORMAT, 'a format for input contains a string');
      place(record, edit.text);
    } else if (edit.code === ':' && !hasItem) return { kind: 'data', code: ':' };
    else control(edit.code, edit.count, record, modes);
  }
}

export function formattedWriter(format: string, sink: Sink, modes: Modes): FormattedWriter {
  return { kind: 'formatted-writer', format: formatControl(format), modes, record: newDraft(sink) };
}

export function putFormatted(writer: FormattedWriter, value: Scalar, type: IntrinsicType): void {
  const { record, modes } = writer;
  const parts = type.base === 'complex' ? [(value as Complex).re, (value as Complex).im] : [value];
  for (const part of parts)
    place(record, encoded(editOutput(nextDataEdit(writer, true), part, type, modes), type, modes));
}

export function finishFormattedWrite(writer: FormattedWriter): void {
  nextDataEdit(writer, false);
  endDraft(writer.record, writer.modes.advancing);
}

export function formattedReader(format: string, source: Source, modes: Modes): FormattedReader {
  const record: Cursor = { kind: 'cursor', source, column: 0, transferred: 0 };
  if ('source' in source && source.isSpent) advance(source);
  return { kind: 'formatted-reader', format: formatControl(format), modes, record, isPastEnd: false };
}

/** A child leaves the record to its parent. */
function endRecord({ record, modes }: FormattedReader): never {
  if (modes.isChild) skip(record.source, record.column);
  else advance(record);
  throw endOfRecord();
}

function getPart(reader: FormattedReader, type: IntrinsicType, length: number): Scalar {
  const { record, modes } = reader;
  const edit = nextDataEdit(reader, true);
  requireSuitable(edit, type);
  const isText = type.base === 'character';
  const width = edit.width ?? length;
  if (width === 0 && !isText) throw new Condition(BAD_FORMAT, 'a field for input needs a positive width');
  const field = peek(record.source).slice(record.column, record.column + width);
  const separator = isText ? -1 : field.indexOf(modes.comma ? ';' : ',');
  record.column += separator < 0 ? width : separator + 1;
  for (let counter: Source = record; 'source' in counter; counter = counter.source) {
    if (counter.kind === 'cursor') counter.transferred += field.length;
  }
  const isShort = separator < 0 && field.length < width;
  if (isShort && !modes.pads) endRecord(reader);
  reader.isPastEnd ||= isShort && !modes.advancing;
  const text = isText ? field.padEnd(width) : separator < 0 ? field : field.slice(0, separator);
  return editInput(edit, text, type, length, modes);
}

export function getFormatted(reader: FormattedReader, type: IntrinsicType, length: number): Scalar {
  if (reader.isPastEnd) endRecord(reader);
  return type.base === 'complex'
    ? { re: getPart(reader, type, 0) as number, im: getPart(reader, type, 0) as number }
    : getPart(reader, type, length);
}

export function finishFormattedRead(reader: FormattedReader): void {
  if (reader.isPastEnd) endRecord(reader);
  nextDataEdit(reader, false);
  const { source, column } = reader.record;
  if (reader.modes.advancing) advance(source);
  else skip(source, column);
}
