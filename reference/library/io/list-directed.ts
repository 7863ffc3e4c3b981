// List-directed formatting (13.10). The layout of output is the processor's choice; this is gfortran's.
import type { Complex, IntrinsicType, Scalar } from '../../core/types.js';
import { BAD_VALUE, Condition } from './conditions.js';
import { editInput } from './input-editing.js';
import { encoded, type Modes } from './modes.js';
import { listDirectedReal } from './output-editing.js';
import type { Reader, RecordSink, RecordSource, Writer } from './transfer.js';

const integerWidths: Record<number, number> = { 1: 4, 2: 6, 4: 11, 8: 20 };

const LIST_DIRECTED = { iotype: 'LISTDIRECTED', values: [] };

export const QUOTED = /^('([^']|'')*'(?!')|"([^"]|"")*"(?!"))/;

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
  return `(${parts.join(modes.comma ? ';' : ',')})`.padStart(kind === 4 ? 35 : 53);
}

export function listWriter(sink: RecordSink, modes: Modes): Writer {
  let record = '';
  let followsText = false;
  return {
    put(value, type) {
      const isText = typeof value === 'string';
      if (!(isText && followsText)) record += ' ';
      followsText = isText && !modes.delimiter;
      record += listField(value, type, modes);
    },
    child() {
      record += ' ';
      followsText = false;
      const goOn: RecordSink = (text, ends) => {
        record += text;
        if (!ends) return;
        sink(record, true);
        record = '';
      };
      return { ...LIST_DIRECTED, records: { sink: goOn } };
    },
    finish: () => sink(record, !modes.isChild),
  };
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

export function listReader(source: RecordSource, modes: Modes): Reader {
  const separator = modes.comma ? ';' : ',';
  const plain = new RegExp(`^[^\\s/${separator}]*`);
  let rest: string | undefined;
  let token = '';
  let repeats = 0;
  let isAfterValue = false;
  const nextRecord = (): string => {
    if (rest !== undefined) source.advance();
    return source.peek();
  };
  /** A string or complex value may go on in the next record. */
  const take = (text: string, type: IntrinsicType): void => {
    const isComplex = text[0] === '(' && type.base === 'complex';
    const pattern = /^['"]/.test(text) ? QUOTED : isComplex ? /^\([^)]*\)/ : plain;
    for (rest = text; !pattern.test(rest);) rest += nextRecord();
    token = pattern.exec(rest)?.[0] ?? '';
    rest = rest.slice(token.length);
  };
  const skipSeparators = (): string => {
    rest = (rest ?? nextRecord()).trimStart();
    while (rest === '' || (isAfterValue && rest[0] === separator)) {
      if (rest !== '') isAfterValue = false;
      rest = (rest === '' ? nextRecord() : rest.slice(1)).trimStart();
    }
    return rest;
  };
  const scan = (type: IntrinsicType): void => {
    rest = skipSeparators();
    const count = /^(\d+)\*/.exec(rest);
    repeats = rest[0] === '/' ? Infinity : Math.max(1, Number(count?.[1] ?? 1));
    take(rest.slice(count?.[0].length), type);
    isAfterValue = true;
  };
  return {
    get(type) {
      if (repeats === 0) scan(type);
      repeats--;
      return token === '' ? undefined : listValue(token, type, modes);
    },
    child() {
      skipSeparators();
      isAfterValue = true;
      const goOn: RecordSource = {
        peek: () => rest ?? '',
        skip: (count) => void (rest = rest?.slice(count)),
        advance: () => void (rest = nextRecord()),
      };
      return { ...LIST_DIRECTED, records: { source: goOn } };
    },
    finish() {
      if (!modes.isChild) source.advance();
      else if (rest !== undefined) source.skip(source.peek().length - rest.length);
    },
  };
}
