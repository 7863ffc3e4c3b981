import type { Diagnostic } from '../diagnostics.js';
import type { Host } from '../host.js';
import { reject, Reporter, unsupported } from '../problems.js';
import type { ProgramUnit } from './ast.js';
import { splitFixedStatements } from './fixed-form.js';
import { nest } from './nesting.js';
import { parseStatement } from './parse-statement.js';
import { spanIn, splitStatements, type StatementText } from './source-form.js';
import { isFixedForm, readLines, type SourceOptions } from './source-lines.js';

export { sourceText, type SourceOptions } from './source-lines.js';

const mostDiagnostics = 20;

/** Names what the parser could only call unexpected: a character pasted from a document, or a Hollerith constant. */
function checked(statement: StatementText): StatementText {
  if (/^[\d\s]+format\s*\(/i.test(statement.text)) return statement;
  for (const { index, groups } of statement.text.matchAll(
    /'[^']*'?|"[^"]*"?|(?<foreign>[^\t\f -~])|(?<hollerith>(?<=[(,/=]\s?)\d+h)/gi,
  )) {
    const span = spanIn(statement, index, index);
    if (groups?.hollerith) unsupported({ span }, 'Hollerith constants');
    if (groups?.foreign) {
      reject({ span }, 'this character is not plain ASCII; it may be a no-break space, curly quote or long dash');
    }
  }
  return statement;
}

export function parseFile(
  file: string,
  host: Host,
  options: SourceOptions = {},
): { units: ProgramUnit[]; diagnostics: Diagnostic[] } {
  const reporter = new Reporter();
  const units = reporter.attempt(() => {
    const lines = readLines(file, options, host);
    const split = isFixedForm(file) ? splitFixedStatements : splitStatements;
    const statements = split(lines).flatMap((text) =>
      reporter.count < mostDiagnostics ? (reporter.attempt(() => parseStatement(checked(text))) ?? []) : [],
    );
    return reporter.count === 0 ? nest(statements, reporter) : [];
  });
  return { units: units ?? [], diagnostics: reporter.diagnostics };
}
