// Seeing the elements of one array in the shape of another (15.5.2.11). Nothing is ever copied in or out: where no
// strides fit, the view lists its elements. So a procedure touches just the cells that its statements name.
import { sizeOf } from '../../library/values.js';
import { cellsOf, hasContiguousStrides, isContiguous } from './layout.js';
import { arrayAt, changed, contiguousStrides, distancesOf, elementAt, SCALAR, type Reference } from './store.js';

export function elementsIn({ size, shape }: Reference): number {
  return size ?? sizeOf(shape);
}

/** An assumed-size array as a dummy of assumed rank sees it: its last extent is -1 (16.9.179). */
export function withOpenEnd(array: Reference): Reference {
  return changed(array, { shape: array.shape.with(-1, -1), size: elementsIn(array) });
}

const covering = (extents: readonly number[], size: number): number[] =>
  extents.with(-1, Math.ceil(size / (sizeOf(extents.slice(0, -1)) || 1)));

/** All the elements of a sequence, with the last extent set to cover them. */
export function withAssumedSize(sequence: Reference, lower: readonly number[], extents: readonly number[]): Reference {
  const size = elementsIn(sequence);
  const shape = covering(extents, size);
  const closed = sequence.shape.at(-1) === -1 ? changed(sequence, { shape: covering(sequence.shape, size) }) : sequence;
  const array = reshaped(closed, lower, shape);
  return sizeOf(shape) > size ? changed(array, { size }) : array;
}

export function asInCopy(
  array: Reference,
  strides: readonly number[] = contiguousStrides(array.shape, cellsOf(array.type, array.length)),
): Reference {
  return changed(array, { copyStrides: strides });
}

/** What IS_CONTIGUOUS says. As in gfortran, the strides decide even for an array without elements. */
export function seemsContiguous(array: Reference): boolean {
  const strides = array.copyStrides;
  return hasContiguousStrides(strides ? changed(array, { strides, scattered: undefined }) : array);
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

/** The characters of an array from a substring of one element to the end. They may end within a string. */
export function charactersFrom(array: Reference, substring: Reference): Reference {
  const { offset, length } = substring;
  if (!isContiguous(array) || length === 0) return substring;
  const size = (array.offset + elementsIn(array) * array.length - offset) / length;
  return changed(substring, { lower: [1], shape: [Math.floor(size)], strides: [length], size });
}
