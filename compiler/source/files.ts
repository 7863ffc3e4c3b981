// A source file as a list of statements, with the files that it includes. Lowering notes its changes on each.
import { Reporter } from '../../reference/problems.js';
import { splitFixedStatements } from '../../reference/syntax/fixed-form.js';
import { splitStatements, type StatementText } from '../../reference/syntax/source-form.js';
import { splitLines, type SourceLine } from '../../reference/syntax/source-lines.js';
import { isDigit, tokensOf, type Token } from './tokens.js';

export interface SourceForm {
  /** The columns that count in fixed form; absent for free form. */
  readonly fixedLength?: number;
  /** Lines behind the sentinel `!$` are source. */
  readonly hasOpenMp?: boolean;
  /** The path and text of the file that an INCLUDE line names. */
  readInclude?(name: string): { path: string; text: string } | undefined;
}

export interface Origin {
  readonly file: string;
  readonly line: number;
}

/** One statement, however many lines of the file it takes. */
export interface Line {
  readonly file: SourceFile;
  readonly original: StatementText;
  label: string;
  /** Those after the label. */
  readonly tokens: readonly Token[];
  readonly included?: SourceFile;
  /** What comes before the label, what takes the statement's place, and what follows. */
  readonly preface: string[];
  replacement?: string[];
  readonly sequel: string[];
}

export interface SourceFile {
  readonly path: string;
  readonly rows: readonly string[];
  /** For each row, where it was written: the preprocessor's line markers tell. */
  readonly origins: readonly Origin[];
  readonly lines: Line[];
  /** It is not in the source form that it should be. */
  readonly isGarbled: boolean;
}

const deepestInclusion = 20;

/** A marker is `# 12 "file"`, or from Flang `#line "file" 12`. */
function originsOf(path: string, rows: readonly string[]): Origin[] {
  let [file, line] = [path, 1];
  return rows.map((row) => {
    const origin = { file, line: line++ };
    const [, ...tokens] = row.startsWith('#') ? tokensOf(row) : [];
    const number = tokens.find(({ text }) => isDigit(text[0]));
    if (number && (number === tokens[0] || tokens[0].text === 'line')) {
      const name = tokens.find(({ text }) => text === '"');
      [file, line] = [name ? row.slice(name.start + 1, name.end - 1) : file, Number(number.text)];
    }
    return origin;
  });
}

function withoutSentinel(text: string, { fixedLength }: SourceForm): string {
  const start = fixedLength ? 0 : text.length - text.trimStart().length;
  const isSentinel = (fixedLength ? '!cC*' : '!').includes(text[start]) && text[start + 1] === '$';
  const next = text[start + 2] ?? '';
  return isSentinel && (' \t&'.includes(next) || isDigit(next))
    ? `${text.slice(0, start)}  ${text.slice(start + 2)}`
    : text;
}

function statementsOf(rows: readonly SourceLine[], form: SourceForm): StatementText[] | undefined {
  // Line markers may stand even inside a continued statement.
  const code = rows
    .filter(({ text }) => !text.startsWith('#'))
    .map((row) => (form.hasOpenMp ? { ...row, text: withoutSentinel(row.text, form) } : row));
  const { fixedLength } = form;
  return fixedLength ? new Reporter().attempt(() => splitFixedStatements(code, fixedLength)) : splitStatements(code);
}

/** The text is already preprocessed, with one character for each byte. */
export function readSource(path: string, text: string, form: SourceForm = {}, depth = 0): SourceFile {
  const sourceLines = splitLines(path, text);
  const statements = statementsOf(sourceLines, form);
  const rows = sourceLines.map((row) => row.text);
  const file: SourceFile = { path, rows, origins: originsOf(path, rows), lines: [], isGarbled: !statements };
  for (const original of statements ?? []) {
    const tokens = tokensOf(original.text);
    const label = isDigit(tokens[0]?.text[0]) ? (tokens.shift()?.text ?? '') : '';
    const [word, name] = tokens;
    const includes = tokens.length === 2 && word.text === 'include' && depth < deepestInclusion;
    const found = includes ? form.readInclude?.(original.text.slice(name.start + 1, name.end - 1)) : undefined;
    const included = found && readSource(found.path, found.text, form, depth + 1);
    file.lines.push({ file, original, label, tokens, included, preface: [], sequel: [] });
  }
  return file;
}

export const linesOf = ({ lines }: SourceFile): Line[] =>
  lines.flatMap((line) => (line.included ? linesOf(line.included) : line));

/** Without the label. */
export const textOf = ({ original, tokens }: Line): string => original.text.slice(tokens[0]?.start).trimEnd();

export const isChanged = ({ preface, replacement, sequel }: Line): boolean =>
  !!replacement || preface.length + sequel.length > 0;

/** FILE:LINE:COLUMN of the character at that offset in the statement. */
export function describePlace({ file, original: { lines, columns } }: Line, offset: number): string {
  const at = Math.min(offset, lines.length - 1);
  const origin = file.origins[lines[at] - 1];
  return `${origin.file}:${origin.line}:${columns[at]}`;
}
