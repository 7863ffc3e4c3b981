// Seeing the elements of one array in the shape of another (15.5.2.11). Nothing is ever copied in or out: where no
// strides fit, the view lists its elements. So a procedure touches just the cells that its statements name.
import { sizeOf } from '../../library/values.js';
import { cellsOf, isContiguous } from './layout.js';
import { arrayAt, changed, contiguousStrides, distancesOf, elementAt, SCALAR, type Reference } from './store.js';

/** An assumed-size array may end within its last column. This has its true size, by its `shape`. */
const assumedSizes = new WeakMap<readonly number[], number>();

export function elementsIn({ shape }: Reference): number {
  return assumedSizes.get(shape) ?? sizeOf(shape);
}

/** Sets the last extent to cover `size` elements. */
export function assumeSize(shape: number[], size: number): void {
  shape[shape.length - 1] = Math.ceil(size / (sizeOf(shape.slice(0, -1)) || 1));
  if (sizeOf(shape) > size) assumedSizes.set(shape, size);
}

/** Where a compiler would have made a contiguous copy, the strides in that copy, by the view's own `strides`. */
const copyStrides = new WeakMap<readonly number[], readonly number[]>();

export function stridesInCopy({ strides }: Reference): readonly number[] | undefined {
  return copyStrides.get(strides);
}

export function asInCopy(
  array: Reference,
  strides: readonly number[] = contiguousStrides(array.shape, cellsOf(array.type, array.length)),
): Reference {
  const view = changed(array, { strides: [...array.strides] });
  copyStrides.set(view.strides, strides);
  return view;
}

/** What IS_CONTIGUOUS says. */
export function seemsContiguous(array: Reference): boolean {
  const strides = stridesInCopy(array);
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
