// The start and end of a scope.
import type { SerialInstructionOf, Specification } from '../core/instructions.js';
import type { Variable } from '../core/program.js';
import { Unsupported, Violation } from '../library/faults.js';
import { sizeOf } from '../library/values.js';
import { newCopy, store, undefine } from './access.js';
import { prepareBounds, prepareCobounds } from './bounds.js';
import { countMemory } from './capacity.js';
import { readLink, writeLink } from './cells.js';
import type { Action, Frame, Image } from './configuration.js';
import { prepareDesignator } from './designators.js';
import { prepareDescribed, prepareExpression, prepareOptionalInteger } from './expressions.js';
import { cellsOf, DEFERRED, isContiguous, isUnlimited, newObject, newStorage } from './layout.js';
import { destroy, discard, initialize, retire } from './lifetime.js';
import { prepareTarget } from './pointers.js';
import { asInCopy, assumeSize, elementsIn, reshaped } from './sequences.js';
import {
  arrayAt,
  changed,
  contiguousStrides,
  expose,
  scalarAt,
  setLink,
  type Reference,
  type Storage,
} from './store.js';
import { bind, bindingOf } from './variables.js';

function prepareLength({ length }: Specification): (frame: Frame) => number | undefined {
  const value = prepareOptionalInteger(length);
  return (frame) => value && Math.max(0, value(frame));
}

export function newDescriptor(image: Image, { name, type }: Variable, length: number | undefined): Reference {
  return scalarAt(newStorage(image, name, 1), 0, type, length ?? (type.base === 'character' ? DEFERRED : 0));
}

function establishSaved({ configuration, index }: Image, variable: Variable, storage: Storage): void {
  storage.counterparts = configuration.savedCoarrays.get(variable) ?? [];
  storage.counterparts[index] = storage;
  configuration.savedCoarrays.set(variable, storage.counterparts);
  expose(storage);
}

export function prepareDeclare(instruction: SerialInstructionOf<'declare'>): Action {
  const { variable, initial } = instruction;
  const { name, type, holder } = variable;
  const lengthOf = prepareLength(instruction);
  if (holder !== 'value') {
    const target = initial && prepareTarget(initial, holder);
    return (frame) => {
      const descriptor = newDescriptor(frame.image, variable, lengthOf(frame));
      descriptor.storage.owner = variable;
      if (target !== undefined || holder === 'allocatable') setLink(descriptor.storage, 0, target?.(frame) ?? null);
      bind(frame, variable, descriptor);
    };
  }
  const bounds = prepareBounds(instruction.bounds);
  const cobounds = prepareCobounds(instruction.cobounds);
  const initialValue = initial && prepareExpression(initial);
  return (frame) => {
    const { image } = frame;
    const { lower, shape } = bounds(frame);
    const length = lengthOf(frame) ?? 0;
    const object = newObject(image, name, { type, length, lower, shape, cobounds: cobounds(frame) });
    object.storage.owner = variable;
    countMemory(image, object.storage);
    bind(frame, variable, object);
    initialize(image, object);
    if (initialValue !== undefined) store(image, object, initialValue(frame));
    if (object.cobounds !== undefined) establishSaved(image, variable, object.storage);
  };
}

export function prepareOverlay(instruction: SerialInstructionOf<'overlay'>): Action {
  const { variable, host, piece, pieces } = instruction;
  const { type, holder } = variable;
  const [lengthOf, bounds] = [prepareLength(instruction), prepareBounds(instruction.bounds)];
  return (frame) => {
    const shared = bindingOf(frame, host) as Reference;
    if (holder !== 'value') return bind(frame, variable, shared);
    const [length, { lower, shape }] = [lengthOf(frame) ?? 0, bounds(frame)];
    const strides = contiguousStrides(shape, cellsOf(type, length));
    bind(frame, variable, arrayAt(shared.storage, pieces * cellsOf(piece, 1), type, length, lower, shape, strides));
  };
}

function tooSmall({ name }: Variable, needed: number, given: number, unit: string): Violation {
  return new Violation(`the dummy ${name} has ${needed} ${unit}, but its actual argument has ${given}`, '15.5.2.11');
}

/** The characters of the actual argument, as elements of another length. */
function regrouped(actual: Reference, length: number): Reference {
  if (!isContiguous(actual)) {
    throw new Unsupported('a discontiguous array of strings is passed to a dummy array of another length');
  }
  const size = length === 0 ? Infinity : Math.floor((sizeOf(actual.shape) * actual.length) / length);
  return changed(actual, { length, lower: [1], shape: [size], strides: [length] });
}

function prepareView(instruction: SerialInstructionOf<'shape-dummy'>): (frame: Frame, actual: Reference) => Reference {
  const { variable, form } = instruction;
  const lengthOf = prepareLength(instruction);
  const bounds = prepareBounds(instruction.bounds);
  return (frame, actual) => {
    const length = lengthOf(frame) ?? actual.length;
    if (form === 'explicit' || form === 'assumed-size') {
      const sequence = length === actual.length ? actual : regrouped(actual, length);
      const { lower, shape } = bounds(frame);
      const size = elementsIn(sequence);
      if (form === 'assumed-size') assumeSize(shape, size);
      else if (sizeOf(shape) > size) throw tooSmall(variable, sizeOf(shape), size, 'elements');
      return reshaped(sequence, lower, shape);
    }
    if (length > actual.length) throw tooSmall(variable, length, actual.length, 'characters');
    if (form === 'assumed-shape') return changed(actual, { length, lower: bounds(frame).lower });
    if (variable.rank < 0) return changed(actual, { lower: actual.shape.map(() => 1) });
    return length === actual.length ? actual : changed(actual, { length });
  };
}

/** INTENT(OUT) takes the value away (8.5.10). It is no definition, so it cannot race. */
function forget(image: Image, object: Reference): void {
  destroy(image, object);
  if (object.type.base === 'derived') return initialize(image, object);
  const { storage } = object;
  const { shadow } = storage;
  storage.shadow = undefined;
  undefine(image, object);
  storage.shadow = shadow;
}

export function prepareShapeDummy(instruction: SerialInstructionOf<'shape-dummy'>): Action {
  const { variable, form } = instruction;
  const { holder, intent, polymorphic, type } = variable;
  const view = prepareView(instruction);
  const cobounds = prepareCobounds(holder === 'value' ? instruction.cobounds : []);
  return (frame) => {
    const actual = bindingOf(frame, variable);
    if (actual === undefined || !('storage' in actual)) return;
    if (holder !== 'value') {
      if (intent !== 'out' || variable.corank > 0) return;
      return holder === 'allocatable' ? discard(frame.image, actual) : writeLink(frame.image, actual, undefined);
    }
    const narrows = type.base === 'derived' && !polymorphic && !isUnlimited(type);
    let dummy = view(frame, narrows ? changed(actual, { type }) : actual);
    if (variable.contiguous && !isContiguous(dummy)) dummy = asInCopy(dummy);
    if (variable.corank > 0) dummy = changed(dummy, { cobounds: cobounds(frame) });
    bind(frame, variable, dummy);
    // Another image may define a coarray before this one has entered the procedure.
    if (intent === 'out' && form !== 'assumed-size' && variable.corank === 0) forget(frame.image, dummy);
  };
}

export function prepareRelease({ variables }: SerialInstructionOf<'release'>): Action {
  return (frame) => {
    for (const variable of variables) {
      const object = bindingOf(frame, variable);
      if (object === undefined || !('storage' in object) || object.storage.owner !== variable) continue;
      if (!object.storage.live) continue;
      if (variable.holder === 'value') destroy(frame.image, object);
      else if (variable.holder === 'allocatable' && readLink(frame.image, object)) discard(frame.image, object);
      retire(frame.image, object.storage);
    }
  };
}

export function prepareAssociate({ variable, selector, cobounds }: SerialInstructionOf<'associate'>): Action {
  if (selector.kind !== 'designator') {
    const described = prepareDescribed(selector);
    return (frame) => bind(frame, variable, newCopy(frame.image, variable.name, described(frame)));
  }
  const locate = prepareDesignator(selector);
  if (!cobounds?.length) return (frame) => bind(frame, variable, locate(frame));
  const newCobounds = prepareCobounds(cobounds);
  return (frame) => bind(frame, variable, changed(locate(frame), { cobounds: newCobounds(frame) }));
}
