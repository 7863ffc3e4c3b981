// What the reference says of a program. `check --json` prints these shapes, so they only ever gain fields.
import type { RuleName } from './rule-names.js';

export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly image: number;
  /** What the image does here, such as "defines x(3) on image 2". */
  readonly note: string;
}

export type FindingKind = 'race' | 'deadlock' | 'violation';

export interface Finding {
  readonly kind: FindingKind;
  /** The name by which it can be waived. */
  readonly rule: RuleName;
  readonly message: string;
  readonly clause: string;
  readonly hint: string;
  /** Replays the execution, with `coracle run --schedule`. */
  readonly schedule: string;
  readonly locations: readonly Location[];
  /** The number of images, if several were tried. */
  readonly images?: number;
}

/** Where and why error termination began. */
export interface Ending {
  readonly message: string;
  readonly image: number;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly schedule: string;
}

export interface Outcome {
  readonly status: number;
  /** The lines that each image printed, image 1 first. */
  readonly stdout: readonly (readonly string[])[];
  /**
   * Present after error termination, which may cut the other images short: for each image, how many of its lines
   * are sure to have been printed. Any longer prefix of its lines is allowed too.
   */
  readonly guaranteed?: readonly number[];
  /** Present when the status comes from an error condition, whose non-zero value the processor chooses. */
  readonly anyFailureStatus?: true;
  /** Present after error termination. */
  readonly ending?: Ending;
  /** The number of images, if several were tried. */
  readonly images?: number;
}

/** A statement at which a rule was waived. */
export interface Waived {
  readonly rule: RuleName;
  readonly file: string;
  readonly line: number;
  /** The most in one execution. */
  readonly times: number;
  /** The number of images, if several were tried. */
  readonly images?: number;
}

/** What a search that did not finish has covered. */
export interface Coverage {
  readonly states: number;
  readonly randomSchedules: number;
  /** The first execution made `choices` choices; every schedule that begins with its first `shared` has been tried. */
  readonly choices: number;
  readonly shared?: number;
  /** The statements at which the search tried another order most often. */
  readonly branching: readonly (Pick<Location, 'file' | 'line' | 'column'> & { readonly times: number })[];
  /** Where each image stood in the execution that was cut short, and the last lines that it had printed. */
  readonly images: readonly (Location & { readonly stdout: readonly string[] })[];
  readonly advice: readonly string[];
}

export type Verdict = 'clean' | FindingKind | 'inconclusive';

export interface CheckReport {
  readonly version: 1;
  readonly verdict: Verdict;
  readonly executions: number;
  readonly findings: readonly Finding[];
  readonly outcomes: readonly Outcome[];
  /** Why the search did not finish. Without a finding, that makes the verdict inconclusive. */
  readonly reason?: string;
  readonly coverage?: Coverage;
  /** Each distinct beginning of error termination. `always` is true if every execution seen has it. */
  readonly endings?: readonly (Ending & { readonly always: boolean; readonly images?: number })[];
  readonly waived?: readonly Waived[];
  /** The user ended the search. */
  readonly interrupted?: true;
  /** The shell commands that the program asked for, and that were not run. */
  readonly skippedCommands?: readonly string[];
}
