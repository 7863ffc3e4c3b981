import type { Span } from '../../diagnostics.js';
import type { Subject } from '../../library/faults.js';
import { describeSubscripts } from '../../library/values.js';
import { cellsOf, componentAt, layoutOf } from './layout.js';
import type { Reference, Storage } from './store.js';

function describePart(object: Reference, cell: number): string {
  const { storage, offset, type, length } = object;
  const cells = cellsOf(type, length);
  if (cells === 0) return '';
  const position = Math.floor((cell - offset) / cells);
  const start = offset + position * cells;
  const element = describeSubscripts(object, position);
  if (type.base !== 'derived' || type.definition.intrinsic !== undefined) return element;
  const { definition } = type;
  const index = layoutOf(definition).offsets.findLastIndex((distance) => start + distance <= cell);
  const { name, holder } = definition.components[index];
  const rest = holder === 'value' ? describePart(componentAt(storage, start, definition, index), cell) : '';
  return `${element}%${name}${rest}`;
}

/** A cell as the program would name it, such as `x(3)%a`. */
export function describeCell(storage: Storage, cell: number): string {
  const { name, whole } = storage;
  return whole === undefined || cell >= storage.cells ? name : name + describePart(whole, cell);
}

/** The name of a variable's first cell, which for an allocatable or pointer is all of it. */
export function nameOf({ storage, offset }: Reference): string {
  return describeCell(storage, offset);
}

export function subjectAt(storage: Storage, cell: number, ...spans: Span[]): Subject {
  return { variable: storage.name, element: `${describeCell(storage, cell)} on image ${storage.image}`, spans };
}
