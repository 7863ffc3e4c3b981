// Array elements and sections (9.5.3).
import type { Subscript } from '../../core/expressions.js';
import type { ArrayValue } from '../../core/types.js';
import { Violation } from '../../library/faults.js';
import { tripCount } from '../../library/values.js';
import type { Frame } from '../state/configuration.js';
import { asInCopy, elementsIn } from '../state/sequences.js';
import { arrayAt, changed, contiguousStrides, ones, SCALAR, type Reference } from '../state/store.js';
import { prepareExpression, prepareInteger, prepareOptionalInteger } from './expressions.js';

export function outOfBounds(name: string, { lower, shape }: Reference, dimension: number, index: number): Violation {
  const bounds = `${lower[dimension]}:${lower[dimension] + shape[dimension] - 1}`;
  const which = shape.length > 1 ? `subscript ${dimension + 1}` : 'the subscript';
  return new Violation(`${which} of ${name} is ${index}, outside its bounds ${bounds}`, '9.5.3.1');
}

export function beyondActual(name: string, array: Reference): Violation {
  return new Violation(`this element of ${name} is beyond the ${elementsIn(array)} of its actual argument`, '8.5.8.5');
}

/** The cell of an element of an array that has no strides; `positions` count from the lower bounds. */
export function scatteredCell({ offset, shape, scattered = [] }: Reference, positions: readonly number[]): number {
  return offset + scattered[positions.reduceRight((outer, position, at) => outer * shape[at] + position, 0)];
}

/** What a subscript selects, counted from the lower bound: one position, a progression or a list. */
type Selection = number | { readonly first: number; readonly step: number; readonly count: number } | number[];

function prepareSelection(name: string, subscript: Subscript, at: number): (f: Frame, array: Reference) => Selection {
  const position = (array: Reference, index: number): number => {
    const distance = index - array.lower[at];
    if (distance < 0 || distance >= array.shape[at]) throw outOfBounds(name, array, at, index);
    return distance;
  };
  if (subscript.kind === 'index') {
    if (subscript.value.rank === 0) {
      const index = prepareInteger(subscript.value);
      return (frame, array) => position(array, index(frame));
    }
    const vector = prepareExpression(subscript.value);
    return (frame, array) => (vector(frame) as ArrayValue).elements.map((index) => position(array, Number(index)));
  }
  const [from, to, stride] = [subscript.from, subscript.to, subscript.stride].map(prepareOptionalInteger);
  return (frame, array) => {
    const start = from?.(frame) ?? array.lower[at];
    const end = to?.(frame) ?? array.lower[at] + array.shape[at] - 1;
    const step = stride?.(frame) ?? 1;
    if (step === 0) throw new Violation(`a section of ${name} has a stride of zero`, '9.5.3.3.2');
    const count = tripCount(end - start, step);
    if (count === 0) return { first: 0, step, count };
    position(array, start + (count - 1) * step);
    return { first: position(array, start), step, count };
  };
}

function gather(array: Reference, selections: readonly Selection[]): Reference {
  const { storage, offset, type, length, scattered } = array;
  const strides = scattered === undefined ? array.strides : contiguousStrides(array.shape, 1);
  const shape: number[] = [];
  let distances = [0];
  selections.forEach((selection, dimension) => {
    let positions: number[];
    if (typeof selection === 'number') positions = [selection];
    else if (Array.isArray(selection)) positions = selection;
    else positions = Array.from({ length: selection.count }, (_, index) => selection.first + index * selection.step);
    if (typeof selection !== 'number') shape.push(positions.length);
    const inner = distances;
    distances = positions.flatMap((position) => inner.map((distance) => distance + position * strides[dimension]));
  });
  if (scattered !== undefined) distances = distances.map((position) => scattered[position]);
  if (shape.length === 0) return arrayAt(storage, offset + distances[0], type, length, SCALAR, SCALAR, SCALAR);
  return arrayAt(storage, offset, type, length, ones(shape.length), shape, SCALAR, distances, array.cobounds);
}

function furthest(selection: Selection): number {
  if (typeof selection === 'number') return selection;
  if (Array.isArray(selection)) return selection.reduce((most, position) => Math.max(most, position), -Infinity);
  const { first, step, count } = selection;
  return count === 0 ? -Infinity : Math.max(first, first + (count - 1) * step);
}

function section(array: Reference, selections: readonly Selection[], lower: readonly number[]): Reference {
  if (array.scattered !== undefined) return gather(array, selections);
  let { offset } = array;
  const shape: number[] = [];
  const strides: number[] = [];
  for (let dimension = 0; dimension < selections.length; dimension++) {
    const selection = selections[dimension];
    const stride = array.strides[dimension];
    if (typeof selection === 'number') {
      offset += selection * stride;
    } else if (Array.isArray(selection)) {
      return gather(array, selections);
    } else {
      offset += selection.first * stride;
      shape.push(selection.count);
      strides.push(selection.step * stride);
    }
  }
  return arrayAt(array.storage, offset, array.type, array.length, lower, shape, strides, undefined, array.cobounds);
}

export function prepareSubscripts(
  name: string,
  subscripts: readonly Subscript[],
  assumedSize = false,
): (frame: Frame, array: Reference) => Reference {
  const selectors = subscripts.map((subscript, dimension) => prepareSelection(name, subscript, dimension));
  const isRange = (subscript: Subscript): boolean => subscript.kind === 'triplet' || subscript.value.rank > 0;
  const lower = ones(subscripts.filter(isRange).length);
  return (frame, array) => {
    const selections = selectors.map((select) => select(frame, array));
    if (assumedSize) {
      const last = selections.reduceRight((outer: number, each, at) => outer * array.shape[at] + furthest(each), 0);
      if (last >= elementsIn(array)) throw beyondActual(name, array);
    }
    const selected = section(array, selections, lower);
    const strides = lower.length > 0 && array.copyStrides;
    if (!strides || selections.some(Array.isArray)) return selected;
    return asInCopy(selected, section(changed(array, { strides, scattered: undefined }), selections, lower).strides);
  };
}
