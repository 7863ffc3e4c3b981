// Argument association (15.5.2), the callee's half: each dummy takes its own view of its actual argument.
import type { SerialInstructionOf } from '../../core/instructions.js';
import type { Procedure, Variable } from '../../core/program.js';
import { isUnlimited } from '../../core/types.js';
import { Unsupported, Violation } from '../../library/faults.js';
import { asDeclared, lengthsOf, requireLengths } from '../../library/type-parameters.js';
import { sizeOf } from '../../library/values.js';
import { prepareBounds, prepareCobounds } from '../evaluation/bounds.js';
import { initialize } from '../evaluation/constructors.js';
import { prepareSpecifiedType } from '../evaluation/type-parameters.js';
import { undefine } from '../memory/access.js';
import { writeLink } from '../memory/cells.js';
import { destroy, discard } from '../memory/lifetime.js';
import { bind, bindingOf } from '../memory/variables.js';
import { lend } from '../monitors/loans.js';
import type { Frame } from '../state/configuration.js';
import { callOf } from '../state/frames.js';
import { DEFERRED, hasContiguousStrides, isContiguous, layoutOf } from '../state/layout.js';
import type { Action } from '../state/rule.js';
import { asInCopy, elementsIn, reshaped, withAssumedSize } from '../state/sequences.js';
import { changed, type Reference } from '../state/store.js';
import { prepareDeclaredLength } from './declarations.js';

function tooSmall({ name }: Variable, needed: number, given: number, unit: string): Violation {
  return new Violation(`the dummy ${name} has ${needed} ${unit}, but its actual argument has ${given}`, '15.5.2.11');
}

/** The characters of the actual argument, as elements of another length. */
function regrouped(actual: Reference, length: number): Reference {
  if (!isContiguous(actual)) {
    throw new Unsupported('a discontiguous array of strings is passed to a dummy array of another length');
  }
  const size = length === 0 ? Infinity : Math.floor(Math.round(elementsIn(actual) * actual.length) / length);
  return changed(actual, { length, lower: [1], shape: [size], strides: [length] });
}

function prepareView(instruction: SerialInstructionOf<'shape-dummy'>): (frame: Frame, actual: Reference) => Reference {
  const { variable, form } = instruction;
  const lengthOf = prepareDeclaredLength(instruction);
  const bounds = prepareBounds(instruction.bounds);
  return (frame, actual) => {
    const length = lengthOf(frame) ?? actual.length;
    if (form === 'explicit' || form === 'assumed-size') {
      const sequence = length === actual.length && !((actual.size ?? 0) % 1) ? actual : regrouped(actual, length);
      const { lower, shape } = bounds(frame);
      const size = elementsIn(sequence);
      if (form === 'assumed-size') return withAssumedSize(sequence, lower, shape);
      if (sizeOf(shape) > size) throw tooSmall(variable, sizeOf(shape), size, 'elements');
      return reshaped(sequence, lower, shape);
    }
    if (length > actual.length) throw tooSmall(variable, length, actual.length, 'characters');
    if (form === 'assumed-shape') return changed(actual, { length, lower: bounds(frame).lower });
    if (variable.rank < 0) return changed(actual, { lower: actual.shape.map(() => 1) });
    return length === actual.length ? actual : changed(actual, { length });
  };
}

export function intentOutCause(procedure: Procedure, dummy: Variable): { note: string; hint: string } {
  return {
    note: `makes it undefined, as the dummy ${dummy.name} has INTENT(OUT)`,
    hint: `assign to it in ${procedure.name}, or give ${dummy.name} INTENT(INOUT)`,
  };
}

/** INTENT(OUT) takes the value away (8.5.10). That is the call's doing, and races like a definition. */
function forget(frame: Frame, dummy: Variable, object: Reference): void {
  const { image } = frame;
  const { instruction, index, sync } = image;
  destroy(image, object);
  image.instruction = callOf(frame);
  sync.access = {
    image: index,
    segment: sync.clock[index],
    instruction: image.instruction,
    argument: { dummy, how: 'intent-out' },
  };
  const { note, hint } = intentOutCause(frame.procedure, dummy);
  const isInitialized = object.type.base === 'derived' && layoutOf(object.type.definition).isInitialized;
  const forgetting = isInitialized ? () => initialize(image, object) : undefined;
  undefine(image, object, note, hint, forgetting);
  sync.access = undefined;
  image.instruction = instruction;
}

function requireLength({ name, holder }: Variable, length: number | undefined, actual: Reference): void {
  if (length === undefined || actual.length === DEFERRED || actual.length === length) return;
  throw new Violation(
    `the ${holder} dummy ${name} has length ${length}, but its actual argument has ${actual.length}`,
    '15.5.2.5',
  );
}

export function prepareShapeDummy(instruction: SerialInstructionOf<'shape-dummy'>): Action {
  const { variable, form } = instruction;
  const { holder, intent, polymorphic, type } = variable;
  const view = prepareView(instruction);
  const lengthOf = prepareDeclaredLength(instruction);
  const typeOf = prepareSpecifiedType(type, instruction.lengths);
  const cobounds = prepareCobounds(holder === 'value' ? instruction.cobounds : []);
  return (frame) => {
    const actual = bindingOf(frame, variable);
    if (actual === undefined || !('storage' in actual)) return;
    if (holder !== 'value') {
      requireLength(variable, lengthOf(frame), actual);
      if (intent !== 'out' || variable.corank > 0) return;
      return holder === 'allocatable' ? discard(frame.image, actual) : writeLink(frame.image, actual, undefined);
    }
    const narrows = type.base === 'derived' && !polymorphic && !isUnlimited(type);
    if (lengthsOf(type)) requireLengths(typeOf(frame), actual.type, 'a dummy argument', '15.5.2.4');
    let dummy = view(frame, narrows ? changed(actual, { type: asDeclared(actual.type, type) }) : actual);
    if (variable.contiguous && !hasContiguousStrides(dummy)) dummy = asInCopy(dummy);
    if (variable.corank > 0) dummy = changed(dummy, { cobounds: cobounds(frame) });
    bind(frame, variable, dummy);
    if (form === 'assumed-size') return;
    if (intent === 'out') forget(frame, variable, dummy);
    if (variable.corank === 0 && dummy.storage.shadow !== undefined) lend(frame, variable, dummy);
  };
}
