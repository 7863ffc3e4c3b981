// What the reference says of a program. `check --json` prints these shapes, so they only ever gain fields.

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
  readonly message: string;
  readonly clause: string;
  readonly hint: string;
  /** Replays the execution, with `coracle run --schedule`. */
  readonly schedule: string;
  readonly locations: readonly Location[];
  /** The number of images, if several were tried. */
  readonly images?: number;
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
  /** The number of images, if several were tried. */
  readonly images?: number;
}

export type Verdict = 'clean' | FindingKind | 'inconclusive';

export interface CheckReport {
  readonly version: 1;
  readonly verdict: Verdict;
  readonly executions: number;
  readonly findings: readonly Finding[];
  readonly outcomes: readonly Outcome[];
  /** Why the verdict is inconclusive. */
  readonly reason?: string;
  /** The shell commands that the program asked for, and that were not run. */
  readonly skippedCommands?: readonly string[];
}
