// Every parallel instruction takes two steps. The first evaluates its operands and leaves a request; the second,
// once the request is ready, completes it. The scheduler sees the request in between.
import type { ParallelInstruction, ParallelInstructionOf } from '../../core/parallel.js';
import type { Frame } from '../state/configuration.js';
import type { Claim } from '../state/competition.js';
import type { Trouble } from './status.js';

export interface Wait {
  readonly isOver: () => boolean;
  /** For a deadlock report, such as "for image 2". */
  readonly describe: () => string;
}

export interface Request {
  /** What the operation competes for. Without claims, its result does not depend on when it completes. */
  readonly claims?: readonly Claim[];
  readonly wait?: Wait;
  /** Gives the error condition, if one occurs. */
  readonly complete: () => Trouble | undefined;
}

export interface ParallelRule<Op extends ParallelInstruction['op']> {
  readonly name: string;
  readonly clause: string;
  /** Whether the statement is an image control statement (11.6.1). */
  readonly control: boolean;
  readonly prepare: (instruction: ParallelInstructionOf<Op>) => (frame: Frame) => Request;
}
