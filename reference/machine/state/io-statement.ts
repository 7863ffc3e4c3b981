// An input/output statement in progress.
import type { InternalSink } from '../../library/io/sinks.js';
import type { Answers } from '../../library/io/specifiers.js';
import type { Records, Transfer } from '../../library/io/transfer.js';
import type { Reference } from './store.js';

export interface Statement {
  /** Where its first instruction is, in the procedure that executes it. */
  readonly start: number;
  /** The number of the unit that it transfers data on. */
  readonly unit: number | undefined;
  /** The internal file that it writes. */
  internal?: { readonly variable: Reference; readonly sink: InternalSink };
  transfer?: Transfer;
  /** An unformatted child statement shares its parent's transfer, and so does not finish it. */
  sharesTransfer?: boolean;
  condition?: { readonly status: number; readonly message: string };
  answers: Answers;
  /** While a procedure for defined I/O runs: what the statements in it transfer to or from. */
  child?: Records | Transfer;
}
