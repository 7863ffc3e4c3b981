// From a file to the text of its statements, in either source form.
import type { Host } from '../host.js';
import { reject } from '../problems.js';
import { splitFixedStatements } from './fixed-form.js';
import { spanIn, splitStatements, type StatementText } from './source-form.js';
import { readLines, type SourceLine } from './source-lines.js';
import { isFixedForm, type SourceFile } from './source-options.js';

function withDebugLines(lines: readonly SourceLine[], meaning: 'code' | 'comments'): SourceLine[] {
  return lines.map((line) => ({ ...line, text: line.text.replace(/^d/i, meaning === 'code' ? ' ' : 'c') }));
}

function requireLineLength(statement: StatementText, length: number): void {
  const beyond = statement.columns.findIndex((column, at) => column > length && /\S/.test(statement.text[at]));
  if (beyond < 0) return;
  const span = spanIn(statement, beyond, beyond);
  reject({ span }, `this line goes on past column ${length}; -ffree-line-length-none allows that`);
}

export function statementsIn(lines: readonly SourceLine[], file: SourceFile): StatementText[] {
  const { fixedLineLength, freeLineLength, debugLines } = file.options;
  if (isFixedForm(file)) {
    return splitFixedStatements(debugLines ? withDebugLines(lines, debugLines) : lines, fixedLineLength);
  }
  const statements = splitStatements(lines);
  if (freeLineLength !== undefined) for (const statement of statements) requireLineLength(statement, freeLineLength);
  return statements;
}

export const readStatements = (file: SourceFile, host: Host): StatementText[] =>
  statementsIn(readLines(file, host), file);
