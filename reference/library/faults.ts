import type { Span } from '../diagnostics.js';
import type { RuleName } from '../rule-names.js';

export interface Place {
  readonly span: Span;
  readonly image: number;
  /** What the image does there, such as "defines x(3)". */
  readonly note: string;
  /** Given for the accesses of a race. */
  readonly segment?: number;
}

/** A use of a variable that a finding is about. A race that shares it with a lesser finding explains that one. */
export interface Subject {
  readonly variable: string;
  /** Such as `x(3) on image 2`. */
  readonly element: string;
  readonly spans: readonly Span[];
}

export interface Particulars {
  /** By default, the rule that the clause belongs to. */
  readonly rule?: RuleName;
  /** By default, the statement that is being executed. */
  readonly places?: readonly Place[];
  readonly subject?: Subject;
}

/** The program broke a rule of the standard. If it is thrown, the image cannot go on. */
export class Violation extends Error {
  constructor(
    message: string,
    readonly clause: string,
    readonly hint = '',
    readonly particulars: Particulars = {},
  ) {
    super(message);
  }
}

export type Tolerance = (rule: RuleName, describe: () => Violation) => void;

export const intolerance: Tolerance = (_, describe) => {
  throw describe();
};

/** Arithmetic knows nothing of images, so it tells whoever is running it. */
let tolerance = intolerance;

/** For a fault after which there is still a natural result. It is thrown unless a run is listening. */
export const tolerate: Tolerance = (rule, describe) => tolerance(rule, describe);

export function withTolerance<Result>(listener: Tolerance, work: () => Result): Result {
  const outer = tolerance;
  tolerance = listener;
  try {
    return work();
  } finally {
    tolerance = outer;
  }
}

/** The program needs something that the reference does not model, or passes one of its limits. */
export class Unsupported extends Error {
  span: Span | undefined;
}

/** An error condition that the statement does not handle, which begins error termination (5.3.7). */
export class ErrorCondition extends Error {
  span: Span | undefined;
}
