// An image's control stack, and its use of the engine.
import type { Instruction } from '../../core/instructions.js';
import type { Procedure } from '../../core/program.js';
import { Unsupported, type Violation } from '../../library/faults.js';
import type { RuleName } from '../../rule-names.js';
import type { Binding, Frame, Image } from './configuration.js';
import type { Continuation } from './continuations.js';
import type { Closure, Reference } from './store.js';

const DEEPEST_CALL = 200_000;

/** A call that does not come later in the statement belongs to a new execution of it. `pc` is just past the call. */
export function beginCall(caller: Frame, pc: number): void {
  if (caller.synchronisingCall !== undefined && pc <= caller.synchronisingCall) caller.synchronisingCall = undefined;
}

/** A procedure with the frame of its host, as seen from `frame`. */
export function closureIn(frame: Frame, procedure: Procedure): Closure {
  let host: Frame | undefined = frame;
  while (host !== undefined && host.level >= procedure.level) host = host.host;
  return { procedure, host };
}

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
  if (caller) beginCall(caller, caller.pc);
  return (image.frame = {
    image,
    procedure,
    level,
    slots,
    host,
    caller,
    depth,
    pc: 0,
    turn: 0,
    continuation,
    staged: undefined,
    noted: undefined,
    loans: undefined,
    synchronisingCall: undefined,
  });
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

/** The instruction that called a procedure. */
export function callOf({ caller }: Frame): Instruction {
  return (caller as Frame).procedure.instructions[(caller as Frame).pc - 1];
}

/** Reports a fault after which the image goes on. */
export function report(image: Image, rule: RuleName, describe: () => Violation, other?: Instruction): void {
  image.configuration.engine.report(image, rule, describe, other);
}
