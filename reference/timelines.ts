// What the images did in one execution, for diagrams of it. It is plain data, so a worker can post it.
import type { Span } from './diagnostics.js';
import type { Location } from './reports.js';

export interface Segment {
  readonly image: number;
  readonly segment: number;
}

/** A statement that is worth showing. `segment` is the one that it is in or, if it is image control, that it ends. */
export interface Step extends Segment {
  /** `parallel` involves other images but ends no segment. A `serial` one is there because a finding names it. */
  readonly kind: 'control' | 'parallel' | 'serial' | 'output' | 'stop' | 'failure' | 'error';
  readonly span: Span;
  /** Orders all the execution's steps. Those of one meeting share it. */
  readonly time: number;
  /** How often it was executed in a row, as in a polling loop. */
  readonly times: number;
  /** The other images' segments that the next one now follows, less those that it follows through one of these. */
  readonly follows: readonly Segment[];
  /** The same for the statements that a team executed together, such as SYNC ALL. `follows` leaves those out. */
  readonly meeting?: number;
  readonly isUnfinished?: boolean;
  /** The images that an unfinished statement waits for, where it can tell. */
  readonly awaited?: readonly number[];
  /** What was printed, what is waited for, or what has gone wrong. */
  readonly note?: string;
  /** A position in the timeline's `places`. */
  readonly place?: number;
  /** Steps before it were not kept. */
  readonly isAfterGap?: boolean;
}

export interface Timeline {
  /** Each image's latest steps, image 1 first. */
  readonly lanes: readonly (readonly Step[])[];
  /** Those of the finding or error termination that was replayed. */
  readonly places: readonly Location[];
}
