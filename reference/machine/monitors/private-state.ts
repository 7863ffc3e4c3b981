// All that decides what an image does next, apart from what other images can change. Two states are alike if they
// differ only in which private storages they use, since each call makes its local variables anew.
import type { Binding, Frame, Image } from '../state/configuration.js';
import type { Link, Storage } from '../state/store.js';
import type { PrivateState } from '../state/synchronisation.js';

export function captureState(image: Image): PrivateState {
  const { seed, legacySeed, freshSeeds, clockReadings } = image.surroundings;
  const state: unknown[] = [...seed, legacySeed, freshSeeds, clockReadings];
  const order = new Map<Storage, number>();
  const identify = (storage: Storage): Storage | number => {
    if (storage.image !== image.index) return storage;
    if (!order.has(storage)) order.set(storage, order.size);
    return storage.shadow ? storage : (order.get(storage) as number);
  };
  const reach = (target: Binding | Link, position: number): void => {
    if (!target) return void state.push(position, target);
    if ('procedure' in target) return void state.push(position, target.procedure, target.host?.depth);
    const { storage, offset, type, length, ...layout } = target;
    const dynamicType = type.base === 'derived' ? type.definition : `${type.base} ${type.kind}`;
    state.push(position, identify(storage), offset, dynamicType, length, JSON.stringify(layout));
  };
  image.statics.forEach(reach);
  for (let frame: Frame | undefined = image.frame; frame; frame = frame.caller) {
    state.push(frame.procedure, frame.pc, frame.turn);
    frame.slots.forEach(reach);
  }
  // The map grows as links lead to further storages.
  for (const { numbers, defined, links } of order.keys()) {
    state.push(new Int32Array(numbers.slice().buffer), defined.slice());
    links?.forEach(reach);
  }
  return state;
}

const isMemory = (entry: unknown): entry is Int32Array | Uint8Array => ArrayBuffer.isView(entry);

function isSameEntry(first: unknown, second: unknown): boolean {
  if (!isMemory(first) || !isMemory(second)) return first === second;
  return first.length === second.length && first.every((word, position) => word === second[position]);
}

export function isSameState(first: PrivateState, second: PrivateState): boolean {
  return first.length === second.length && first.every((entry, position) => isSameEntry(entry, second[position]));
}
