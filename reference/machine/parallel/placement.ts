// Where an image control statement or a collective may be executed (11.1.6, 11.6.1, 16.6).
import type { ParallelInstruction } from '../../core/parallel.js';
import { Violation } from '../../library/faults.js';
import type { Frame } from '../state/configuration.js';
import { callOf, report } from '../state/frames.js';
import type { Action } from '../state/rule.js';

function withinCritical(isControl: boolean): Violation {
  const what = isControl ? 'an image control statement' : 'a collective subroutine';
  const message = `a procedure that is called from CRITICAL executes ${what}`;
  return new Violation(message, isControl ? '11.1.6' : '16.6', 'move it out of the construct', {
    rule: 'image-control',
  });
}

/** The order of a statement's function references is the processor's choice, so only one may synchronise. */
function requireOneSynchronisingCall(frame: Frame): void {
  const { image } = frame;
  for (let callee = frame; callee.caller; callee = callee.caller) {
    const { caller } = callee;
    const { synchronisingCall: earlier, pc } = caller;
    if (earlier === pc) return;
    caller.synchronisingCall = pc;
    const [first, second] = [earlier && caller.procedure.instructions[earlier - 1], callOf(callee)];
    if (!first || first.span !== second.span || first.op !== 'call' || second.op !== 'call') continue;
    const describe = (): Violation => {
      const message = 'one statement invokes two procedures that each execute an image control statement';
      const places = [{ span: second.span, image: image.index, note: 'executes this' }];
      return new Violation(message, '11.6.1', 'give each reference a statement of its own', { places });
    };
    report(image, 'image-control', describe, second);
  }
}

export function preparePlacement(instruction: ParallelInstruction, control: boolean): Action {
  const { op } = instruction;
  const isControl = control || (op === 'stop' && !instruction.error);
  const isBarredFromCritical = (isControl && op !== 'end-critical') || op === 'collective';
  // An automatic deallocation is image control only if it finds a coarray.
  const counts =
    control && op !== 'critical' && op !== 'end-critical' && !(op === 'deallocate-coarrays' && instruction.implicit);
  return (frame) => {
    if (isBarredFromCritical && frame.image.sync.inCritical) throw withinCritical(isControl);
    if (counts) requireOneSynchronisingCall(frame);
  };
}
