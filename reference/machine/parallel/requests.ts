// Every parallel instruction takes two steps. The first evaluates its operands and leaves them in a request; the
// second, once the request is ready, completes it. The scheduler sees the request in between.
import type { ParallelInstruction, ParallelInstructionOf } from '../../core/parallel.js';
import type { Trouble } from '../serial/status.js';
import type { Claim } from '../state/competition.js';
import type { Frame, Image } from '../state/configuration.js';

export interface Wait<Operands> {
  isOver(image: Image, operands: Operands): boolean;
  /** For a deadlock report, such as "for image 2". */
  describe(image: Image, operands: Operands): string;
  /** The images that could end the wait, where only certain ones can. */
  awaited?(image: Image, operands: Operands): readonly Image[];
}

/** `Operands` is plain data, for it is part of the configuration. */
export interface Steps<Operands> {
  begin(frame: Frame): Operands;
  /** What the operation competes for. Without claims, its result does not depend on when it completes. */
  claims?(image: Image, operands: Operands): readonly Claim[];
  /** Gives the error condition, if one occurs. */
  complete(frame: Frame, operands: Operands): Trouble | undefined;
}

export interface ParallelRule<Op extends ParallelInstruction['op'], Operands = undefined> {
  readonly name: string;
  readonly clause: string;
  /** Whether the statement is an image control statement (11.6.1). */
  readonly control: boolean;
  readonly wait?: Wait<Operands>;
  prepare(instruction: ParallelInstructionOf<Op>): Steps<Operands>;
}

export const noOperands = (): undefined => undefined;
