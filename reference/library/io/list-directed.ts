// List-directed formatting (13.10). The layout of output is the processor's choice; this is gfortran's.
import type { Complex, IntrinsicType, Scalar } from '../../core/types.js';
import { BAD_VALUE, Condition } from './conditions.js';
import { editInput } from './input-editing.js';
import { listDirectedReal, type Modes } from './output-editing.js';
import type { Reader, RecordSink, RecordSource, Writer } from './transfer.js';

const integerWidths: Record<number, number> = { 1: 4, 2: 6, 4: 11, 8: 20 };

function fieldOf(value: Scalar, { base, kind }: IntrinsicType, modes: Modes): string {
  if (base === 'integer') return String(value).padStart(integerWidths[kind]);
  if (base === 'logical') return value ? 'T' : 'F';
  if (base === 'real') return listDirectedReal(value as number, kind, modes);
  const parts = [(value as Complex).re, (value as Complex).im].map((part) =>
    listDirectedReal(part, kind, modes).trim(),
  );
  return `(${parts.join(modes.comma ? ';' : ',')})`.padStart(kind === 4 ? 35 : 53);
}

/** `delimiter` is the quote put round strings, or empty. */
export function listWriter(sink: RecordSink, modes: Modes, delimiter: string): Writer {
  let record = '';
  let followsText = false;
  return {
    put(value, type) {
      const isText = typeof value === 'string';
      if (!(isText && followsText)) record += ' ';
      followsText = isText && delimiter === '';
      if (!isText) record += fieldOf(value, type, modes);
      else record += delimiter ? delimiter + value.replaceAll(delimiter, delimiter + delimiter) + delimiter : value;
    },
    finish: () => sink(record, true),
  };
}

function valueOf(token: string, type: IntrinsicType, modes: Modes): Scalar {
  if (type.base === 'character') {
    const [quote] = token;
    return quote === '"' || quote === "'" ? token.slice(1, -1).replaceAll(quote + quote, quote) : token;
  }
  if (type.base !== 'complex') {
    if (type.base === 'real' && !/\d|inf|nan/i.test(token))
      throw new Condition(BAD_VALUE, `Bad real value "${token}" during read`);
    return editInput({ kind: 'data', code: 'g' }, token, type, 0, modes);
  }
  const parts = /^\((.*)\)$/.exec(token)?.[1].split(modes.comma ? ';' : ',');
  if (parts?.length !== 2) throw new Condition(BAD_VALUE, `Bad complex value "${token}" during read`);
  const [re, im] = parts.map((part) => valueOf(part, { base: 'real', kind: type.kind }, modes) as number);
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
    const pattern = /^['"]/.test(text) ? /^('([^']|'')*'(?!')|"([^"]|"")*"(?!"))/ : isComplex ? /^\([^)]*\)/ : plain;
    const match = pattern.exec(text);
    if (match === null) return take(text + nextRecord(), type);
    [token] = match;
    rest = text.slice(token.length);
  };
  const scan = (type: IntrinsicType): void => {
    rest = (rest ?? nextRecord()).trimStart();
    while (rest === '' || (isAfterValue && rest[0] === separator)) {
      if (rest !== '') isAfterValue = false;
      rest = (rest === '' ? nextRecord() : rest.slice(1)).trimStart();
    }
    const count = /^(\d+)\*/.exec(rest);
    repeats = rest[0] === '/' ? Infinity : Math.max(1, Number(count?.[1] ?? 1));
    take(rest.slice(count?.[0].length), type);
    isAfterValue = true;
  };
  return {
    get(type) {
      if (repeats === 0) scan(type);
      repeats--;
      return token === '' ? undefined : valueOf(token, type, modes);
    },
    finish: () => source.advance(),
  };
}
