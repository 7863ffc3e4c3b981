// List-directed formatting (13.10). The layout of output is the processor's choice; this is gfortran's.
import type { Complex, IntrinsicType, Scalar } from '../../core/types.js';
import { BAD_VALUE, Condition } from './conditions.js';
import { editInput } from './input-editing.js';
import { encoded, type Modes } from './modes.js';
import { listDirectedReal, REAL_FIELDS } from './output-editing.js';
import { newDraft, place, send, type Draft, type Sink } from './sinks.js';
import { advance, followingRecord, peek, skip, type Remainder, type Source } from './sources.js';

const integerWidths: Record<number, number> = { 1: 4, 2: 6, 4: 11, 8: 20, 16: 40 };

const QUOTED = /^('([^']|'')*'(?!')|"([^"]|"")*"(?!"))/;

export function listField(value: Scalar, type: IntrinsicType, modes: Modes): string {
  const { base, kind } = type;
  const { delimiter: quote } = modes;
  if (typeof value === 'string')
    return encoded(quote ? quote + value.replaceAll(quote, quote + quote) + quote : value, type, modes);
  if (base === 'integer')
    return `${modes.plus && Number(value) >= 0 ? '+' : ''}${value as number}`.padStart(integerWidths[kind]);
  if (base === 'logical') return value ? 'T' : 'F';
  if (base === 'real') return listDirectedReal(value as number, kind, modes);
  const parts = [(value as Complex).re, (value as Complex).im].map((part) =>
    listDirectedReal(part, kind, modes, true).trim(),
  );
  return `(${parts.join(modes.comma ? ';' : ',')})`.padStart(2 * REAL_FIELDS[kind][0] + 3);
}

export interface ListWriter {
  readonly kind: 'list-writer';
  readonly modes: Modes;
  readonly record: Draft;
  followsText: boolean;
}

export function listWriter(sink: Sink, modes: Modes): ListWriter {
  return { kind: 'list-writer', modes, record: newDraft(sink), followsText: false };
}

export function putInList(writer: ListWriter, value: Scalar, type: IntrinsicType): void {
  const { record, modes, followsText } = writer;
  const isText = typeof value === 'string';
  writer.followsText = isText && !modes.delimiter;
  place(record, (isText && followsText ? '' : ' ') + listField(value, type, modes));
}

export function beginChildWrite(writer: ListWriter): void {
  place(writer.record, ' ');
  writer.followsText = false;
}

export function finishListWrite({ record, modes }: ListWriter): void {
  send(record.sink, record.text, !modes.isChild);
}

export function listValue(token: string, type: IntrinsicType, modes: Modes): Scalar {
  if (type.base === 'character') {
    const [quote] = token;
    return quote === '"' || quote === "'" ? token.slice(1, -1).replaceAll(quote + quote, quote) : token;
  }
  if (type.base !== 'complex') {
    if (type.base !== 'logical' && !/\d|inf|nan/i.test(token))
      throw new Condition(BAD_VALUE, `Bad ${type.base} value "${token}" during read`);
    return editInput({ kind: 'data', code: 'g' }, token, type, 0, { ...modes, blanksAreZeros: false });
  }
  const parts = /^\((.*)\)$/.exec(token)?.[1].split(modes.comma ? ';' : ',');
  if (parts?.length !== 2) throw new Condition(BAD_VALUE, `Bad complex value "${token}" during read`);
  const [re, im] = parts.map((part) => listValue(part, { base: 'real', kind: type.kind }, modes) as number);
  return { re, im };
}

export interface ListReader {
  readonly kind: 'list-reader';
  readonly modes: Modes;
  readonly record: Remainder;
  token: string;
  repeats: number;
  isAfterValue: boolean;
}

export function listReader(source: Source, modes: Modes): ListReader {
  const record: Remainder = { kind: 'remainder', source, rest: undefined };
  return { kind: 'list-reader', modes, record, token: '', repeats: 0, isAfterValue: false };
}

/** A string or complex value may go on in the next record. `plain` matches any other value. */
export function takeValue(record: Remainder, mayBeComplex: boolean, plain: RegExp): string {
  let text = record.rest ?? '';
  const pattern = /^['"]/.test(text) ? QUOTED : mayBeComplex && text[0] === '(' ? /^\([^)]*\)/ : plain;
  while (!pattern.test(text)) text += followingRecord(record);
  const token = pattern.exec(text)?.[0] ?? '';
  record.rest = text.slice(token.length);
  return token;
}

/** Moves to the start of the next value, and gives the rest of its record. */
export function skipSeparators(reader: ListReader): string {
  const { record, modes } = reader;
  let rest = (record.rest = (record.rest ?? followingRecord(record)).trimStart());
  while (rest === '' || (reader.isAfterValue && rest[0] === (modes.comma ? ';' : ','))) {
    if (rest !== '') reader.isAfterValue = false;
    rest = record.rest = (rest === '' ? followingRecord(record) : rest.slice(1)).trimStart();
  }
  reader.isAfterValue = true;
  return rest;
}

export function getFromList(reader: ListReader, type: IntrinsicType): Scalar | undefined {
  if (reader.repeats === 0) {
    const rest = skipSeparators(reader);
    const count = /^(\d+)\*/.exec(rest);
    if (Number(count?.[1]) === 0) throw new Condition(BAD_VALUE, 'a repeat count cannot be zero');
    reader.repeats = rest[0] === '/' ? Infinity : Number(count?.[1] ?? 1);
    reader.record.rest = rest.slice(count?.[0].length);
    reader.token = takeValue(reader.record, type.base === 'complex', reader.modes.comma ? /^[^\s/;]*/ : /^[^\s/,]*/);
  }
  reader.repeats--;
  return reader.token === '' ? undefined : listValue(reader.token, type, reader.modes);
}

export function finishListRead({ source, rest }: Remainder, { isChild }: Modes): void {
  if (!isChild) return advance(source);
  if (rest === undefined) return;
  skip(source, peek(source).length - rest.length);
  // The end of the record was the last value's separator.
  if (rest.trim() === '' && 'source' in source) source.isSpent = true;
}
