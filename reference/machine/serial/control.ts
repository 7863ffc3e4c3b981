// Jumps, branches and counted loops (11.1.7.4).
import { whole } from '../../core/expressions.js';
import type { LoopControl, SerialInstructionOf } from '../../core/instructions.js';
import type { Variable } from '../../core/program.js';
import { DOUBLE } from '../../core/types.js';
import { Violation } from '../../library/faults.js';
import { tripCount } from '../../library/values.js';
import { load, store } from '../memory/access.js';
import type { Action, Frame } from '../state/configuration.js';
import { prepareExpression } from '../evaluation/expressions.js';
import { isWideInteger, newObject, scalarForm } from '../state/layout.js';
import { ScalarCode } from '../evaluation/scalars.js';
import type { Reference } from '../state/store.js';
import { bind, bindingOf, objectOf, prepareVariable } from '../memory/variables.js';

interface Trips {
  readonly count: number;
  readonly step: number;
}

/** Gives the variable its first value. */
function prepareTrips({ variable, from, to, step }: LoopControl): (frame: Frame) => Trips {
  const [first, last] = [from, to].map(prepareExpression);
  const increment = step && prepareExpression(step);
  const locate = prepareVariable(variable);
  return (frame) => {
    const [start, end, stride] = [first(frame), last(frame), increment?.(frame) ?? 1] as (number | bigint)[];
    if (Number(stride) === 0) throw new Violation(`the loop over ${variable.name} has a step of zero`, '11.1.7.4.1');
    if (!(bindingOf(frame, variable) as Reference | undefined)?.storage.live) {
      bind(frame, variable, newObject(frame.image, variable.name, scalarForm(variable.type)));
    }
    store(frame.image, locate(frame), start);
    const distance = isWideInteger(variable.type) ? BigInt(end) - BigInt(start) : Number(end) - Number(start);
    return { count: tripCount(Number(distance), Number(stride)), step: Number(stride) };
  };
}

function advance(code: ScalarCode, variable: Variable, step: string): void {
  const designator = whole(variable);
  if (isWideInteger(variable.type)) code.do(code.call(advanceVariable, 'frame', code.capture(variable), step));
  else code.store(designator, `${code.evaluate(designator)} + ${step}`);
}

function advanceVariable(frame: Frame, variable: Variable, step: number): void {
  const object = objectOf(frame, variable);
  const value = load(frame.image, object) as number | bigint;
  store(frame.image, object, typeof value === 'bigint' ? value + BigInt(step) : value + step);
}

export function prepareJump({ target }: SerialInstructionOf<'jump'>): Action {
  const code = new ScalarCode();
  code.do(`frame.pc = ${target}`);
  return code.toSteadyAction();
}

export function prepareBranch({ condition, target }: SerialInstructionOf<'branch'>): Action {
  const code = new ScalarCode();
  code.do(`if (!${code.evaluate(condition)}) frame.pc = ${target}`);
  return code.toSteadyAction();
}

/** A loop's counter is in the store, like all state: the trips that remain, and the step. */
const COUNTER = { ...scalarForm(DOUBLE), lower: [1], shape: [2] };

export function prepareLoopStart(instruction: SerialInstructionOf<'loop-start'>): Action {
  const trips = prepareTrips(instruction);
  const { counter, target } = instruction;
  return (frame) => {
    const { count, step } = trips(frame);
    const { numbers } = ((frame.slots[counter] ??= newObject(frame.image, 'a loop', COUNTER)) as Reference).storage;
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

export function prepareImpliedDo<Sink>(
  control: LoopControl,
  body: (frame: Frame, sink: Sink) => void,
): (frame: Frame, sink: Sink) => void {
  const trips = prepareTrips(control);
  return (frame, sink) => {
    const { count, step } = trips(frame);
    for (let trip = 0; trip < count; trip++) {
      body(frame, sink);
      advanceVariable(frame, control.variable, step);
    }
  };
}
