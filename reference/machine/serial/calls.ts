// Procedure reference and return (15.5, 15.6).
import type { Expression } from '../../core/expressions.js';
import type { ProcedureReference, SerialInstructionOf } from '../../core/instructions.js';
import type { Procedure, Variable } from '../../core/program.js';
import { sameType, type Scalar, type Value } from '../../core/types.js';
import { Unsupported, Violation } from '../../library/faults.js';
import { requireConformable, sizeOf } from '../../library/values.js';
import { describeValue, load, newCopy } from '../memory/access.js';
import { prepareArgument } from './arguments.js';
import { discountMemory } from '../state/capacity.js';
import type { Action, Binding, Frame, Image, Routine } from '../state/configuration.js';
import { prepareDesignator } from '../evaluation/designators.js';
import { destroy } from '../memory/lifetime.js';
import { prepareMask, prepareMaskedArgument, spread, type Mask } from '../evaluation/masks.js';
import { prepareTarget } from './pointers.js';
import { runUntilReturn } from '../step.js';
import { changed, elementAt, ones, type Closure, type Reference } from '../state/store.js';
import { bind, bindingOf, follow } from '../memory/variables.js';

const DEEPEST_CALL = 200_000;

const routines = new WeakMap<Procedure, Routine>();

export function routineOf(procedure: Procedure): Routine {
  let routine = routines.get(procedure);
  if (routine === undefined) routines.set(procedure, (routine = { procedure, rules: [] }));
  return routine;
}

export function prepareCallee(callee: ProcedureReference): (frame: Frame) => Closure {
  if (callee.kind === 'direct') {
    const routine = routineOf(callee.procedure);
    return (frame) => {
      let host: Frame | undefined = frame;
      while (host !== undefined && host.level >= routine.procedure.level) host = host.host;
      return { routine, host };
    };
  }
  if (callee.kind === 'indirect') {
    const target = prepareTarget(callee.pointer, 'procedure-pointer');
    return (frame) => {
      const closure = target(frame);
      if (closure && 'routine' in closure) return closure;
      throw new Violation('the procedure that is called is absent or not associated', '15.5.1');
    };
  }
  const locate = prepareDesignator(callee.object);
  return (frame) => {
    const { type } = locate(frame);
    const procedure = type.base === 'derived' ? type.definition.bindings.get(callee.name) : undefined;
    if (procedure === undefined) throw new Violation(`the object has no procedure bound to ${callee.name}`, '15.5.6');
    return { routine: routineOf(procedure), host: undefined };
  };
}

export function enter(
  image: Image,
  closure: Closure,
  actuals: readonly Binding[],
  onReturn?: Frame['onReturn'],
): Frame {
  const { routine, host } = closure;
  const { level, dummies } = routine.procedure;
  const caller = image.frame as Frame | undefined;
  const depth = (caller?.depth ?? 0) + 1;
  if (depth > DEEPEST_CALL) throw new Unsupported(`procedure calls are nested more than ${DEEPEST_CALL} deep`);
  const slots: Binding[] = [];
  dummies.forEach(({ slot }, position) => (slots[slot] = actuals[position]));
  return (image.frame = { image, routine, level, slots, host, caller, depth, pc: 0, turn: 0, onReturn });
}

export function leave(frame: Frame): void {
  frame.image.frame = frame.caller as Frame;
  frame.onReturn?.(frame);
}

/** A function's result; for a pointer result, the pointer. */
function resultOf(callee: Frame): Reference {
  const { result, name } = callee.routine.procedure;
  if (result === undefined) throw new Violation(`the subroutine ${name} is referenced as a function`, '15.5.1');
  const binding = bindingOf(callee, result) as Reference;
  return result.holder === 'allocatable' ? follow(callee.image, binding, 'allocatable') : binding;
}

function handOver(callee: Frame, temporary: Variable): void {
  const result = resultOf(callee);
  const rank = result.shape.length;
  const earlier = bindingOf(callee.caller as Frame, temporary) as Reference | undefined;
  // A reference in the condition of a loop, or before a jump, leaves its result until the next one.
  if (temporary.holder === 'value' && earlier?.storage.live) destroy(callee.image, earlier);
  result.storage.owner = temporary;
  discountMemory(callee.image, result.storage);
  bind(callee.caller as Frame, temporary, rank === 0 ? result : changed(result, { lower: ones(rank) }));
}

function callForEachElement(
  frame: Frame,
  closure: Closure,
  actuals: readonly Binding[],
  result?: Variable,
  mask?: Mask,
): void {
  const { image } = frame;
  const objects = actuals as readonly (Reference | undefined)[];
  const shapes = [...objects, mask].flatMap((object) => (object?.shape.length ? [object.shape] : []));
  const [shape] = shapes;
  shapes.forEach((other) => requireConformable(shape, other, '15.8.1'));
  const positions = mask?.positions ?? Array.from({ length: sizeOf(shape) }, (_, position) => position);
  const elements: Scalar[] = [];
  const callAt = (turn: number): void => {
    if (turn < positions.length) {
      const scalars = objects.map((object) => object && elementAt(object, positions[turn]));
      enter(image, closure, scalars, (callee) => {
        if (result !== undefined) elements.push(load(image, resultOf(callee)) as Scalar);
        callAt(turn + 1);
      }).turn = turn;
    } else if (result !== undefined) {
      bind(frame, result, spread(image, result, elements, { shape, positions }));
    }
  };
  callAt(0);
}

/** Without an interface, analysis could not see this. */
function requireAgreement(procedure: string, dummy: Variable, actual: Expression): void {
  const isData = actual.kind !== 'procedure' && actual.kind !== 'null' && dummy.holder !== 'procedure-pointer';
  if (!isData || dummy.polymorphic || sameType(dummy.type, actual.type)) return;
  throw new Violation(`the argument ${dummy.name} of ${procedure} is given a value of another type`, '15.5.2.4');
}

export function prepareCall(instruction: SerialInstructionOf<'call'>): Action {
  const { result, mask } = instruction;
  const selection = mask && prepareMask(mask);
  const closureOf = prepareCallee(instruction.callee);
  const onReturn = result && ((callee: Frame) => handOver(callee, result));
  const prepared = new Map<Procedure, ReturnType<typeof prepareArgument>[]>();
  const argumentsFor = (procedure: Procedure): ReturnType<typeof prepareArgument>[] => {
    const { dummies, name } = procedure;
    const isMissing = dummies.some(({ optional }, position) => !optional && !instruction.arguments[position]);
    if (isMissing || instruction.arguments.length > dummies.length) {
      throw new Violation(`${name} is called with the wrong number of arguments`, '15.5.2.1');
    }
    const actuals = dummies.map((dummy, position) => {
      const actual = instruction.arguments[position];
      if (actual && instruction.callee.kind === 'indirect') requireAgreement(name, dummy, actual);
      const isMasked = mask && actual && actual.rank > 0 && actual.kind !== 'designator';
      return isMasked ? prepareMaskedArgument(actual, dummy, mask) : prepareArgument(actual, dummy);
    });
    prepared.set(procedure, actuals);
    return actuals;
  };
  return (frame) => {
    const closure = closureOf(frame);
    const { procedure } = closure.routine;
    const actuals = (prepared.get(procedure) ?? argumentsFor(procedure)).map((argument) => argument(frame));
    if (procedure.elemental && actuals.some((actual) => (actual as Reference | undefined)?.shape.length)) {
      callForEachElement(frame, closure, actuals, result, selection?.(frame));
    } else {
      enter(frame.image, closure, actuals, onReturn);
    }
  };
}

/** Work that has to call procedures of the program. It goes on when each has returned. */
export type Calls = Generator<{ readonly procedure: Procedure; readonly actuals: readonly Reference[] }, void>;

export function callInTurn(image: Image, calls: Calls, turn = 0): void {
  const { done, value } = calls.next();
  if (done) return;
  const closure = { routine: routineOf(value.procedure), host: undefined };
  enter(image, closure, value.actuals, () => callInTurn(image, calls, turn + 1)).turn = turn;
}

/** Runs a procedure to its end within the current step, as for a finaliser. */
export function callNow(image: Image, procedure: Procedure, actuals: readonly Reference[], host?: Frame): Frame {
  const callee = enter(image, { routine: routineOf(procedure), host }, actuals);
  runUntilReturn(callee);
  return callee;
}

export function callPure(image: Image, { routine, host }: Closure, values: readonly Value[]): Scalar {
  const { procedure } = routine;
  const actuals = procedure.dummies.map(({ name, type }, at) => newCopy(image, name, describeValue(values[at], type)));
  return load(image, resultOf(callNow(image, procedure, actuals, host))) as Scalar;
}
