// Where formatted output goes.
import { endOfFile, endOfRecord } from './conditions.js';
import { filled, put } from './records.js';
import type { Unit } from './units.js';

/** The record that a statement is making. It is also the sink of that statement's children (12.6.4.8.3). */
export interface Draft {
  readonly kind: 'draft';
  readonly sink: Sink;
  text: string;
  column: number;
}

export interface InternalSink {
  readonly kind: 'internal';
  readonly count: number;
  readonly length: number;
  written: number;
  /** The last records written, which the machine has yet to store in the variable. */
  readonly unstored: string[];
}

export type Sink = { readonly kind: 'unit'; readonly unit: Unit } | InternalSink | Draft;

export function internalSink(count: number, length: number): InternalSink {
  return { kind: 'internal', count, length, written: 0, unstored: [] };
}

export const newDraft = (sink: Sink): Draft => ({ kind: 'draft', sink, text: '', column: 0 });

export function place(draft: Draft, field: string): void {
  const { text, column } = draft;
  draft.column += field.length;
  if (column >= text.length) draft.text = text.padEnd(column) + field;
  else draft.text = text.slice(0, column) + field + text.slice(draft.column);
}

export function endDraft(draft: Draft, ends = true): void {
  const { sink, text, column } = draft;
  if (ends) send(sink, text, true);
  else send(sink, text.padEnd(column), false, Math.max(0, text.length - column));
  draft.text = '';
  draft.column = 0;
}

function sendToUnit(unit: Unit, given: string, ends: boolean, retreat: number): void {
  const { recordLength = Infinity, options, file, ahead = '' } = unit;
  const text = given + ahead.slice(given.length);
  if (text.length > recordLength) throw endOfRecord();
  if (options.access === 'direct') return put(unit, filled(text, unit, ' '));
  // The newline goes in at once, so that the file is whole however the program ends.
  const isMidRecord = !ends && file.device === undefined && options.access === 'sequential';
  put(unit, ends || isMidRecord ? `${text}\n` : text);
  unit.ahead = isMidRecord ? text.slice(given.length - retreat) : undefined;
  if (unit.ahead !== undefined) unit.position -= unit.ahead.length + 1;
}

/** Unless `ends`, more of the record may follow, from `retreat` characters before the end of the text. */
export function send(sink: Sink, text: string, ends: boolean, retreat = 0): void {
  if (sink.kind === 'unit') return sendToUnit(sink.unit, text, ends, retreat);
  if (sink.kind === 'draft') {
    place(sink, text);
    sink.column -= retreat;
    if (ends) endDraft(sink);
    return;
  }
  if (sink.written >= sink.count) throw endOfFile();
  if (text.length > sink.length) throw endOfRecord();
  sink.written++;
  sink.unstored.push(text);
}
