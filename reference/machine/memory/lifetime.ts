// The beginning and end of an object's life: default initialisation (7.5.4.6) and finalisation (7.5.6).
import type { SerialInstructionOf } from '../../core/instructions.js';
import type { Procedure } from '../../core/program.js';
import { derived, type DerivedType } from '../../core/types.js';
import { sizeOf } from '../../library/values.js';
import { store } from './access.js';
import { callInTurn, callNow, type Calls } from '../serial/calls.js';
import { discountMemory } from '../state/capacity.js';
import { readLink, writeLink, writing } from './cells.js';
import type { Action, Frame, Image } from '../state/configuration.js';
import { prepareStructure } from '../evaluation/constructors.js';
import { attributesOf, prepareDescriptor } from '../evaluation/designators.js';
import { componentAt, needsDestruction, newObject, type Form } from '../state/layout.js';
import { nameOf } from '../state/naming.js';
import { changed, distancesOf, elementAt, expose, type Reference, type Storage } from '../state/store.js';
import { bindingOf } from './variables.js';

/** The names of list nodes would otherwise grow with the list. */
const LONGEST_NAME = 60;

const defaultValues = new WeakMap<DerivedType, ReturnType<typeof prepareStructure>>();

export function initialize(image: Image, object: Reference): void {
  if (object.type.base !== 'derived') return;
  const { definition } = object.type;
  let defaultValue = defaultValues.get(definition);
  if (defaultValue === undefined) defaultValues.set(definition, (defaultValue = prepareStructure(definition, [])));
  store(image, object, defaultValue(image.frame));
}

/** Makes an undefined object, and gives it to an allocatable or pointer. */
export function attach(image: Image, descriptor: Reference, form: Form, origin: Storage['origin']): Reference {
  const name = nameOf(descriptor);
  const object = newObject(image, name.length > LONGEST_NAME ? `...${name.slice(-LONGEST_NAME)}` : name, form);
  object.storage.origin = origin;
  if (form.cobounds !== undefined) expose(object.storage);
  writeLink(image, descriptor, object);
  return object;
}

function* finalizersFor(object: Reference, { finalizers }: DerivedType): Calls {
  const ofRank = (rank: number): Procedure | undefined => finalizers.find(({ dummies }) => dummies[0].rank === rank);
  const matching = ofRank(object.shape.length) ?? ofRank(-1);
  if (matching !== undefined) return yield { procedure: matching, actuals: [object] };
  const procedure = finalizers.find((finalizer) => finalizer.elemental);
  if (procedure === undefined) return;
  for (let position = 0; position < sizeOf(object.shape); position++) {
    yield { procedure, actuals: [elementAt(object, position)] };
  }
}

/** Finalises the object. If it `ends`, also deallocates its allocatable components other than coarrays. */
export function* finalization(image: Image, object: Reference, ends = true): Calls {
  const { type, storage } = object;
  if (type.base !== 'derived' || !needsDestruction(type)) return;
  const { definition } = type;
  const { components, parent } = definition;
  yield* finalizersFor(object, definition);
  for (const distance of distancesOf(object)) {
    for (let index = parent?.components.length ?? 0; index < components.length; index++) {
      const { holder, corank } = components[index];
      const component = componentAt(storage, object.offset + distance, definition, index);
      if (holder === 'value') yield* finalization(image, component, ends);
      if (holder !== 'allocatable' || corank > 0 || !ends) continue;
      const held = readLink(image, component) as Reference | null | undefined;
      if (held) yield* lastFinalization(image, held);
      discard(image, component);
    }
  }
  if (parent) yield* finalization(image, changed(object, { type: derived(parent) }), ends);
}

/** Storages whose objects have been finalised, and await only their release. */
const finalized = new WeakSet<Storage>();

function* lastFinalization(image: Image, { storage }: Reference): Calls {
  if (!storage.whole || !needsDestruction(storage.whole.type) || finalized.has(storage)) return;
  yield* finalization(image, storage.whole);
  finalized.add(storage);
}

export function prepareFinalize({ objects }: SerialInstructionOf<'finalize'>): Action {
  const places = objects.map((object) => ({ object, locate: prepareDescriptor(object), ...attributesOf(object) }));
  function* calls(frame: Frame): Calls {
    for (const { object, locate, holder } of places) {
      // A function result is unbound if its reference was skipped.
      if (bindingOf(frame, object.variable) === undefined) continue;
      const held = holder === 'value' ? locate(frame) : (readLink(frame.image, locate(frame)) as Reference | undefined);
      const isEnding = held?.storage.live && (holder !== 'pointer' || held.storage.origin === 'pointer');
      if (isEnding) yield* lastFinalization(frame.image, held);
    }
  }
  return (frame) => callInTurn(frame.image, calls(frame));
}

/** Finalises the object and deallocates its components, within the current step. */
export function destroy(image: Image, object: Reference): void {
  if (!needsDestruction(object.type) || finalized.has(object.storage)) return;
  for (const { procedure, actuals } of finalization(image, object)) callNow(image, procedure, actuals);
}

/** To another image, the end of a storage is a definition of all of it. */
export function retire(image: Image, storage: Storage): void {
  if (storage.shadow !== undefined) writing(image, storage, 0, storage.cells);
  storage.live = false;
  discountMemory(image, storage);
  storage.defined.fill(0);
}

/** Leaves an allocatable unallocated, whatever it was. */
export function discard(image: Image, descriptor: Reference): void {
  const object = readLink(image, descriptor) as Reference | null | undefined;
  if (object) {
    destroy(image, object.storage.whole ?? object);
    retire(image, object.storage);
  }
  writeLink(image, descriptor, null);
}
