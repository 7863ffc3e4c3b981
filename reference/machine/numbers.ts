// Most of a program's time goes on numeric scalars and array elements. These are read and written without making a
// Reference for each; the checks are those of the general path.
import type { Designator, Expression } from '../core/expressions.js';
import { sizeOf } from '../library/values.js';
import { readNumber, writeNumber } from './cells.js';
import type { Frame } from './configuration.js';
import { prepareDesignator } from './designators.js';
import { prepareInteger } from './expressions.js';
import type { Reference } from './store.js';
import { outOfBounds } from './subscripts.js';
import { objectOf, placeOf, type Place } from './variables.js';

/** Most subscripts are a default integer variable plus a constant. Any other has no `place`. */
interface Index {
  readonly place: Place | undefined;
  readonly addend: number;
  readonly evaluate: (frame: Frame) => number;
}

function prepareIndex(subscript: Expression): Index {
  let [base, addend] = [subscript, 0];
  if (subscript.kind === 'binary' && subscript.right.kind === 'constant' && ['+', '-'].includes(subscript.operator)) {
    [base, addend] = [subscript.left, (Number(subscript.right.value) * (subscript.operator === '+' ? 1 : -1)) | 0];
  }
  const isDefault = base.type.base === 'integer' && base.type.kind === 4;
  const place =
    isDefault && base.kind === 'designator' && base.selectors.length === 0 ? placeOf(base.variable) : undefined;
  return { place, addend, evaluate: prepareInteger(subscript) };
}

/** The subscripts, if the designator is just an element of a named array. */
function indicesOf({ selectors }: Designator): Index[] | undefined {
  const [selector] = selectors;
  if (selectors.length !== 1 || selector.kind !== 'subscripts') return undefined;
  return selector.subscripts.map((subscript) => prepareIndex((subscript as { value: Expression }).value));
}

function cellOf(frame: Frame, name: string, array: Reference, indices: readonly Index[]): number {
  const { lower, shape, strides, scattered } = array;
  let distance = 0;
  for (let dimension = 0; dimension < indices.length; dimension++) {
    const { place, addend, evaluate } = indices[dimension];
    let index: number;
    if (place === undefined) {
      index = evaluate(frame);
    } else {
      const { storage, offset } = objectOf(frame, place);
      index = (readNumber(frame.image, storage, offset) | 0) + addend;
    }
    const position = index - lower[dimension];
    if (position < 0 || position >= shape[dimension]) throw outOfBounds(name, array, dimension, index);
    distance += Math.imul(position, scattered === undefined ? strides[dimension] : sizeOf(shape.slice(0, dimension)));
  }
  return (array.offset + (scattered === undefined ? distance : scattered[distance])) | 0;
}

export function prepareNumberLoad(designator: Designator): (frame: Frame) => number {
  const place = placeOf(designator.variable);
  if (designator.selectors.length === 0) {
    return (frame) => {
      const { storage, offset } = objectOf(frame, place);
      return readNumber(frame.image, storage, offset);
    };
  }
  const indices = indicesOf(designator);
  if (indices !== undefined) {
    return (frame) => {
      const array = objectOf(frame, place);
      return readNumber(frame.image, array.storage, cellOf(frame, place.name, array, indices));
    };
  }
  const locate = prepareDesignator(designator);
  return (frame) => {
    const { storage, offset } = locate(frame);
    return readNumber(frame.image, storage, offset);
  };
}

export function prepareNumberStore(designator: Designator, value: (frame: Frame) => number): (frame: Frame) => void {
  const place = placeOf(designator.variable);
  const indices = designator.selectors.length === 0 ? [] : indicesOf(designator);
  if (indices !== undefined) {
    return (frame) => {
      const number = value(frame);
      const object = objectOf(frame, place);
      writeNumber(frame.image, object.storage, cellOf(frame, place.name, object, indices), number);
    };
  }
  const locate = prepareDesignator(designator);
  return (frame) => {
    const number = value(frame);
    const { storage, offset } = locate(frame);
    writeNumber(frame.image, storage, offset, number);
  };
}
