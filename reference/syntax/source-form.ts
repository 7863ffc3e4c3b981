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
  const from = Math.min(start, lines.length - 1);
  const to = Math.min(Math.max(start, last), lines.length - 1);
  return { file, line: lines[from], column: columns[from], endLine: lines[to], endColumn: columns[to] + 1 };
}

export const emptyStatement = (): StatementText => ({ file: '', text: '', lines: [], columns: [] });

const hollerithCount = /^\s*\d[\d\s]*format\s*(?:\(|\(.*[(,/:x])\s*(\d+)\s*$/i;

/** Gathers characters into statements, and knows whether they are in a character context. */
export class StatementCollector {
  readonly statements: StatementText[] = [];
  private current = emptyStatement();
  private quote: string | undefined;
  /** What remains of an H edit descriptor. */
  private literalCharacters = 0;
  private isLabelled = false;

  get inText(): boolean {
    return this.quote !== undefined || this.literalCharacters > 0;
  }

  /** `index` is the character's position in the line. */
  add(character: string, line: SourceLine, index: number): void {
    const { current } = this;
    if (this.literalCharacters > 0) this.literalCharacters--;
    else if (this.quote !== undefined) this.quote = character === this.quote ? undefined : this.quote;
    else if (character === ';') return this.finish();
    else if (character === '"' || character === "'") this.quote = character;
    else if (this.isLabelled && (character === 'h' || character === 'H'))
      this.literalCharacters = Number(hollerithCount.exec(current.text)?.[1] ?? 0);
    if (current.lines.length === 0) {
      if (character === ' ' || character === '\t' || character === '\f') return;
      this.isLabelled = character >= '0' && character <= '9';
    }
    current.text += character;
    current.file = line.file;
    current.lines.push(line.number);
    current.columns.push((line.origins?.[index] ?? index) + 1);
  }

  finish(): void {
    if (this.current.lines.length > 0) this.statements.push(this.current);
    this.current = emptyStatement();
    this.quote = undefined;
    this.literalCharacters = 0;
  }
}

const commentOrBlank = /^\s*(!|$)/;

export function splitStatements(lines: readonly SourceLine[]): StatementText[] {
  const collector = new StatementCollector();
  let continued = false;
  for (const line of lines) {
    const { text } = line;
    if (commentOrBlank.test(text)) continue;
    let start: number = continued ? text.search(/\S/) : 0;
    // Only an ampersand joins two parts of a token. Compilers let a string go on without one.
    if (continued && text[start] === '&') start++;
    else if (continued && !collector.inText) collector.add(' ', line, start);
    continued = false;
    for (let index = start; index < text.length && !continued; index++) {
      const character = text[index];
      if (character === '!' && !collector.inText) break;
      continued = character === '&' && (collector.inText ? /^\s*$/ : commentOrBlank).test(text.slice(index + 1));
      if (!continued) collector.add(character, line, index);
    }
    if (!continued) collector.finish();
  }
  collector.finish();
  return collector.statements;
}

/** A statement that stands alone, so that its columns count in the text. */
export function loneStatement(text: string): StatementText {
  const columns = Array.from({ length: text.length }, (_, index) => index + 1);
  return { file: '', text, lines: columns.map(() => 1), columns };
}
