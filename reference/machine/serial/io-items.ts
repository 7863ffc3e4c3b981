// The items of a READ or WRITE (12.6.3), taken apart into scalars of intrinsic type.
import type { Expression } from '../../core/expressions.js';
import { derived, extendsType, type IntrinsicType, type Scalar, type Type } from '../../core/types.js';
import { Violation } from '../../library/faults.js';
import type { Access } from '../../library/io/namelist.js';
import { getItem, isReader, putItem, type Transfer, type Writer } from '../../library/io/transfer.js';
import { storageBytes } from '../../library/representation.js';
import { elementsOf } from '../../library/values.js';
import { prepareDesignator } from '../evaluation/designators.js';
import { filled, prepareCarried } from '../evaluation/partial-values.js';
import { describeValue, loadPartly, newCopy, store } from '../memory/access.js';
import type { Frame, Image } from '../state/configuration.js';
import { componentAt } from '../state/layout.js';
import { changed, elementAt, forEachElement, scalarAt, type Reference } from '../state/store.js';

/** An undefined item is reported, and written as zero or blanks. */
const forOutput = (image: Image, item: Reference): Scalar =>
  filled(loadPartly(image, item, true), item.type, 0) as Scalar;

function partOf({ storage, offset, type }: Reference, index: number): Reference {
  const { definition } = type as Type & { base: 'derived' };
  const { holder, name } = definition.components[index];
  if (holder !== 'value') throw new Violation(`an item of I/O has the ${holder} component ${name}`, '12.6.3');
  return componentAt(storage, offset, definition, index);
}

/** `types` are those that the program's procedures transfer. */
export function namelistAccess(image: Image, types: readonly Type[]): Access {
  return {
    element: elementAt,
    component: partOf,
    parent: (item: Reference, ancestor) => changed(item, { type: derived(ancestor) }),
    substring: ({ storage, offset, type }: Reference, first, length) =>
      scalarAt(storage, offset + first - 1, type, length),
    load: (item: Reference) => forOutput(image, item),
    store: (item: Reference, value) => store(image, item, value),
    hasProcedure: (item) => types.some((type) => extendsType(item.type, type)),
  };
}

/** An array stands for its elements, and a structure for its components (12.6.3). */
function transferObject(image: Image, object: Reference, transfer: Transfer): void {
  const { storage, type, length } = object;
  forEachElement(object, (offset) => {
    if (type.base === 'derived') {
      const element = scalarAt(storage, offset, type, length);
      type.definition.components.forEach((_, index) => transferObject(image, partOf(element, index), transfer));
    } else if (transfer.kind === 'length-counter') {
      transfer.total += storageBytes(type, length);
    } else if (!isReader(transfer)) {
      putItem(transfer as Writer, forOutput(image, scalarAt(storage, offset, type, length)), type);
    } else {
      const value = getItem(transfer, type, length);
      if (value !== undefined) store(image, scalarAt(storage, offset, type, length), value);
    }
  });
}

export function prepareItem(item: Expression): (frame: Frame, transfer: Transfer) => void {
  if (item.kind === 'designator') {
    const locate = prepareDesignator(item);
    return (frame, transfer) => transferObject(frame.image, locate(frame), transfer);
  }
  const evaluate = prepareCarried(item, true);
  return (frame, transfer) => {
    const value = evaluate(frame);
    if (item.type.base === 'derived') {
      transferObject(frame.image, newCopy(frame.image, 'the item', describeValue(value, item.type)), transfer);
    } else {
      for (const element of elementsOf(filled(value, item.type, 0)))
        putItem(transfer as Writer, element, item.type as IntrinsicType);
    }
  };
}
