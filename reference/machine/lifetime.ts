// The beginning and end of an object's life: default initialisation (7.5.4.6) and finalisation (7.5.6).
import type { DerivedType, Type } from '../core/types.js';
import { store } from './access.js';
import { callNow } from './calls.js';
import { readLink, writeLink, writing } from './cells.js';
import { sizeOf } from '../library/values.js';
import type { Image } from './configuration.js';
import { prepareStructure } from './constructors.js';
import { componentAt, needsDestruction, newObject, type Form } from './layout.js';
import { describeCell } from './naming.js';
import { changed, elementAt, expose, forEachElement, type Reference, type Storage } from './store.js';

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
  const name = describeCell(descriptor.storage, descriptor.offset);
  const object = newObject(image, name.length > LONGEST_NAME ? `...${name.slice(-LONGEST_NAME)}` : name, form);
  object.storage.origin = origin;
  if (form.cobounds !== undefined) expose(object.storage);
  writeLink(image, descriptor, object);
  return object;
}

function callFinalizer(image: Image, object: Reference, { finalizers }: DerivedType): void {
  const ofRank = (rank: number): (typeof finalizers)[number] | undefined =>
    finalizers.find(({ dummies }) => dummies[0].rank === rank);
  const matching = ofRank(object.shape.length) ?? ofRank(-1);
  if (matching !== undefined) return void callNow(image, matching, [object]);
  const elemental = finalizers.find((finalizer) => finalizer.elemental);
  if (elemental === undefined) return;
  for (let position = 0; position < sizeOf(object.shape); position++) {
    callNow(image, elemental, [elementAt(object, position)]);
  }
}

/** Finalises the object, and deallocates its allocatable components other than coarrays. */
export function destroy(image: Image, object: Reference): void {
  const { type, storage } = object;
  if (type.base !== 'derived' || !needsDestruction(type)) return;
  const { definition } = type;
  const { components, parent } = definition;
  callFinalizer(image, object, definition);
  forEachElement(object, (offset) => {
    for (let index = parent?.components.length ?? 0; index < components.length; index++) {
      const { holder, corank } = components[index];
      const component = componentAt(storage, offset, definition, index);
      if (holder === 'value') destroy(image, component);
      else if (holder === 'allocatable' && corank === 0) discard(image, component);
    }
  });
  if (parent === undefined) return;
  const parentType: Type = { base: 'derived', definition: parent };
  destroy(image, changed(object, { type: parentType }));
}

/** To another image, the end of a storage is a definition of all of it. */
export function retire(image: Image, storage: Storage): void {
  if (storage.shadow !== undefined) writing(image, storage, 0, storage.cells);
  storage.live = false;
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
