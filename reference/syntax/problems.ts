import type { Diagnostic, Severity, Span } from '../diagnostics.js';

/** Abandons the statement at hand; the front end reports it and goes on with the next. */
export class Problem extends Error {
  readonly diagnostic: Diagnostic;

  constructor(message: string, span: Span, severity: Severity = 'error', clause?: string) {
    super(message);
    this.diagnostic = { severity, message, span, ...(clause !== undefined && { clause }) };
  }
}

export function unsupported(feature: string, span: Span): Problem {
  return new Problem(`the reference does not support ${feature}`, span, 'unsupported');
}

/** Does the work, and notes its problem if it has one. */
export function reporting<Result>(diagnostics: Diagnostic[], work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    diagnostics.push(error.diagnostic);
    return undefined;
  }
}

export function through(first: Span, last: Span): Span {
  return { file: first.file, line: first.line, column: first.column, endLine: last.endLine, endColumn: last.endColumn };
}
