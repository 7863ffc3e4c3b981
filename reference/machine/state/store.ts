// Memory. Every variable lives in a Storage, a row of 8-byte cells: one cell for a number, a logical or a character,
// twice as many for a complex value and for kinds 10 and 16, and a derived type's components one after another. An allocatable or pointer takes one
// cell, whose descriptor is kept in a side table.
import type { Instruction, Overlap } from '../../core/instructions.js';
import type { Procedure, Variable } from '../../core/program.js';
import type { Type } from '../../core/types.js';
import type { Subject } from '../../library/faults.js';
import { sizeOf } from '../../library/values.js';
import { newShadow, type Participant, type Shadow } from './accesses.js';
import type { Clock } from './clocks.js';
import type { Frame, Image } from './configuration.js';

/** A procedure as a value: an actual argument or the target of a procedure pointer. */
export interface Closure {
  readonly procedure: Procedure;
  readonly host: Frame | undefined;
}

/** What an allocatable or pointer cell holds; null when it is unallocated or disassociated. */
export type Link = Reference | Closure | null;

/** Why some cells are undefined. */
export interface Cause {
  /** What the statement did, such as "makes it undefined, by INTENT(OUT)". */
  readonly note: string;
  readonly instruction: Instruction;
  readonly image: number;
  readonly hint: string;
  /** For a value that was made from an undefined one: the first use, which has been reported or waived. */
  readonly origin?: Subject;
}

/** An actual argument that another image can reach, while its procedure runs. */
export interface Loan {
  readonly image: number;
  readonly dummy: Variable;
  readonly call: Instruction;
  readonly object: Reference;
  readonly entered: Clock;
  /** The object's cells lie in this range. */
  readonly from: number;
  readonly to: number;
  /** The cells, if they do not fill the range. */
  readonly cells: ReadonlySet<number> | undefined;
  defined: boolean;
  /** Other images' accesses that do not precede the call, and whose records have since been replaced. */
  readonly crossings: { readonly cell: number; readonly by: Participant }[];
}

export interface Storage {
  readonly name: string;
  /** The owner's index in the initial team. */
  readonly image: number;
  readonly cells: number;
  /** Counts the storages that its image has made, so it is the same when an execution is replayed. */
  readonly serial: number;
  /** Empty once the storage is not live, like `defined`. */
  numbers: Float64Array;
  /** The same cells as 64-bit integers, once they have been seen so. */
  integers: BigInt64Array | undefined;
  /** 1 for each cell that is defined (19.6). Otherwise 0, or two more than a position in `causes`. */
  defined: Uint8Array;
  causes: readonly Cause[] | undefined;
  /** A cache for whoever compares configurations, dropped when a cell may change. */
  digest: readonly number[] | undefined;
  /** Descriptors by cell; sparse. */
  links: Link[] | undefined;
  /** The record of accesses; present if another image can reach this storage. */
  shadow: Shadow | undefined;
  loans: readonly Loan[] | undefined;
  /** The cells of team variables whose CHANGE TEAM construct is being executed. */
  pinned: readonly { readonly cell: number; readonly by: Instruction }[] | undefined;
  /** If COMMON or EQUIVALENCE lays it over objects of other types: all of them, itself first. */
  overlaps: readonly Overlap[] | undefined;
  /** For a coarray, the corresponding storage by image index in the initial team; one list, shared by them all. */
  counterparts: (Storage | undefined)[] | undefined;
  /** False once deallocated or out of scope. */
  live: boolean;
  /** Its object has been finalised, and awaits only its release. */
  finalized: boolean;
  /** The whole object that was declared or allocated here, for naming its elements. */
  whole: Reference | undefined;
  /** How the storage came to be; only what a pointer allocated may be deallocated through a pointer. */
  origin: 'declared' | 'allocatable' | 'pointer';
  /** The variable whose scope's end is this storage's end. */
  owner: Variable | undefined;
}

export function emptyStorage(name: string, image: number, cells: number, serial: number): Storage {
  return {
    name,
    image,
    cells,
    serial,
    numbers: new Float64Array(cells),
    integers: undefined,
    defined: new Uint8Array(cells),
    causes: undefined,
    digest: undefined,
    links: undefined,
    shadow: undefined,
    loans: undefined,
    pinned: undefined,
    overlaps: undefined,
    counterparts: undefined,
    live: true,
    finalized: false,
    whole: undefined,
    origin: 'declared',
    owner: undefined,
  };
}

export function integersOf(storage: Storage): BigInt64Array {
  const { numbers } = storage;
  return (storage.integers ??= new BigInt64Array(numbers.buffer, numbers.byteOffset, numbers.length));
}

/** The last codimension has no upper cobound, so `extents` is one shorter than `lower`. */
export interface Cobounds {
  readonly lower: readonly number[];
  readonly extents: readonly number[];
  /** The coarray is established in the team at this depth of CHANGE TEAM, and those within it (5.4.8). */
  readonly depth: number;
  /** It is an associate name of a CHANGE TEAM statement. */
  readonly isAssociating?: boolean;
}

/** A scalar or array in some storage. Never changed in place. */
export interface Reference {
  readonly storage: Storage;
  /** The cell of the first element. */
  readonly offset: number;
  /** The dynamic type. */
  readonly type: Type;
  /** The character length, else 0. */
  readonly length: number;
  readonly lower: readonly number[];
  /** Empty for a scalar. */
  readonly shape: readonly number[];
  /** In cells. */
  readonly strides: readonly number[];
  /** Where no strides describe the elements, each one's distance from `offset`, in array element order. */
  readonly scattered: readonly number[] | undefined;
  readonly cobounds: Cobounds | undefined;
  /** For an assumed-size array that ends within its last column, its true size. */
  readonly size: number | undefined;
  /** Where a compiler would have made a contiguous copy, the strides in that copy. */
  readonly copyStrides: readonly number[] | undefined;
}

export const SCALAR: readonly number[] = [];

export function scalarAt(storage: Storage, offset: number, type: Type, length: number): Reference {
  return arrayAt(storage, offset, type, length, SCALAR, SCALAR, SCALAR);
}

/** Every Reference is built here, so that all have one layout in the JavaScript engine. */
export function arrayAt(
  storage: Storage,
  offset: number,
  type: Type,
  length: number,
  lower: readonly number[],
  shape: readonly number[],
  strides: readonly number[],
  scattered?: readonly number[],
  cobounds?: Cobounds,
  size?: number,
  copyStrides?: readonly number[],
): Reference {
  return { storage, offset: offset | 0, type, length, lower, shape, strides, scattered, cobounds, size, copyStrides };
}

export function changed(reference: Reference, changes: Partial<Reference>): Reference {
  const { storage, offset, type, length, lower, shape, strides, scattered, cobounds } = { ...reference, ...changes };
  const size = changes.size ?? (shape === reference.shape ? reference.size : undefined);
  const copyStrides = changes.copyStrides ?? (strides === reference.strides ? reference.copyStrides : undefined);
  return arrayAt(storage, offset, type, length, lower, shape, strides, scattered, cobounds, size, copyStrides);
}

export function contiguousStrides(shape: readonly number[], elementCells: number): number[] {
  let stride = elementCells;
  return shape.map((extent) => {
    const current = stride;
    stride *= extent;
    return current;
  });
}

/** Visits the elements in array element order, as runs of `count` elements that are `stride` cells apart. */
export function forEachRun(reference: Reference, visit: (offset: number, stride: number, count: number) => void): void {
  const { offset, shape, strides, scattered } = reference;
  if (scattered !== undefined) {
    for (const distance of scattered) visit(offset + distance, 0, 1);
  } else if (shape.length === 0) {
    visit(offset, 0, 1);
  } else if (sizeOf(shape) > 0) {
    const walk = (dimension: number, start: number): void => {
      if (dimension === 0) return visit(start | 0, strides[0] | 0, shape[0] | 0);
      for (let index = 0; index < shape[dimension]; index++) walk(dimension - 1, start + index * strides[dimension]);
    };
    walk(shape.length - 1, offset);
  }
}

/** Visits the first cell of each element, in array element order. */
export function forEachElement(reference: Reference, visit: (offset: number, position: number) => void): void {
  let position = 0;
  forEachRun(reference, (offset, stride, count) => {
    for (let index = 0; index < count; index++) visit(offset + index * stride, position++);
  });
}

export function setLink(storage: Storage, offset: number, link: Link): void {
  (storage.links ??= [])[offset] = link;
  storage.defined[offset] = 1;
}

/** Starts checking accesses to the storage, and to all that its allocatable and pointer components lead to. */
export function expose(image: Image, storage: Storage): void {
  if (storage.shadow !== undefined) return;
  const pending = [storage];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next.shadow !== undefined) continue;
    next.shadow = newShadow(next.cells, image.storagesExposed++);
    next.links?.forEach((link) => link !== null && 'storage' in link && pending.push(link.storage));
  }
}

export function ones(rank: number): readonly number[] {
  return new Array<number>(rank).fill(1);
}

/** The element at a position in array element order. */
export function elementAt(array: Reference, position: number): Reference {
  const { storage, type, length, shape, strides, scattered } = array;
  if (shape.length === 0) return array;
  if (scattered !== undefined) return scalarAt(storage, array.offset + scattered[position], type, length);
  let { offset } = array;
  for (let dimension = 0, rest = position; dimension < shape.length; dimension++) {
    offset += (rest % shape[dimension]) * strides[dimension];
    rest = Math.floor(rest / shape[dimension]);
  }
  return scalarAt(storage, offset, type, length);
}

/** Each element's distance from the reference's offset. */
export function distancesOf(array: Reference): number[] {
  const distances: number[] = [];
  forEachElement(array, (offset) => distances.push(offset - array.offset));
  return distances;
}

const MOST_CAUSES = 254;

/** What `defined` holds for a cell that is undefined for this reason. */
export function markOfCause(storage: Storage, cause: Cause): number {
  const { causes = [] } = storage;
  storage.digest = undefined;
  const known = causes.findIndex(
    ({ instruction, image, note }) => instruction === cause.instruction && image === cause.image && note === cause.note,
  );
  if (known >= 0) return known + 2;
  if (causes.length === MOST_CAUSES) return 0;
  storage.causes = [...causes, cause];
  return causes.length + 2;
}

export const causeAt = ({ causes, defined }: Storage, cell: number): Cause | undefined => causes?.[defined[cell] - 2];
