// Procedure reference and return (15.5, 15.6).
import type { Expression } from '../../core/expressions.js';
import type { SerialInstructionOf } from '../../core/instructions.js';
import type { Procedure, Variable } from '../../core/program.js';
import { areRealAndComplex, INTEGER, sameType, type Scalar, type Value } from '../../core/types.js';
import { Unsupported, Violation } from '../../library/faults.js';
import { requireConformable, sizeOf } from '../../library/values.js';
import { prepareOptionalInteger } from '../evaluation/expressions.js';
import { prepareMask, prepareMaskedArgument, spread, type Mask } from '../evaluation/masks.js';
import { prepareCallee } from '../evaluation/targets.js';
import { describeValue, load, loadPartly, newCopy } from '../memory/access.js';
import { destroy } from '../memory/lifetime.js';
import { bind, bindingOf, follow } from '../memory/variables.js';
import { repayLoans } from '../monitors/loans.js';
import { discountMemory } from '../state/capacity.js';
import type { Binding, Frame, Image } from '../state/configuration.js';
import type { ElementalCall } from '../state/continuations.js';
import { callNow, enter } from '../state/frames.js';
import { newObject, scalarForm } from '../state/layout.js';
import type { Action } from '../state/rule.js';
import { changed, elementAt, ones, type Closure, type Reference } from '../state/store.js';
import { prepareArgument } from './arguments.js';
import { prepareDeclare, prepareDeclaredLength } from './declarations.js';
import { prepareShapeDummy } from './dummies.js';
import { resumeTasks } from './tasks.js';

export function leave(callee: Frame): void {
  const { image, continuation, turn } = callee;
  if (callee.loans !== undefined) repayLoans(callee);
  image.frame = callee.caller as Frame;
  if (continuation === undefined) return;
  if (continuation.kind === 'result') return handOver(callee, continuation.variable);
  if (continuation.kind === 'tasks') return resumeTasks(image, continuation.tasks, turn + 1);
  if (continuation.result !== undefined) continuation.elements.push(loadPartly(image, resultOf(callee)) as Scalar);
  callForElement(image, continuation, turn + 1);
}

/** A function's result; for a pointer result, the pointer. */
function resultOf(callee: Frame): Reference {
  const { result, name } = callee.procedure;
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

/** The length of an elemental function's result depends on no argument's value (15.8.1), so it needs no call. */
function declaredLength(image: Image, { closure, actuals }: ElementalCall): number {
  const { instructions, result } = closure.procedure;
  const position = instructions.findIndex((each) => each.op === 'declare' && each.variable === result);
  if (position < 0 || instructions.slice(0, position).some(({ op }) => op !== 'shape-dummy' && op !== 'declare'))
    return 0;
  const caller = image.frame;
  const scalars = actuals.map(
    (actual) =>
      actual &&
      (actual.shape.length === 0 ? actual : newObject(image, 'an element', scalarForm(actual.type, actual.length))),
  );
  const callee = enter(image, closure, scalars);
  image.frame = caller;
  for (const each of instructions.slice(0, position)) {
    if (each.op === 'declare') prepareDeclare(each)(callee);
    else if (each.op === 'shape-dummy' && each.variable.type.base === 'character') prepareShapeDummy(each)(callee);
  }
  return prepareDeclaredLength(instructions[position] as SerialInstructionOf<'declare'>)(callee) ?? 0;
}

function callForElement(image: Image, call: ElementalCall, turn: number): void {
  const { closure, actuals, positions, result, elements } = call;
  if (turn < positions.length) {
    const scalars = actuals.map((actual) => actual && elementAt(actual, positions[turn]));
    enter(image, closure, scalars, call).turn = turn;
  } else if (result !== undefined) {
    const isText = elements.length === 0 && result.type.base === 'character';
    bind(
      image.frame,
      result,
      spread(image, result, isText ? [' '.repeat(declaredLength(image, call))] : elements, call),
    );
  }
}

function callForEachElement(
  frame: Frame,
  closure: Closure,
  actuals: readonly Binding[],
  result?: Variable,
  mask?: Mask,
): void {
  const objects = actuals as readonly (Reference | undefined)[];
  const shapes = [...objects, mask].flatMap((object) => (object?.shape.length ? [object.shape] : []));
  const [shape] = shapes;
  shapes.forEach((other) => requireConformable(shape, other, '15.8.1'));
  const positions = mask?.positions ?? Array.from({ length: sizeOf(shape) }, (_, position) => position);
  callForElement(
    frame.image,
    { kind: 'elemental', closure, actuals: objects, shape, positions, result, elements: [] },
    0,
  );
}

/** Analysis sees at most an interface, which may differ from the definition. */
function requireAgreement(procedure: string, dummy: Variable, actual: Expression): void {
  const isData = actual.kind !== 'procedure' && actual.kind !== 'null' && dummy.holder !== 'procedure-pointer';
  if (!isData || dummy.polymorphic || sameType(dummy.type, actual.type) || areRealAndComplex(dummy.type, actual.type))
    return;
  throw new Violation(`the argument ${dummy.name} of ${procedure} is given a value of another type`, '15.5.2.4', '', {
    rule: 'argument-type',
  });
}

function lengthUnknown(): never {
  throw new Unsupported(
    'the reference does not support a function of assumed length whose caller assumes the length too',
  );
}

/** For a call through a binding or a pointer: the procedure that it has most lately come to for the first time. */
export const latestCallee = new WeakMap<SerialInstructionOf<'call'>, Procedure>();

export function prepareCall(instruction: SerialInstructionOf<'call'>): Action {
  const { result, mask } = instruction;
  const selection = mask && prepareMask(mask);
  const closureOf = prepareCallee(instruction.callee);
  const lengthOf = prepareOptionalInteger(instruction.resultLength) ?? lengthUnknown;
  const continuation = result && ({ kind: 'result', variable: result } as const);
  const prepared = new Map<Procedure, ReturnType<typeof prepareArgument>[]>();
  const argumentsFor = (procedure: Procedure): ReturnType<typeof prepareArgument>[] => {
    const { dummies, name } = procedure;
    const isMissing = dummies.some(({ optional }, position) => !optional && !instruction.arguments[position]);
    if (isMissing || instruction.arguments.length > dummies.length) {
      throw new Violation(`${name} is called with the wrong number of arguments`, '15.5.2.1');
    }
    const actuals = dummies.map((dummy, position) => {
      const actual = instruction.arguments[position];
      const isDerived = dummy.type.base === 'derived' && actual?.type.base === 'derived';
      if (actual && (instruction.callee.kind === 'indirect' || !isDerived)) requireAgreement(name, dummy, actual);
      const isMasked = mask && actual && actual.rank > 0 && actual.kind !== 'designator';
      return isMasked ? prepareMaskedArgument(actual, dummy, mask) : prepareArgument(actual, dummy);
    });
    prepared.set(procedure, actuals);
    latestCallee.set(instruction, procedure);
    return actuals;
  };
  return (frame) => {
    const closure = closureOf(frame);
    const { procedure } = closure;
    const actuals = (prepared.get(procedure) ?? argumentsFor(procedure)).map((argument) => argument(frame));
    if (procedure.elemental && actuals.some((actual) => (actual as Reference | undefined)?.shape.length)) {
      callForEachElement(frame, closure, actuals, result, selection?.(frame));
    } else {
      const length =
        procedure.resultLength &&
        newCopy(frame.image, procedure.resultLength.name, describeValue(lengthOf(frame), INTEGER));
      const callee = enter(frame.image, closure, actuals, continuation);
      if (procedure.resultLength) bind(callee, procedure.resultLength, length);
    }
  };
}

export function callPure(image: Image, closure: Closure, values: readonly Value[]): Scalar {
  const actuals = closure.procedure.dummies.map(({ name, type }, at) =>
    newCopy(image, name, describeValue(values[at], type)),
  );
  return load(image, resultOf(callNow(image, closure, actuals))) as Scalar;
}
