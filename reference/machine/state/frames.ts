// An image's control stack.
import type { Instruction } from '../../core/instructions.js';
import { Unsupported } from '../../library/faults.js';
import type { Binding, Frame, Image } from './configuration.js';
import type { Continuation } from './continuations.js';
import type { Closure, Reference } from './store.js';

const DEEPEST_CALL = 200_000;

export function enter(
  image: Image,
  { procedure, host }: Closure,
  actuals: readonly Binding[],
  continuation?: Continuation,
): Frame {
  const { level, dummies } = procedure;
  const caller = image.frame as Frame | undefined;
  const depth = (caller?.depth ?? 0) + 1;
  if (depth > DEEPEST_CALL) throw new Unsupported(`procedure calls are nested more than ${DEEPEST_CALL} deep`);
  const slots: Binding[] = [];
  dummies.forEach(({ slot }, position) => (slots[slot] = actuals[position]));
  const staged = undefined;
  return (image.frame = { image, procedure, level, slots, host, caller, depth, pc: 0, turn: 0, continuation, staged });
}

/** Runs a procedure to its end within the current step, as for a finaliser. */
export function callNow(image: Image, closure: Closure, actuals: readonly Reference[]): Frame {
  const callee = enter(image, closure, actuals);
  image.configuration.engine.runUntilReturn(callee);
  return callee;
}

export function nextInstruction({ frame }: Image): Instruction {
  return frame.procedure.instructions[frame.pc];
}
