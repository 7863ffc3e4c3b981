import type { Diagnostic } from '../diagnostics.js';
import type { Host } from '../host.js';
import type { ProgramUnit } from './ast.js';
import { nest } from './nesting.js';
import { parseStatement } from './parse-statement.js';
import { reporting, unsupported } from './problems.js';
import { splitStatements } from './source-form.js';
import { readLines, spanOfLine, type SourceOptions } from './source-lines.js';

export { sourceText, type SourceOptions } from './source-lines.js';

const mostDiagnostics = 20;

export function parseFile(
  file: string,
  host: Host,
  options: SourceOptions = {},
): { units: ProgramUnit[]; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const units = reporting(diagnostics, () => {
    const lines = readLines(file, options, host);
    if (/\.(f|for|ftn|f77)$/i.test(file))
      throw unsupported('fixed source form', spanOfLine({ file, number: 1, text: '' }));
    const statements = splitStatements(lines).flatMap((text) =>
      diagnostics.length < mostDiagnostics ? (reporting(diagnostics, () => parseStatement(text)) ?? []) : [],
    );
    return diagnostics.length === 0 ? nest(statements) : [];
  });
  return { units: units ?? [], diagnostics };
}
