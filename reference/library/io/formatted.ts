// Format control (13.4): descriptors are taken in turn, and each data edit descriptor meets an item.
import type { Complex, IntrinsicType, Scalar } from '../../core/types.js';
import { BAD_FORMAT, Condition, endOfRecord } from './conditions.js';
import { editsOf, type DataEdit } from './format.js';
import { editInput } from './input-editing.js';
import { encoded, type Modes } from './modes.js';
import { editOutput, requireSuitable } from './output-editing.js';
import type { Child, Reader, RecordSink, RecordSource, Writer } from './transfer.js';

interface Cursor {
  column: number;
  readonly text: (text: string) => void;
  readonly nextRecord: () => void;
}

function control(code: string, count: number, cursor: Cursor, modes: Modes): void {
  if (code === '/') for (let turn = 0; turn < count; turn++) cursor.nextRecord();
  else if (code === 'x' || code === 'tr') cursor.column += count;
  else if (code === 'tl') cursor.column = Math.max(0, cursor.column - count);
  else if (code === 't') cursor.column = Math.max(0, count - 1);
  else if (code === 'p') modes.scale = count;
  else if (code === '$') modes.advancing = false;
  else if (code[0] === 's') modes.plus = code === 'sp';
  else if (code[0] === 'b') modes.blanksAreZeros = code === 'bz';
  else if (code[0] === 'd') modes.comma = code === 'dc';
  else if (code[0] === 'r') modes.round = code[1];
}

/** Gives a function that goes on to the next data edit descriptor or, with no item left, to where the format stops. */
function formatControl(format: string, cursor: Cursor, modes: Modes): (hasItem: boolean) => DataEdit {
  const edits = editsOf(format);
  return (hasItem) => {
    for (;;) {
      const edit = edits.next().value;
      if (edit.kind === 'data') return edit;
      if (edit.kind === 'text') cursor.text(edit.text);
      else if (edit.code === ':' && !hasItem) return { kind: 'data', code: ':' };
      else control(edit.code, edit.count, cursor, modes);
    }
  };
}

function childFor({ code, typeName, values = [] }: DataEdit, records: Child['records']): Child {
  if (code !== 'dt') throw new Condition(BAD_FORMAT, 'an item with defined input/output needs DT editing');
  return { records, iotype: `DT${typeName}`, values };
}

export function formattedWriter(format: string, sink: RecordSink, modes: Modes): Writer {
  let record = '';
  const cursor: Cursor = {
    column: 0,
    text(text) {
      const { column } = cursor;
      cursor.column += text.length;
      if (column >= record.length) record = record.padEnd(column) + text;
      else record = record.slice(0, column) + text + record.slice(cursor.column);
    },
    nextRecord() {
      sink(record, true);
      record = '';
      cursor.column = 0;
    },
  };
  const next = formatControl(format, cursor, modes);
  return {
    put(value, type) {
      const parts = type.base === 'complex' ? [(value as Complex).re, (value as Complex).im] : [value];
      for (const part of parts) cursor.text(encoded(editOutput(next(true), part, type, modes), type, modes));
    },
    child: () =>
      childFor(next(true), {
        sink(text, ends) {
          cursor.text(text);
          if (ends) cursor.nextRecord();
        },
      }),
    finish() {
      next(false);
      sink(modes.advancing ? record : record.padEnd(cursor.column), modes.advancing);
    },
  };
}

export interface FormattedReader extends Reader {
  /** For SIZE=. */
  transferred(): number;
}

export function formattedReader(format: string, source: RecordSource, modes: Modes): FormattedReader {
  let transferred = 0;
  let isPastEnd = false;
  const cursor: Cursor = {
    column: 0,
    text() {
      throw new Condition(BAD_FORMAT, 'a format for input contains a string');
    },
    nextRecord() {
      source.advance();
      cursor.column = 0;
    },
  };
  const next = formatControl(format, cursor, modes);
  const getPart = (type: IntrinsicType, length: number): Scalar => {
    const edit = next(true);
    requireSuitable(edit, type);
    const isText = type.base === 'character';
    const width = edit.width ?? length;
    if (width === 0 && !isText) throw new Condition(BAD_FORMAT, 'a field for input needs a positive width');
    const field = source.peek().slice(cursor.column, cursor.column + width);
    const separator = isText ? -1 : field.indexOf(modes.comma ? ';' : ',');
    cursor.column += separator < 0 ? width : separator + 1;
    transferred += field.length;
    const isShort = separator < 0 && field.length < width;
    if (isShort && !modes.pads) endRecord();
    isPastEnd ||= isShort && !modes.advancing && !modes.isChild;
    return editInput(
      edit,
      isText ? field.padEnd(width) : separator < 0 ? field : field.slice(0, separator),
      type,
      length,
      modes,
    );
  };
  const endRecord = (): never => {
    source.advance();
    throw endOfRecord();
  };
  return {
    transferred: () => transferred,
    get(type, length) {
      if (isPastEnd) endRecord();
      return type.base === 'complex'
        ? { re: getPart(type, 0) as number, im: getPart(type, 0) as number }
        : getPart(type, length);
    },
    child: () =>
      childFor(next(true), {
        source: {
          peek: () => source.peek().slice(cursor.column),
          skip: (count) => void (cursor.column += count),
          advance: cursor.nextRecord,
        },
      }),
    finish() {
      if (isPastEnd) endRecord();
      next(false);
      if (modes.advancing) source.advance();
      else source.skip(cursor.column);
    },
  };
}
