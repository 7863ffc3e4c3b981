// Seeing the elements of one array in the shape of another (15.5.2.11). Nothing is ever copied in or out: where no
// strides fit, the view lists its elements. So a procedure touches just the cells that its statements name.
import { sizeOf } from '../../library/values.js';
import { cellsOf, isContiguous } from './layout.js';
import { arrayAt, changed, contiguousStrides, distancesOf, elementAt, SCALAR, type Reference } from './store.js';

export function elementsIn({ size, shape }: Reference): number {
  return size ?? sizeOf(shape);
}

/** All the elements of a sequence, with the last extent set to cover them. */
export function withAssumedSize(sequence: Reference, lower: readonly number[], extents: readonly number[]): Reference {
  const size = elementsIn(sequence);
  const shape = extents.with(-1, Math.ceil(size / (sizeOf(extents.slice(0, -1)) || 1)));
  const array = reshaped(sequence, lower, shape);
  return sizeOf(shape) > size ? changed(array, { size }) : array;
}

export function asInCopy(
  array: Reference,
  strides: readonly number[] = contiguousStrides(array.shape, cellsOf(array.type, array.length)),
): Reference {
  return changed(array, { copyStrides: strides });
}

/** What IS_CONTIGUOUS says. */
export function seemsContiguous(array: Reference): boolean {
  const strides = array.copyStrides;
  return isContiguous(strides ? changed(array, { strides, scattered: undefined }) : array);
}

export function reshaped(array: Reference, lower: readonly number[], shape: readonly number[]): Reference {
  const { storage, offset, type, length, cobounds } = array;
  const step = isContiguous(array) ? cellsOf(type, length) : array.shape.length === 1 && array.strides[0];
  if (array.scattered === undefined && step !== false) {
    return arrayAt(storage, offset, type, length, lower, shape, contiguousStrides(shape, step), undefined, cobounds);
  }
  const distances = distancesOf(array).slice(0, sizeOf(shape));
  return arrayAt(storage, offset, type, length, lower, shape, SCALAR, distances, cobounds);
}

/** The elements of an array from one of them to the last. */
export function sequenceFrom(array: Reference, element: Reference): Reference {
  const size = elementsIn(array);
  const cells = cellsOf(array.type, array.length);
  if (isContiguous(array)) {
    const position = cells === 0 ? 0 : Math.floor((element.offset - array.offset) / cells);
    const { offset } = elementAt(array, position);
    return changed(array, { offset, lower: [1], shape: [size - position], strides: [cells] });
  }
  const distances = distancesOf(array);
  const scattered = distances.slice(distances.indexOf(element.offset - array.offset), size);
  return changed(array, { lower: [1], shape: [scattered.length], strides: SCALAR, scattered });
}
