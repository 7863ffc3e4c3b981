// How types map to cells.
import type { Component, DerivedType, Type } from '../../core/types.js';
import { sizeOf } from '../../library/values.js';
import { requireObjectFits } from './capacity.js';
import type { Image } from './configuration.js';
import { arrayAt, contiguousStrides, emptyStorage, SCALAR, scalarAt, type Reference, type Storage } from './store.js';

/** The length in the descriptor of a deferred-length string. */
export const DEFERRED = -1;

export interface Layout {
  readonly cells: number;
  readonly offsets: readonly number[];
  /** Whether the end of an object's life calls a finaliser or deallocates a component. */
  readonly needsDestruction: boolean;
  /** Whether any part of a new object is other than undefined. */
  readonly isInitialized: boolean;
}

const layouts = new WeakMap<DerivedType, Layout>();

function componentCells({ holder, type, length, shape }: Component): number {
  return holder === 'value' ? cellsOf(type, length ?? 0) * sizeOf(shape) : 1;
}

export function layoutOf(definition: DerivedType): Layout {
  let layout = layouts.get(definition);
  if (layout === undefined) {
    const { components, finalizers, parent } = definition;
    let cells = 0;
    const offsets = components.map((component) => (cells += componentCells(component)) - componentCells(component));
    const destroys =
      finalizers.length > 0 ||
      (parent !== undefined && layoutOf(parent).needsDestruction) ||
      components.some(({ holder, type }) => holder === 'allocatable' || (holder === 'value' && needsDestruction(type)));
    const isInitialized = components.some(
      ({ holder, type, initial }) =>
        initial !== undefined ||
        holder === 'allocatable' ||
        (holder === 'value' && type.base === 'derived' && layoutOf(type.definition).isInitialized),
    );
    layout = { cells, offsets, needsDestruction: destroys, isInitialized };
    layouts.set(definition, layout);
  }
  return layout;
}

export function needsDestruction(type: Type): boolean {
  return type.base === 'derived' && layoutOf(type.definition).needsDestruction;
}

export function cellsOf(type: Type, length: number): number {
  if (type.base === 'derived') return layoutOf(type.definition).cells;
  if (type.base === 'character') return length;
  return (type.base === 'complex' ? 2 : 1) * (isWideNumber(type) ? 2 : 1);
}

/** A component of the structure at `start`; for an allocatable or pointer, its descriptor. */
export function componentAt(storage: Storage, start: number, definition: DerivedType, index: number): Reference {
  const { holder, type, length, lower, shape } = definition.components[index];
  const offset = start + layoutOf(definition).offsets[index];
  if (holder !== 'value') return scalarAt(storage, offset, type, length ?? (type.base === 'character' ? DEFERRED : 0));
  const strides = shape.length === 0 ? SCALAR : contiguousStrides(shape, cellsOf(type, length ?? 0));
  return arrayAt(storage, offset, type, length ?? 0, lower, shape, strides);
}

/** The shape and type of an object that is yet to be made. */
export type Form = Pick<Reference, 'type' | 'length' | 'lower' | 'shape'> & Partial<Pick<Reference, 'cobounds'>>;

export function scalarForm(type: Type, length = 0): Form {
  return { type, length, lower: SCALAR, shape: SCALAR };
}

export function newStorage(image: Image, name: string, cells: number): Storage {
  requireObjectFits(name, cells);
  return emptyStorage(name, image.index, cells, image.storagesMade++);
}

/** A new object, all undefined. */
export function newObject(image: Image, name: string, { type, length, lower, shape, cobounds }: Form): Reference {
  const cells = cellsOf(type, length);
  const storage = newStorage(image, name, cells * sizeOf(shape));
  const strides = shape.length === 0 ? SCALAR : contiguousStrides(shape, cells);
  return (storage.whole = arrayAt(storage, 0, type, length, lower, shape, strides, undefined, cobounds));
}

export function hasContiguousStrides({ type, length, shape, strides, scattered }: Reference): boolean {
  const expected = contiguousStrides(shape, cellsOf(type, length));
  return scattered === undefined && strides.every((stride, at) => shape[at] === 1 || stride === expected[at]);
}

export function isContiguous(array: Reference): boolean {
  return hasContiguousStrides(array) || (array.scattered === undefined && sizeOf(array.shape) === 0);
}

/** Kinds 10 and 16 keep the 128 bits of a number in two cells. */
export function isWideNumber(type: Type): boolean {
  return type.base !== 'derived' && type.kind > 8 && type.base !== 'logical';
}

export function isWideInteger(type: Type): boolean {
  return type.base === 'integer' && type.kind >= 8;
}

/** Whether a value of the type is a JavaScript number, held as it is in one cell. */
export function isPlainNumber(type: Type): boolean {
  return (type.base === 'real' && type.kind <= 8) || (type.base === 'integer' && type.kind < 8);
}
