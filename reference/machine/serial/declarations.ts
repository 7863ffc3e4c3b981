// The start and end of a scope.
import type { SerialInstructionOf, Specification } from '../../core/instructions.js';
import type { Variable } from '../../core/program.js';
import { prepareBounds, prepareCobounds } from '../evaluation/bounds.js';
import { initialize } from '../evaluation/constructors.js';
import { attributesOf, prepareDescriptor, prepareDesignator } from '../evaluation/designators.js';
import { prepareExpression, prepareOptionalInteger } from '../evaluation/expressions.js';
import { prepareCarriedDescribed } from '../evaluation/partial-values.js';
import { prepareTarget } from '../evaluation/targets.js';
import { instantiated, prepareSpecifiedType } from '../evaluation/type-parameters.js';
import { newCopy, store } from '../memory/access.js';
import { readLink } from '../memory/cells.js';
import { destroy, discard, retire } from '../memory/lifetime.js';
import { bind, bindingOf } from '../memory/variables.js';
import { countMemory } from '../state/capacity.js';
import type { Frame, Image } from '../state/configuration.js';
import type { Task } from '../state/continuations.js';
import { cellsOf, DEFERRED, newObject, newStorage } from '../state/layout.js';
import type { Action } from '../state/rule.js';
import {
  arrayAt,
  changed,
  contiguousStrides,
  expose,
  scalarAt,
  setLink,
  type Cobounds,
  type Reference,
  type Storage,
} from '../state/store.js';

export function prepareDeclaredLength({ length }: Specification): (frame: Frame) => number | undefined {
  const value = prepareOptionalInteger(length);
  return (frame) => value && Math.max(0, value(frame));
}

export function newDescriptor(
  image: Image,
  { name, type }: Pick<Variable, 'name' | 'type'>,
  length: number | undefined,
): Reference {
  return scalarAt(newStorage(image, name, 1), 0, type, length ?? (type.base === 'character' ? DEFERRED : 0));
}

function establishSaved(image: Image, variable: Variable, storage: Storage): void {
  const { configuration, index } = image;
  storage.counterparts = configuration.savedCoarrays.get(variable) ?? [];
  storage.counterparts[index] = storage;
  configuration.savedCoarrays.set(variable, storage.counterparts);
  expose(image, storage);
}

export function prepareDeclare(instruction: SerialInstructionOf<'declare'>): Action {
  const { variable, initial } = instruction;
  const { name, holder } = variable;
  const typeOf = prepareSpecifiedType(variable.type, instruction.lengths);
  const lengthOf = prepareDeclaredLength(instruction);
  if (holder !== 'value') {
    const target = initial && prepareTarget(initial, holder);
    return (frame) => {
      const descriptor = newDescriptor(frame.image, { name, type: typeOf(frame) }, lengthOf(frame));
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
    const type = instantiated(frame, typeOf(frame));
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
  const [lengthOf, bounds] = [prepareDeclaredLength(instruction), prepareBounds(instruction.bounds)];
  return (frame) => {
    const shared = bindingOf(frame, host) as Reference;
    if (holder !== 'value') return bind(frame, variable, shared);
    const [length, { lower, shape }] = [lengthOf(frame) ?? 0, bounds(frame)];
    const strides = contiguousStrides(shape, cellsOf(type, length));
    bind(frame, variable, arrayAt(shared.storage, pieces * cellsOf(piece, 1), type, length, lower, shape, strides));
  };
}

export function prepareOverlap({ parts }: SerialInstructionOf<'overlap'>): Action {
  return (frame) => {
    for (const part of parts) {
      (bindingOf(frame, part.host) as Reference).storage.overlaps = [part, ...parts.filter((other) => other !== part)];
    }
  };
}

export function prepareFinalize({ objects }: SerialInstructionOf<'finalize'>): (frame: Frame) => Task[] {
  const places = objects.map((object) => ({ object, locate: prepareDescriptor(object), ...attributesOf(object) }));
  return (frame) =>
    places
      // A function result is unbound if its reference was skipped.
      .filter(({ object }) => bindingOf(frame, object.variable) !== undefined)
      .map(({ locate, holder }) => ({ kind: 'finalize-held', place: locate(frame), holder }));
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

export function prepareAssociate({ variable, selector, cobounds, isSaved }: SerialInstructionOf<'associate'>): Action {
  if (selector.kind !== 'designator') {
    const described = prepareCarriedDescribed(selector);
    return (frame) => bind(frame, variable, newCopy(frame.image, variable.name, described(frame)));
  }
  const locate = prepareDesignator(selector);
  if (!cobounds?.length) return (frame) => bind(frame, variable, locate(frame));
  const newCobounds = prepareCobounds(cobounds);
  return (frame) =>
    bind(
      frame,
      variable,
      changed(locate(frame), {
        cobounds: { ...(newCobounds(frame) as Cobounds), ...(isSaved ? { depth: 0 } : { isAssociating: true }) },
      }),
    );
}
