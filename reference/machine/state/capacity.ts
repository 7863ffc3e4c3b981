// The limits on memory. They are counted, not measured, so a refusal comes before the memory is touched.
import type { Type } from '../../core/types.js';
import { Unsupported } from '../../library/faults.js';
import type { Image } from './configuration.js';
import { isPlainNumber } from './layout.js';
import type { Storage } from './store.js';

const MOST_IN_OBJECT = 2 ** 27;
const MOST_IN_ALL = 2 ** 29;
/** An expression's value is on the JavaScript heap, where anything but a plain number takes several words. */
const MOST_NUMBERS_IN_VALUE = 2 ** 25;
const MOST_OTHERS_IN_VALUE = 2 ** 23;
/** Smaller objects are left out of the total, as the smallest temporaries are never released. */
const LEAST_COUNTED = 2 ** 16;

export function requireObjectFits(name: string, cells: number): void {
  if (cells <= MOST_IN_OBJECT) return;
  throw new Unsupported(`${name} holds ${cells} values; the reference takes at most ${MOST_IN_OBJECT} in one object`);
}

export function requireValueFits(type: Type, elements: number): void {
  const most = isPlainNumber(type) ? MOST_NUMBERS_IN_VALUE : MOST_OTHERS_IN_VALUE;
  if (elements > most) throw new Unsupported(`the reference takes at most ${most} elements in one array expression`);
}

export function countMemory({ configuration: { largeObjects } }: Image, storage: Storage): void {
  if (storage.cells < LEAST_COUNTED) return;
  largeObjects.add(storage);
  let total = 0;
  for (const { cells } of largeObjects) total += cells;
  if (total <= MOST_IN_ALL) return;
  throw new Unsupported(
    `with ${storage.name}, the images hold over ${MOST_IN_ALL} values, the most that the reference takes`,
  );
}

export function discountMemory({ configuration }: Image, storage: Storage): void {
  if (storage.cells >= LEAST_COUNTED) configuration.largeObjects.delete(storage);
}
