// Asks the reference what a program may do.
import type { Budget } from '../../reference/explore/execution/budget.js';
import type { Host } from '../../reference/host.js';
import { check, compile } from '../../reference/index.js';
import type { Outcome } from '../../reference/reports.js';
import { nodeHost } from '../host.js';
import { optionsOf } from '../projects/flags.js';
import { filesIn, type ProgramText } from './program-files.js';

export interface Subject extends ProgramText {
  readonly images: readonly number[];
  readonly programArguments?: readonly string[];
  readonly kindFlags?: readonly string[];
}

export interface Expectation {
  readonly images: number;
  readonly allowed: readonly Outcome[];
}

/** Why the reference does not vouch for the program. */
export interface Doubt {
  readonly doubt: string;
  readonly file?: string;
  readonly line?: number;
}

/** A limit in steps, unlike one in seconds, gives the same answer on a busy machine. */
export const stepBudget = (steps: number): Budget => ({ steps, seconds: Infinity });

/** The program sees what it will see on the target: no files and no input. */
function askReference(subject: Subject, budget: Budget): Expectation[] | Doubt {
  const { images, programArguments, kindFlags = [] } = subject;
  const contents = new Map(filesIn(subject).map(({ name, text }) => [name, Buffer.from(text, 'latin1')]));
  const host: Host = {
    ...nodeHost,
    readFile: (path) => contents.get(path),
    readInput: () => undefined,
  };
  const { program, diagnostics } = compile([...contents.keys()], optionsOf(kindFlags), host);
  if (!program) {
    const { severity, message, span } = diagnostics.find((one) => one.severity !== 'warning') ?? diagnostics[0];
    return { doubt: `${severity}: ${message}`, file: span.file, line: span.line };
  }
  const expectations: Expectation[] = [];
  for (const count of images) {
    const { verdict, findings, outcomes, reason } = check(
      program,
      { images: count, arguments: programArguments, budget },
      host,
    );
    if (verdict !== 'clean' || outcomes.length === 0) {
      const finding = findings.at(0);
      const why = finding?.message ?? reason ?? 'no execution ends';
      const place = finding?.locations.at(0);
      return { doubt: `${verdict} on ${count} images: ${why}`, file: place?.file, line: place?.line };
    }
    expectations.push({ images: count, allowed: outcomes });
  }
  return expectations;
}

/** A fault in the reference must not lose the rest of a long run. */
export function predict(subject: Subject, budget: Budget): Expectation[] | Doubt {
  try {
    return askReference(subject, budget);
  } catch (error) {
    if (process.env.CORACLE_DEBUG) throw error;
    return { doubt: `internal error: ${String(error)}` };
  }
}
