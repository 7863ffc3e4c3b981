import type { Diagnostic } from '../diagnostics.js';
import type { Host } from '../host.js';
import { Reporter, unsupported } from '../problems.js';
import type { ProgramUnit } from './ast.js';
import { nest } from './nesting.js';
import { parseStatement } from './parse-statement.js';
import { splitStatements } from './source-form.js';
import { readLines, spanOfLine, type SourceOptions } from './source-lines.js';

export { sourceText, type SourceOptions } from './source-lines.js';

const mostDiagnostics = 20;

export function parseFile(
  file: string,
  host: Host,
  options: SourceOptions = {},
): { units: ProgramUnit[]; diagnostics: Diagnostic[] } {
  const reporter = new Reporter();
  const units = reporter.attempt(() => {
    const lines = readLines(file, options, host);
    if (/\.(f|for|ftn|f77)$/i.test(file))
      unsupported({ span: spanOfLine({ file, number: 1, text: '' }) }, 'fixed source form');
    const statements = splitStatements(lines).flatMap((text) =>
      reporter.count < mostDiagnostics ? (reporter.attempt(() => parseStatement(text)) ?? []) : [],
    );
    return reporter.count === 0 ? nest(statements) : [];
  });
  return { units: units ?? [], diagnostics: reporter.diagnostics };
}
