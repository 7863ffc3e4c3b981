// Jumps, branches and counted loops (11.1.7.4).
import { whole } from '../../core/expressions.js';
import type { SerialInstructionOf } from '../../core/instructions.js';
import type { Variable } from '../../core/program.js';
import { DOUBLE, type Value } from '../../core/types.js';
import { prepareRecovery } from '../evaluation/partial-values.js';
import { ScalarCode } from '../evaluation/scalars.js';
import { advanceVariable, prepareTrips } from '../evaluation/trips.js';
import type { Frame } from '../state/configuration.js';
import { isWideInteger, newObject, scalarForm } from '../state/layout.js';
import type { Action } from '../state/rule.js';
import type { Reference } from '../state/store.js';

function advance(code: ScalarCode, variable: Variable, step: string): void {
  const designator = whole(variable);
  if (isWideInteger(variable.type)) code.do(code.call(advanceVariable, 'frame', code.capture(variable), step));
  else code.store(designator, `${code.evaluate(designator)} + ${step}`);
}

export function prepareJump({ target }: SerialInstructionOf<'jump'>): Action {
  const code = new ScalarCode();
  code.do(`frame.pc = ${target}`);
  return code.toSteadyAction();
}

export function prepareBranch({ condition, target }: SerialInstructionOf<'branch'>): Action {
  const code = new ScalarCode();
  code.do(`if (!${code.evaluate(condition)}) frame.pc = ${target}`);
  const recovered = prepareRecovery(condition);
  // One operand of .AND. or .OR. may decide without the other.
  return code.toSteadyAction((frame, fault) => {
    const holds: Value | undefined = recovered(frame, fault);
    if (holds === undefined) throw fault;
    if (!holds) frame.pc = target;
  });
}

/** A loop's counter is in the store, like all state: the trips that remain, and the step. */
const COUNTER = { ...scalarForm(DOUBLE), lower: [1], shape: [2] };

export function counterIn(frame: Frame, slot: number): Float64Array {
  const { numbers, defined } = ((frame.slots[slot] ??= newObject(frame.image, 'a loop', COUNTER)) as Reference).storage;
  defined[0] = defined[1] = 1;
  return numbers;
}

export function prepareLoopStart(instruction: SerialInstructionOf<'loop-start'>): Action {
  const trips = prepareTrips(instruction);
  const { counter, target } = instruction;
  return (frame) => {
    const { count, step } = trips(frame);
    const numbers = counterIn(frame, counter);
    numbers[0] = count;
    numbers[1] = step;
    if (count === 0) frame.pc = target;
  };
}

export function prepareLoopNext({ variable, counter, target }: SerialInstructionOf<'loop-next'>): Action {
  const code = new ScalarCode();
  const trips = code.invariant(`frame.slots[${counter}].storage.numbers`);
  advance(code, variable, `${trips}[1]`);
  code.do(`if (--${trips}[0] > 0) frame.pc = ${target}`);
  return code.toSteadyAction();
}
