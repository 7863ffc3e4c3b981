/** A stretch of a source file as the user wrote it. Lines and columns count from 1; the end column is exclusive. */
export interface Span {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Placed {
  readonly span: Span;
}

/** `unsupported` is valid Fortran that the reference does not model, so it never counts against the program. */
export type Severity = 'error' | 'unsupported' | 'warning';

export interface Diagnostic {
  readonly severity: Severity;
  readonly message: string;
  readonly span: Span;
  /** The clause of Fortran 2018 that is broken, such as "8.5.6". */
  readonly clause?: string;
}

export function through(first: Span, last: Span): Span {
  return { file: first.file, line: first.line, column: first.column, endLine: last.endLine, endColumn: last.endColumn };
}
