// The trips of a counted loop or an implied DO (11.1.7.4).
import type { LoopControl } from '../../core/instructions.js';
import type { Variable } from '../../core/program.js';
import { Violation } from '../../library/faults.js';
import { tripCount } from '../../library/values.js';
import { load, store } from '../memory/access.js';
import { bind, bindingOf, objectOf, prepareVariable } from '../memory/variables.js';
import type { Frame } from '../state/configuration.js';
import { isWideInteger, newObject, scalarForm } from '../state/layout.js';
import type { Reference } from '../state/store.js';
import { prepareExpression } from './expressions.js';

interface Trips {
  readonly count: number;
  readonly step: number;
}

/** Gives the variable its first value. */
export function prepareTrips({ variable, from, to, step }: LoopControl): (frame: Frame) => Trips {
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

export function advanceVariable(frame: Frame, variable: Variable, step: number): void {
  const object = objectOf(frame, variable);
  const value = load(frame.image, object) as number | bigint;
  store(frame.image, object, typeof value === 'bigint' ? value + BigInt(step) : value + step);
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
