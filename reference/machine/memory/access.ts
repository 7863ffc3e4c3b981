// Moving whole values between memory and expressions.
import {
  derived,
  type Complex,
  type DerivedType,
  type Held,
  type Scalar,
  type Structure,
  type Type,
  type Value,
} from '../../core/types.js';
import { Violation } from '../../library/faults.js';
import { logicalOf } from '../../library/representation.js';
import { requireLengths } from '../../library/type-parameters.js';
import {
  dynamicDefinition,
  elementsOf,
  entryOf,
  isArray,
  lengthOf,
  requireConformable,
  shapeOf,
  sizeOf,
} from '../../library/values.js';
import { requireValueFits, reserveFor } from '../state/capacity.js';
import type { Image } from '../state/configuration.js';
import {
  cellsOf,
  componentAt,
  isPlainNumber,
  isWideInteger,
  isWideNumber,
  newObject,
  type Form,
} from '../state/layout.js';
import { nameOf } from '../state/naming.js';
import { forEachElement, forEachRun, integersOf, type Link, type Reference, type Storage } from '../state/store.js';
import { linkAt, reading, readLink, writeLink, writing } from './cells.js';
import { attach, discard } from './lifetime.js';
import { carryUndefined, undefinedMark, undefinedValue } from './undefined.js';
import { setWideNumber, wideNumberAt } from './wide-numbers.js';

/** Stands for an undefined character in a value. It is half of a code point that Unicode leaves to private use. */
const NO_CHARACTER = 0xdbff;
export const UNDEFINED_CHARACTER = String.fromCharCode(NO_CHARACTER);

function loadStructure(image: Image, storage: Storage, offset: number, definition: DerivedType): Structure {
  const components = definition.components.map(({ holder }, index): Structure['components'][number] => {
    const component = componentAt(storage, offset, definition, index);
    if (holder === 'value') return snapshot(image, component);
    const link = readLink(image, component);
    if (!link) return link;
    if (holder !== 'allocatable') return { target: link };
    const { type, length, lower } = link as Reference;
    return { allocated: snapshot(image, link as Reference), type, length, lower };
  });
  return { definition, components };
}

/** Unless `strict`, an undefined element gives undefined. */
function loadElement(image: Image, { storage, type, length }: Reference, offset: number, strict: boolean): Scalar {
  if (type.base === 'derived') return loadStructure(image, storage, offset, type.definition);
  const { numbers, defined } = storage;
  const end = offset + cellsOf(type, length);
  reading(image, storage, offset, end - offset);
  let text = '';
  for (let cell = offset; cell < end; cell++) {
    const isDefined = defined[cell] === 1;
    if (!isDefined && strict) throw undefinedValue(storage, cell);
    if (type.base === 'character') text += String.fromCharCode(isDefined ? numbers[cell] : NO_CHARACTER);
    else if (!isDefined) return undefined as never;
  }
  if (type.base === 'character') return text;
  if (isWideNumber(type)) return wideNumberAt(storage, offset, type);
  if (type.base === 'complex') return { re: numbers[offset], im: numbers[offset + 1] };
  if (type.base === 'logical') return logicalOf(numbers[offset]);
  return isWideInteger(type) ? integersOf(storage)[offset] : numbers[offset];
}

const BYTES_IN_CELL = 9;

/** Up to this many cells, a loop is quicker than a block copy. */
const SHORT_RUN = 32;

function allDefined(defined: Uint8Array, from: number, to: number): boolean {
  for (let cell = from; cell < to; cell++) if (defined[cell] !== 1) return false;
  return true;
}

const scratch = new Float64Array(2 ** 16);

/** The result lasts until the next call. */
function loadNumbers(image: Image, reference: Reference): Float64Array {
  const { storage } = reference;
  const { numbers, defined } = storage;
  const size = sizeOf(reference.shape);
  const elements = size > SHORT_RUN && size <= scratch.length ? scratch.subarray(0, size) : new Float64Array(size);
  let position = 0;
  forEachRun(reference, (offset, stride, count) => {
    const start = position;
    position += count;
    if (stride === 1) reading(image, storage, offset, count);
    if (stride === 1 && count > SHORT_RUN && allDefined(defined, offset, offset + count)) {
      return elements.set(numbers.subarray(offset, offset + count), start);
    }
    for (let cell = offset, at = start; at < start + count; at++, cell += stride) {
      if (stride !== 1) reading(image, storage, cell, 1);
      if (defined[cell] !== 1) throw undefinedValue(storage, cell);
      elements[at] = numbers[cell];
    }
  });
  return elements;
}

function loadValue(image: Image, reference: Reference, strict: boolean): Value {
  const { shape, type, length } = reference;
  if (shape.length === 0) return loadElement(image, reference, reference.offset, strict);
  requireValueFits(image, type, sizeOf(shape));
  if (strict && isPlainNumber(type)) {
    const numbers = loadNumbers(image, reference);
    const elements = new Array<number>(numbers.length);
    for (let position = 0; position < numbers.length; position++) elements[position] = numbers[position];
    return { shape, elements };
  }
  const elements: Scalar[] = [];
  forEachElement(reference, (offset) => elements.push(loadElement(image, reference, offset, strict)));
  if (type.base === 'derived' && type.definition.lengths) return { shape, elements, definition: type.definition };
  return type.base === 'character' ? { shape, elements, length } : { shape, elements };
}

/** The value of a variable, which must be defined; only a structure's components need not be. */
export function load(image: Image, reference: Reference): Value {
  return loadValue(image, reference, true);
}

/** Like `load`, but only for `store`: what is undefined here becomes undefined there. */
export function snapshot(image: Image, reference: Reference): Value {
  return loadValue(image, reference, false);
}

/** Like `load`, but an undefined element is noted and gives `undefined`, or in a string `UNDEFINED_CHARACTER`. */
export function loadPartly(image: Image, reference: Reference, isOutput = false): Value {
  const value = snapshot(image, reference);
  const { storage, type, length } = reference;
  if (type.base === 'derived') return value;
  const cells = cellsOf(type, length);
  const marksSeen: number[] = [];
  forEachElement(reference, (offset) => {
    for (let cell = offset; cell < offset + cells; cell++) {
      const mark = storage.defined[cell];
      if (mark === 1 || marksSeen.includes(mark)) continue;
      marksSeen.push(mark);
      carryUndefined(image, undefinedValue(storage, cell), isOutput);
    }
  });
  return value;
}

type Allocated = Extract<Held, { allocated: Value }>;

function storeAllocatable(image: Image, descriptor: Reference, held: Allocated | null): void {
  discard(image, descriptor);
  if (held === null) return;
  const { allocated, type, length, lower } = held;
  store(image, attach(image, descriptor, { type, length, lower, shape: shapeOf(allocated) }, 'allocatable'), allocated);
}

/** Assignment never reallocates a coarray component (10.2.1.3). */
function storeCoarrayComponent(image: Image, descriptor: Reference, held: Allocated | null): void {
  // Default initialisation gives a new object's component its first status.
  if (held === null && !descriptor.storage.defined[descriptor.offset]) return writeLink(image, descriptor, null);
  const coarray = linkAt(image, descriptor);
  if (coarray !== null && held !== null) return store(image, coarray, held.allocated);
  if (coarray === null && held === null) return;
  const name = nameOf(descriptor);
  throw new Violation(`assignment would change the allocation status of the coarray ${name}`, '10.2.1.3');
}

function storeStructure(image: Image, storage: Storage, offset: number, type: DerivedType, value?: Structure): void {
  if (type.lengths && value) requireLengths(derived(type), derived(value.definition), 'a variable', '10.2.1.2');
  type.components.forEach(({ holder, corank }, index) => {
    const component = componentAt(storage, offset, type, index);
    const part = value?.components[index];
    if (holder === 'value') {
      store(image, component, part as Value);
    } else if (holder === 'allocatable') {
      (corank > 0 ? storeCoarrayComponent : storeAllocatable)(image, component, (part ?? null) as Allocated | null);
    } else {
      const link = (part ? (part as { target: object }).target : part) as Link | undefined;
      // A pointer that crosses between images loses its association (19.5.2.5).
      const crosses = link && 'storage' in link && link.storage.image !== storage.image;
      writeLink(image, component, crosses ? undefined : link);
    }
  });
}

function storeElement(image: Image, { storage, type, length }: Reference, offset: number, value?: Scalar): void {
  if (type.base === 'derived') return storeStructure(image, storage, offset, type.definition, value as Structure);
  const { numbers, defined } = storage;
  const cells = cellsOf(type, length);
  writing(image, storage, offset, cells);
  const mark = value === undefined ? undefinedMark(image, storage) : 1;
  for (let cell = offset; cell < offset + cells; cell++) defined[cell] = mark;
  if (typeof value === 'string') {
    for (let position = 0; position < length; position++) {
      const code = position < value.length ? value.charCodeAt(position) : 32;
      numbers[offset + position] = code;
      if (code === NO_CHARACTER) defined[offset + position] = undefinedMark(image, storage);
    }
  } else if (value !== undefined && isWideNumber(type)) {
    setWideNumber(storage, offset, type, value);
  } else if (typeof value === 'object') {
    numbers[offset] = (value as Complex).re;
    numbers[offset + 1] = (value as Complex).im;
  } else if (value !== undefined) {
    if (isWideInteger(type)) integersOf(storage)[offset] = BigInt(value);
    else numbers[offset] = Number(value);
  }
}

function storeNumbers(image: Image, reference: Reference, elements: ArrayLike<Scalar>, advance: 0 | 1): void {
  const { storage } = reference;
  const { numbers, defined } = storage;
  let position = 0;
  let missing: number | undefined;
  forEachRun(reference, (offset, stride, count) => {
    const start = position;
    position += count * advance;
    if (stride === 1) writing(image, storage, offset, count);
    if (stride === 1 && count > SHORT_RUN && elements instanceof Float64Array) {
      numbers.set(elements.subarray(start, position), offset);
      defined.fill(1, offset, offset + count);
      return;
    }
    for (let cell = offset, at = start, left = count; left > 0; left--, cell += stride, at += advance) {
      if (stride !== 1) writing(image, storage, cell, 1);
      const element = elements[at];
      if (element !== undefined) numbers[cell] = Number(element);
      defined[cell] = element === undefined ? (missing ??= undefinedMark(image, storage)) : 1;
    }
  });
}

/** Defines a variable. A scalar goes to every element, a string is padded or cut, and a structure is copied deeply. */
export function store(image: Image, reference: Reference, value: Value): void {
  if (isArray(value)) requireConformable(reference.shape, value.shape, '10.2.1.2');
  else if (reference.shape.length === 0) return storeElement(image, reference, reference.offset, value);
  reserveFor(image, sizeOf(reference.shape) * cellsOf(reference.type, reference.length), BYTES_IN_CELL);
  if (isPlainNumber(reference.type)) return storeNumbers(image, reference, elementsOf(value), isArray(value) ? 1 : 0);
  forEachElement(reference, (offset, position) => storeElement(image, reference, offset, entryOf(value, position)));
}

/** `store` after `load` for arrays of plain numbers, without making a value. */
export function copyNumbers(image: Image, from: Reference, to: Reference): void {
  requireConformable(to.shape, from.shape, '10.2.1.2');
  reserveFor(image, sizeOf(to.shape), 2 * BYTES_IN_CELL);
  storeNumbers(image, to, loadNumbers(image, from), 1);
}

/** Makes a variable undefined, which races like a definition. `note` says why, as in "makes it undefined, by ...".
 * `define` may give parts of it values instead. */
export function undefine(
  image: Image,
  reference: Reference,
  note: string,
  hint: string,
  define = (): void => store(image, reference, undefined as never),
): void {
  image.cause = { note, hint, instruction: image.instruction, image: image.index };
  define();
  image.cause = undefined;
}

/** A value with all that is needed to make an object that holds it. */
export interface Described extends Form {
  readonly value: Value;
}

export function describeValue(value: Value, declared: Type): Described {
  const shape = shapeOf(value);
  const definition = declared.base === 'derived' && dynamicDefinition(value);
  const type: Type = definition ? derived(definition) : declared;
  return { value, type, length: lengthOf(value), lower: shape.map(() => 1), shape };
}

export function newCopy(image: Image, name: string, described: Described): Reference {
  const copy = newObject(image, name, described);
  store(image, copy, described.value);
  return copy;
}
