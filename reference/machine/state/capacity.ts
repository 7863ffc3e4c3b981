// The limits on memory. They are counted, not measured, so a refusal comes before the memory is touched.
// A page that is never touched costs nothing, so they are generous.
import type { Type } from '../../core/types.js';
import { Unsupported } from '../../library/faults.js';
import type { Image } from './configuration.js';
import { isPlainNumber } from './layout.js';
import type { Storage } from './store.js';

const MOST_IN_OBJECT = 2 ** 30 - 1;
const MOST_IN_ALL = 2 ** 33;
/** An expression's value is on the JavaScript heap, where anything but a plain number takes several words. */
const MOST_NUMBERS_IN_VALUE = 2 ** 25;
const MOST_OTHERS_IN_VALUE = 2 ** 23;
/** Smaller objects are left out of the total, as the smallest temporaries are never released. */
const LEAST_COUNTED = 2 ** 16;

export function requireObjectFits(name: string, cells: number): void {
  if (cells <= MOST_IN_OBJECT) return;
  throw new Unsupported(`${name} holds ${cells} values; the reference takes at most ${MOST_IN_OBJECT} in one object`);
}

/** The elements that array statements have moved, which shows the fast path where the time goes. */
export const moved = { elements: 0 };

/** Tells the budget of what an array statement is about to take. */
export function reserveFor({ configuration }: Image, elements: number, bytesEach: number): void {
  moved.elements += elements;
  if (elements >= LEAST_COUNTED) configuration.engine.reserve(elements * bytesEach);
}

export function requireValueFits(image: Image, type: Type, elements: number): void {
  const most = isPlainNumber(type) ? MOST_NUMBERS_IN_VALUE : MOST_OTHERS_IN_VALUE;
  if (elements > most) throw new Unsupported(`the reference takes at most ${most} elements in one array expression`);
  // The value, and one that is computed from it.
  reserveFor(image, elements, isPlainNumber(type) ? 24 : 96);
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
