import type { Diagnostic } from '../diagnostics.js';
import type { Host } from '../host.js';
import type { ProgramUnit } from './ast.js';
import { nest } from './nesting.js';
import { parseStatement } from './parse-statement.js';
import { Problem, reporting, unsupported } from './problems.js';
import { decode, splitStatements } from './source-form.js';

const largestSource = 16 * 2 ** 20;
const mostDiagnostics = 20;

export function sourceText(file: string, host: Host): string | undefined {
  const bytes = host.readFile(file);
  return bytes && bytes.length <= largestSource ? decode(bytes) : undefined;
}

export function parseFile(file: string, host: Host): { units: ProgramUnit[]; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const start = { file, line: 1, column: 1, endLine: 1, endColumn: 2 };
  const units = reporting(diagnostics, () => {
    const bytes = host.readFile(file);
    if (bytes === undefined) throw new Problem('the file cannot be read', start);
    if (bytes.length > largestSource) throw unsupported('a source file of over 16 MiB', start);
    if (/\.(f|for|ftn|f77)$/i.test(file)) throw unsupported('fixed source form', start);
    const statements = splitStatements(file, decode(bytes)).flatMap((text) =>
      diagnostics.length < mostDiagnostics ? (reporting(diagnostics, () => parseStatement(text)) ?? []) : [],
    );
    return diagnostics.length === 0 ? nest(statements) : [];
  });
  return { units: units ?? [], diagnostics };
}
