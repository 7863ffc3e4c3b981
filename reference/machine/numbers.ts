// Most of a program's time goes on numeric scalars and array elements. These are read and written without making a
// Reference for each; the checks are those of the general path.
import type { Designator, Expression } from '../core/expressions.js';
import { readNumber, writeNumber } from './cells.js';
import type { Frame } from './configuration.js';
import { prepareDesignator } from './designators.js';
import { prepareInteger } from './expressions.js';
import type { Reference } from './store.js';
import { outOfBounds, prepareSubscripts } from './subscripts.js';
import { prepareVariable } from './variables.js';

type CellFinder = (frame: Frame, object: Reference) => number;

function prepareCell({ variable, selectors }: Designator): CellFinder | undefined {
  const [selector] = selectors;
  if (selectors.length !== 1 || selector.kind !== 'subscripts') return undefined;
  const indices = selector.subscripts.map((subscript) => prepareInteger((subscript as { value: Expression }).value));
  const general = prepareSubscripts(variable.name, selector.subscripts);
  return (frame, array) => {
    if (array.scattered !== undefined) return general(frame, array).offset;
    const { lower, shape, strides } = array;
    let cell = array.offset;
    for (let dimension = 0; dimension < indices.length; dimension++) {
      const index = indices[dimension](frame);
      const distance = index - lower[dimension];
      if (distance < 0 || distance >= shape[dimension]) throw outOfBounds(variable.name, array, dimension, index);
      cell += distance * strides[dimension];
    }
    return cell;
  };
}

export function prepareNumberLoad(designator: Designator): (frame: Frame) => number {
  const cellOf = prepareCell(designator);
  if (cellOf === undefined) {
    const locate = prepareDesignator(designator);
    return (frame) => {
      const { storage, offset } = locate(frame);
      return readNumber(frame.image, storage, offset);
    };
  }
  const locate = prepareVariable(designator.variable);
  return (frame) => {
    const array = locate(frame);
    return readNumber(frame.image, array.storage, cellOf(frame, array));
  };
}

export function prepareNumberStore(designator: Designator, value: (frame: Frame) => number): (frame: Frame) => void {
  const cellOf = prepareCell(designator);
  const locate = cellOf === undefined ? prepareDesignator(designator) : prepareVariable(designator.variable);
  return (frame) => {
    const number = value(frame);
    const object = locate(frame);
    writeNumber(frame.image, object.storage, cellOf === undefined ? object.offset : cellOf(frame, object), number);
  };
}
