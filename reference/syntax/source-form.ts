// Free source form (6.3.2): from bytes to statements without comments and continuations.
import type { Span } from '../diagnostics.js';

/** One statement's characters, with the place of each. */
export interface StatementText {
  readonly file: string;
  text: string;
  readonly lines: number[];
  readonly columns: number[];
}

/** Each byte is one character, as it is to a compiler. A byte-order mark selects UTF-16 or is dropped. */
export function decode(bytes: Uint8Array): string {
  const [first, second, third] = bytes;
  const wide = first === 0xff && second === 0xfe ? 'utf-16le' : first === 0xfe && second === 0xff ? 'utf-16be' : '';
  if (wide) return decode(new TextEncoder().encode(new TextDecoder(wide).decode(bytes)));
  const start = first === 0xef && second === 0xbb && third === 0xbf ? 3 : 0;
  return Array.from(bytes.subarray(start), (byte) => String.fromCharCode(byte)).join('');
}

/** The span of the characters from `start` to `last`. */
export function spanIn({ file, lines, columns }: StatementText, start: number, last: number): Span {
  const [from, to] = [start, Math.max(start, last)].map((position) => Math.min(position, lines.length - 1));
  return { file, line: lines[from], column: columns[from], endLine: lines[to], endColumn: columns[to] + 1 };
}

const commentOrBlank = /^\s*(!|$)/;

export function splitStatements(file: string, source: string): StatementText[] {
  const statements: StatementText[] = [];
  const fresh = (): StatementText => ({ file, text: '', lines: [], columns: [] });
  let current = fresh();
  let quote: string | undefined;
  let continued = false;
  const finish = (): void => {
    if (current.text.trim() !== '') statements.push(current);
    current = fresh();
    quote = undefined;
  };
  source.split(/\r\n|\r|\n/).forEach((line, index) => {
    if (commentOrBlank.test(line)) return;
    const start = (continued && /^\s*&/.exec(line)?.[0].length) || 0;
    continued = false;
    for (let column = start; column < line.length && !continued; column++) {
      const character = line[column];
      if (character === '!' && quote === undefined) break;
      const rest = character === '&' ? line.slice(column + 1) : undefined;
      if (rest !== undefined && (quote ? rest.trim() === '' : commentOrBlank.test(rest))) continued = true;
      else if (character === ';' && quote === undefined) finish();
      else {
        if (character === quote) quote = undefined;
        else if (quote === undefined && (character === '"' || character === "'")) quote = character;
        current.text += character;
        current.lines.push(index + 1);
        current.columns.push(column + 1);
      }
    }
    if (!continued) finish();
  });
  finish();
  return statements;
}
