// The objects of a namelist group (13.11), as namelist input and output see them.
import type { DerivedType, Scalar, Type } from '../../core/types.js';
import { sizeOf } from '../values.js';

/** A variable, or a part of one. */
export interface Item {
  readonly type: Type;
  readonly length: number;
  readonly lower: readonly number[];
  readonly shape: readonly number[];
}

export interface Group {
  readonly name: string;
  readonly items: ReadonlyMap<string, Item>;
}

/** How the machine reaches items. It is passed to each call, since a transfer holds only data. */
export interface Access {
  /** By position in array element order. */
  element(item: Item, position: number): Item;
  component(item: Item, index: number): Item;
  parent(item: Item, ancestor: DerivedType): Item;
  substring(item: Item, first: number, length: number): Item;
  load(item: Item): Scalar;
  store(item: Item, value: Scalar): void;
  /** Whether a procedure of the program transfers it (12.6.4.8). */
  hasProcedure(item: Item): boolean;
}

export function elementsIn(item: Item, access: Access): Item[] {
  return Array.from({ length: sizeOf(item.shape) }, (_, at) => access.element(item, at));
}
