// Counted loops (11.1.7.4).
import type { Expression, ImpliedDo } from '../core/expressions.js';
import type { LoopControl, SerialInstructionOf } from '../core/instructions.js';
import type { Variable } from '../core/program.js';
import { load, store } from './access.js';
import { readNumber, writeNumber } from './cells.js';
import type { Frame } from './configuration.js';
import { prepareExpression } from './expressions.js';
import { isWideInteger, newObject, scalarForm } from './layout.js';
import type { Reference } from './store.js';
import { bind, bindingOf, prepareVariable } from './variables.js';
import { Violation } from '../library/faults.js';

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
    return { count: Math.max(0, Math.floor(Number(distance) / Number(stride)) + 1), step: Number(stride) };
  };
}

function prepareAdvance(variable: Variable): (frame: Frame, step: number) => void {
  const locate = prepareVariable(variable);
  if (isWideInteger(variable.type)) {
    return (frame, step) =>
      store(frame.image, locate(frame), (load(frame.image, locate(frame)) as bigint) + BigInt(step));
  }
  return (frame, step) => {
    const { storage, offset } = locate(frame);
    writeNumber(frame.image, storage, offset, readNumber(frame.image, storage, offset) + step);
  };
}

/** A loop's counter is in the store, like all state: the trips that remain, and the step. */
const COUNTER = { ...scalarForm({ base: 'real', kind: 8 }), lower: [1], shape: [2] };

export function prepareLoopStart(instruction: SerialInstructionOf<'loop-start'>): (frame: Frame) => void {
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

export function prepareLoopNext({ variable, counter, target }: SerialInstructionOf<'loop-next'>): (f: Frame) => void {
  const advance = prepareAdvance(variable);
  return (frame) => {
    const { numbers } = (frame.slots[counter] as Reference).storage;
    advance(frame, numbers[1]);
    if (--numbers[0] > 0) frame.pc = target;
  };
}

/** Visits the items of an array constructor or I/O list in order, through any implied DO loops. */
export function prepareItems<Sink>(
  items: readonly (Expression | ImpliedDo<Expression>)[],
  prepareItem: (item: Expression) => (frame: Frame, sink: Sink) => void,
): (frame: Frame, sink: Sink) => void {
  const visitors = items.map((item): ((frame: Frame, sink: Sink) => void) => {
    if (item.kind !== 'implied-do') return prepareItem(item);
    const trips = prepareTrips(item);
    const advance = prepareAdvance(item.variable);
    const body = prepareItems(item.items, prepareItem);
    return (frame, sink) => {
      const { count, step } = trips(frame);
      for (let trip = 0; trip < count; trip++) {
        body(frame, sink);
        advance(frame, step);
      }
    };
  });
  return (frame, sink) => visitors.forEach((visit) => visit(frame, sink));
}
