import type { Diagnostic } from '../diagnostics.js';
import type { Host } from '../host.js';
import { reject, Reporter, unsupported } from '../problems.js';
import type { ProgramUnit } from './ast.js';
import { STANDARD_LINE_LENGTH } from './fixed-form.js';
import { nest } from './nesting.js';
import { parseStatement } from './parse-statement.js';
import { spanIn, type StatementText } from './source-form.js';
import { readLines, type SourceLine } from './source-lines.js';
import { isFixedForm, type SourceFile, type SourceOptions } from './source-options.js';
import { statementsIn } from './source-statements.js';

export { sourceText } from './source-lines.js';
export type { SourceFile, SourceOptions } from './source-options.js';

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

/** Names the option for another source form or line length, if the line at fault looks as if it was written for one. */
function withAdvice(diagnostic: Diagnostic, lines: readonly SourceLine[], source: SourceFile): Diagnostic {
  const { span, severity, message } = diagnostic;
  const text = lines.find(({ file, number }) => file === span.file && number === span.line)?.text ?? '';
  const length = source.options.fixedLineLength ?? STANDARD_LINE_LENGTH;
  const advice = isFixedForm(source)
    ? text.trimEnd().length > length && `what follows column ${length} counts only with -ffixed-line-length-none`
    : /^([c*](\s|$)| {5}[$*+])/i.test(text) && 'fixed form needs .f or -ffixed-form';
  return advice && severity === 'error' ? { ...diagnostic, message: `${message}; ${advice}` } : diagnostic;
}

export function parseFile(
  path: string,
  host: Host,
  options: SourceOptions = {},
): { units: ProgramUnit[]; diagnostics: Diagnostic[] } {
  const source = { path, options };
  const reporter = new Reporter();
  const lines = reporter.attempt(() => readLines(source, host)) ?? [];
  const units = reporter.attempt(() => {
    const statements = statementsIn(lines, source).flatMap((text) =>
      reporter.count < mostDiagnostics ? (reporter.attempt(() => parseStatement(checked(text))) ?? []) : [],
    );
    return reporter.count === 0 ? nest(statements, reporter) : [];
  });
  return { units: units ?? [], diagnostics: reporter.diagnostics.map((one) => withAdvice(one, lines, source)) };
}
