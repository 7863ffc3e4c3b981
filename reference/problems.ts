// A problem abandons one statement or declaration; the front end goes on with the next.
import type { Diagnostic, Placed } from './diagnostics.js';

/** Without a diagnostic, it follows from a problem that has been reported already. */
export class Problem extends Error {
  constructor(readonly diagnostic?: Diagnostic) {
    super(diagnostic?.message);
  }
}

/** The program names a module or procedure whose source is not given. Even in the main program, it waits to be reached. */
export class Absent extends Problem {
  constructor({ span }: Placed, message: string) {
    super({ severity: 'unsupported', message, span });
  }
}

export function reject({ span }: Placed, message: string, clause?: string): never {
  throw new Problem({ severity: 'error', message, span, ...(clause && { clause }) });
}

export function unsupported({ span }: Placed, feature: string): never {
  throw new Problem({ severity: 'unsupported', message: `the reference does not support ${feature}`, span });
}

/** The action's result, or its problem if that is only something unsupported. */
export function unlessUnsupported<Result>(action: () => Result): Result | Problem {
  try {
    return action();
  } catch (error) {
    if (error instanceof Problem && error.diagnostic?.severity === 'unsupported') return error;
    throw error;
  }
}

/** The action's result, or its problem if that is only something absent. */
export function unlessAbsent<Result>(action: () => Result): Result | Problem {
  try {
    return action();
  } catch (error) {
    if (error instanceof Absent) return error;
    throw error;
  }
}

export class Reporter {
  private readonly found = new Map<string, Diagnostic>();

  attempt<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      if (error.diagnostic) this.note(error.diagnostic);
      return undefined;
    }
  }

  /** For a fault that does not stop the work at hand. */
  error(place: Placed, message: string, clause?: string): void {
    this.attempt(() => reject(place, message, clause));
  }

  warn({ span }: Placed, message: string, clause: string): void {
    this.note({ severity: 'warning', message, span, clause });
  }

  private note(diagnostic: Diagnostic): void {
    this.found.set(`${diagnostic.span.file}:${diagnostic.span.line}:${diagnostic.message}`, diagnostic);
  }

  get count(): number {
    return this.found.size;
  }

  get diagnostics(): Diagnostic[] {
    return [...this.found.values()].sort(
      ({ span: a }, { span: b }) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column,
    );
  }
}
