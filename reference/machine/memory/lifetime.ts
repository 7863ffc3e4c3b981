// The beginning and end of an object's life, with finalisation (7.5.6).
import type { Procedure } from '../../core/program.js';
import { definitionOf, derived, sameType, type DerivedType, type Holder } from '../../core/types.js';
import { sizeOf } from '../../library/values.js';
import { noteEnd } from '../monitors/races.js';
import { discountMemory } from '../state/capacity.js';
import type { Image } from '../state/configuration.js';
import type { Call, FinalizationTask } from '../state/continuations.js';
import { callNow } from '../state/frames.js';
import { componentAt, needsDestruction, newObject, type Form } from '../state/layout.js';
import { nameOf } from '../state/naming.js';
import { changed, elementAt, expose, type Reference, type Storage } from '../state/store.js';
import { notePinnedWrite, readLink, writeLink } from './cells.js';

/** The names of list nodes would otherwise grow with the list. */
const LONGEST_NAME = 60;

/** Makes an undefined object, and gives it to an allocatable or pointer. */
export function attach(image: Image, descriptor: Reference, form: Form, origin: Storage['origin']): Reference {
  const name = nameOf(descriptor);
  const object = newObject(image, name.length > LONGEST_NAME ? `...${name.slice(-LONGEST_NAME)}` : name, form);
  object.storage.origin = origin;
  if (form.cobounds !== undefined) expose(image, object.storage);
  writeLink(image, descriptor, object);
  return object;
}

function finalizersFor(object: Reference, definition: DerivedType): FinalizationTask[] {
  // Each is for one set of kind parameters.
  const finalizers = definition.finalizers.filter(({ dummies }) => sameType(dummies[0].type, object.type));
  const ofRank = (rank: number): Procedure | undefined => finalizers.find(({ dummies }) => dummies[0].rank === rank);
  const matching = ofRank(object.shape.length) ?? ofRank(-1);
  const procedure = matching ?? finalizers.find((finalizer) => finalizer.elemental);
  if (procedure === undefined) return [];
  const call: Call = { kind: 'call', procedure, actuals: [object] };
  return [matching ? call : { kind: 'call-each', call, position: 0 }];
}

/** The object's own finaliser comes first, then its components, then its parent. */
function finalize(object: Reference, ends: boolean): FinalizationTask[] {
  const { type } = object;
  if (type.base !== 'derived' || !needsDestruction(type)) return [];
  const { parent } = type.definition;
  const tasks = finalizersFor(object, type.definition);
  tasks.push({ kind: 'finalize-elements', object, ends, position: 0 });
  if (parent) tasks.push({ kind: 'finalize', object: changed(object, { type: derived(parent) }), ends });
  return tasks;
}

/** Coarray components are left to the parallel rules. */
function finalizeComponents({ storage, offset, type }: Reference, ends: boolean): FinalizationTask[] {
  const definition = definitionOf(type) as DerivedType;
  const inherited = definition.parent?.components.length ?? 0;
  return definition.components.flatMap(({ holder, corank }, index): FinalizationTask[] => {
    if (index < inherited) return [];
    const place = componentAt(storage, offset, definition, index);
    if (holder === 'value') return [{ kind: 'finalize', object: place, ends }];
    if (holder !== 'allocatable' || corank > 0 || !ends) return [];
    return [
      { kind: 'finalize-held', place, holder },
      { kind: 'discard', descriptor: place },
    ];
  });
}

function finalizeHeld(image: Image, place: Reference, holder: Holder): FinalizationTask[] {
  const held = holder === 'value' ? place : (readLink(image, place) as Reference | null | undefined);
  if (!held?.storage.live || (holder === 'pointer' && held.storage.origin !== 'pointer')) return [];
  const { storage } = held;
  if (!storage.whole || !needsDestruction(storage.whole.type) || storage.finalized) return [];
  return [...finalize(storage.whole, true), { kind: 'mark-finalized', storage }];
}

export function doFinalization(image: Image, task: Exclude<FinalizationTask, Call>): FinalizationTask[] {
  switch (task.kind) {
    case 'call-each': {
      const { call, position } = task;
      if (position >= sizeOf(call.actuals[0].shape)) return [];
      const actuals = call.actuals.map((actual) => elementAt(actual, position));
      return [
        { ...call, actuals },
        { ...task, position: position + 1 },
      ];
    }
    case 'finalize':
      return finalize(task.object, task.ends);
    case 'finalize-elements': {
      const { object, ends, position } = task;
      if (position >= sizeOf(object.shape)) return [];
      return [...finalizeComponents(elementAt(object, position), ends), { ...task, position: position + 1 }];
    }
    case 'finalize-held':
      return finalizeHeld(image, task.place, task.holder);
    case 'mark-finalized':
      task.storage.finalized = true;
      return [];
    case 'discard':
      discard(image, task.descriptor);
      return [];
  }
}

/** Finalises the object and deallocates its components, within the current step. */
export function destroy(image: Image, object: Reference): void {
  if (!needsDestruction(object.type) || object.storage.finalized) return;
  const tasks = finalize(object, true).reverse();
  for (let task; (task = tasks.pop());) {
    if (task.kind === 'call') callNow(image, { procedure: task.procedure, host: undefined }, task.actuals);
    else tasks.push(...doFinalization(image, task).reverse());
  }
}

const NO_NUMBERS = new Float64Array(0);
const NONE_DEFINED = new Uint8Array(0);

export function retire(image: Image, storage: Storage): void {
  if (storage.shadow !== undefined) noteEnd(image, storage);
  if (storage.pinned !== undefined) notePinnedWrite(image, storage, 0, storage.cells);
  storage.live = false;
  discountMemory(image, storage);
  storage.numbers = NO_NUMBERS;
  storage.integers = undefined;
  storage.defined = NONE_DEFINED;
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
