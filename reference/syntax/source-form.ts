// Free source form (6.3.2): from lines to statements without comments and continuations.
import type { Span } from '../diagnostics.js';
import type { SourceLine } from './source-lines.js';

/** One statement's characters, with the place of each. */
export interface StatementText {
  file: string;
  text: string;
  readonly lines: number[];
  readonly columns: number[];
}

/** The span of the characters from `start` to `last`. */
export function spanIn({ file, lines, columns }: StatementText, start: number, last: number): Span {
  const [from, to] = [start, Math.max(start, last)].map((position) => Math.min(position, lines.length - 1));
  return { file, line: lines[from], column: columns[from], endLine: lines[to], endColumn: columns[to] + 1 };
}

const commentOrBlank = /^\s*(!|$)/;

export function splitStatements(lines: readonly SourceLine[]): StatementText[] {
  const statements: StatementText[] = [];
  const fresh = (): StatementText => ({ file: '', text: '', lines: [], columns: [] });
  let current = fresh();
  let quote: string | undefined;
  let continued = false;
  const finish = (): void => {
    if (current.text.trim() !== '') statements.push(current);
    current = fresh();
    quote = undefined;
  };
  lines.forEach(({ file, number, text: line }) => {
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
        current.file = file;
        current.lines.push(number);
        current.columns.push(column + 1);
      }
    }
    if (!continued) finish();
  });
  finish();
  return statements;
}
