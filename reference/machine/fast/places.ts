// What generated code knows of an object: a Reference whose numbers are source, in memory or in JavaScript variables.
import type { Type } from '../../core/types.js';
import { NO_WORD } from '../monitors/recorder.js';
import { reserveFor } from '../state/capacity.js';
import type { Image } from '../state/configuration.js';
import { emptyStorage, integersOf, type Storage } from '../state/store.js';
import { constantOf, plus, times, unfit, type Code } from './code.js';
import { fitsVariables, kindsOf, type PartKind, type Parts } from './parts.js';
import type { Translation } from './translation.js';

export interface Dimension {
  readonly lower: string;
  readonly extent: string;
  readonly stride: string;
}

/** An object that the region makes for itself. It gets a storage of its own only if the region is left in its life. */
export interface Made {
  readonly name: string;
  readonly type: Type;
  readonly dimensions: readonly Dimension[];
}

export interface Memory {
  readonly storage: string;
  /** Names what depends on the storage alone: on entry, if the storage is known by then. */
  readonly name: (source: string) => string;
  /** If a monitor may watch it: its recorder, or undefined when it turns out that none does. */
  readonly recorder?: string;
  readonly made?: Made;
  /** It lasts for one statement, which defines a cell before it uses it, and so it keeps no flags. */
  readonly isStaging?: boolean;
  readonly cells?: undefined;
}

/** A flag is what `defined` would hold, or minus the number of one of the region's causes. */
export interface Variables {
  readonly cells: readonly { readonly value: string; readonly flag: string }[];
  /** Where it is kept outside the region, unless it is `made`. */
  readonly storage?: string;
  readonly made?: Made;
}

export interface Place {
  readonly home: Memory | Variables;
  readonly offset: string;
  readonly type: Type;
  /** Present if it may differ from `type`. */
  readonly dynamicType?: string;
  readonly dimensions: readonly Dimension[];
  /** The true size of an assumed-size array. */
  readonly size?: string;
  /** The Reference that it is all or part of, unless the region made it. */
  readonly origin?: string;
  /** Whether its storage and offset are known on entry. */
  readonly isFixed?: boolean;
}

export const extentsOf = ({ dimensions }: Place): string[] => dimensions.map(({ extent }) => extent);
export const productOf = (extents: readonly string[]): string => (extents.length === 0 ? '1' : extents.join('*'));

export function contiguous(code: Code, lowers: Parts, extents: Parts, cells: number): Dimension[] {
  let stride = `${cells}`;
  return extents.map((extent, at) => {
    if (at > 0) stride = code.value(times(stride, extents[at - 1]));
    return { lower: lowers[at] ?? '1', extent, stride };
  });
}

/** Indices count from 0. */
export function elementOf(code: Code, array: Place, indices: Parts): Place {
  if (array.dimensions.length === 0) return array;
  // The last dimension comes first, so that the engine can take its part out of the innermost loop.
  const offset = array.dimensions.reduceRight(
    (sum, { stride }, at) => plus(sum, times(indices[at], stride)),
    array.offset,
  );
  return { ...array, offset: code.value(offset), dimensions: [], size: undefined, isFixed: false };
}

/** The most elements in an array statement. For more, the rules decide what the reference can take. */
export const MOST_ELEMENTS = 2 ** 23;
/** Larger scratch space is given back when the region is left. */
const MOST_KEPT = 2 ** 20;

/** The space for an object that a statement makes, which serves again each time. */
export class Scratch {
  private storage = emptyStorage('', 0, 0, 0);

  /** Undefined if there is no room. */
  take(image: Image, cells: number): Storage | undefined {
    if (cells <= this.storage.cells) return this.storage;
    try {
      reserveFor(image, cells, 18);
      return (this.storage = emptyStorage('', 0, cells, 0));
    } catch {
      return undefined;
    }
  }

  shrink(): void {
    if (this.storage.cells > MOST_KEPT) this.storage = emptyStorage('', 0, 0, 0);
  }
}

/** A new object, whose cells hold anything until they are stored. */
export function newPlace(code: Translation, name: string, type: Type, extents: Parts = [], lowers: Parts = []): Place {
  const kinds = kindsOf(type);
  const dimensions = contiguous(code, lowers, extents, kinds.length);
  const made = { name, type, dimensions };
  if (extents.length === 0 && fitsVariables(type)) {
    const cells = kinds.map(() => ({ value: code.variable('0'), flag: code.variable('0') }));
    return { home: { cells, made }, offset: '0', type, dimensions };
  }
  const size = extents.reduce((product, extent) => product * (constantOf(extent) ?? Infinity), 1);
  if (size <= 1024) {
    const storage = code.capture(emptyStorage('', 0, size * kinds.length, 0));
    return { home: { storage, name: code.invariant, made }, offset: '0', type, dimensions };
  }
  const scratch = new Scratch();
  code.scratches.push(scratch);
  code.require(`${productOf(extents)}<=${MOST_ELEMENTS}`);
  const storage = code.value(`${code.capture(scratch)}.take(image,${productOf(extents)}*${kinds.length})`);
  code.require(storage);
  const names = new Map([`${storage}.numbers`, `${storage}.defined`].map((source) => [source, code.value(source)]));
  const home = { storage, name: (source: string) => names.get(source) ?? code.value(source), made };
  return { home, offset: '0', type, dimensions };
}

export function newStaging(code: Translation, type: Type, extents: Parts): Place {
  const place = newPlace(code, '', type, extents);
  return place.home.cells ? place : { ...place, home: { ...place.home, isStaging: true } };
}

const cellsIn = (code: Code, { storage, name }: Memory, kind: PartKind): string =>
  name(kind === 'long' ? code.call(integersOf, storage) : `${storage}.numbers`);

function variablesOf({ offset }: Place, { cells }: Variables, count: number): Variables['cells'] {
  const first = constantOf(offset) ?? unfit();
  return cells.slice(first, first + count);
}

/** Most cells have the record that the one before had, and then the recorder need not be asked again. */
function recordCell(code: Translation, { recorder, name }: Memory, site: number, cell: string): void {
  const ask = (): void => code.require(`${recorder}.access(${site},${cell})`);
  if (name !== code.invariant || code.isConcurrent) return ask();
  const words = name(`${recorder}?.words`);
  const [word, before, after] = [code.value(`${words}[${cell}]`), code.lasting(NO_WORD), code.lasting(NO_WORD)];
  code.do(`if(${word}===${before})${words}[${cell}]=${after}`);
  code.block(`else if(${word}!==${after})`, () => {
    ask();
    code.do(`${before}=${recorder}.before;${after}=${recorder}.after`);
  });
}

/** Records an access to all of an object that may be watched: for an array, a run at a time. */
export function record(code: Translation, place: Place, access: 'read' | 'write', cells: number): void {
  const { home, dimensions } = place;
  if (home.cells || home.recorder === undefined) return;
  const { recorder, storage } = home;
  const site = code.siteOf(access);
  code.block(`if(${recorder}!==undefined)`, () => {
    // To define a dummy is to define all of its actual argument, which the rules see to.
    if (access === 'write')
      for (const lent of code.state.lent) code.require(`${storage}!==${lent}||${storage}.shadow===undefined`);
    if (dimensions.length === 0) {
      for (let at = 0; at < cells; at++) recordCell(code, home, site, code.value(plus(place.offset, `${at}`)));
      return;
    }
    const [{ extent, stride }, ...outer] = dimensions;
    code.forEach(extentsOf(place).slice(1), (indices) => {
      const { offset } = elementOf(code, { ...place, dimensions: outer }, indices);
      code.require(`${recorder}.run(${site},${offset},${stride},${extent},${cells})`);
    });
  });
}

/** The value of a scalar, all of which must be defined. The access has been recorded. */
export function fetch(code: Translation, place: Place): Parts {
  const { home } = place;
  const kinds = place.dynamicType === undefined ? kindsOf(place.type) : unfit();
  if (home.cells) {
    return variablesOf(place, home, kinds.length).map(({ value, flag }) => {
      if (!code.state.defined.has(flag)) code.require(`${flag}===1`);
      code.setDefined(flag, true);
      return code.value(value);
    });
  }
  const defined = home.name(`${home.storage}.defined`);
  return kinds.map((kind, at) => {
    const cell = code.value(plus(place.offset, `${at}`));
    if (!home.isStaging) code.require(`${defined}[${cell}]===1`);
    const value = code.value(`${cellsIn(code, home, kind)}[${cell}]${kind === 'real' || kind === 'long' ? '' : '|0'}`);
    // TRANSFER can make other logical values.
    if (kind === 'logical') code.require(`${value}>>>1===0`);
    return value;
  });
}

/** Defines a scalar, and cannot fail. A part that is undefined leaves `mark` instead. The access has been recorded. */
export function put(code: Translation, place: Place, parts: readonly (string | undefined)[], mark = '0'): void {
  const { home } = place;
  const kinds = place.dynamicType === undefined ? kindsOf(place.type) : unfit();
  if (parts.length !== kinds.length || (code.isAtomic && !home.made)) unfit();
  if (home.cells) {
    return variablesOf(place, home, kinds.length).forEach(({ value, flag }, at) => {
      if (parts[at] !== undefined) code.do(`${value}=${parts[at]}`);
      if (parts[at] === undefined || !code.state.defined.has(flag)) code.do(`${flag}=${parts[at] ? 1 : mark}`);
      code.setDefined(flag, parts[at] !== undefined);
    });
  }
  if (!home.made) home.name(`${home.storage}.digest=undefined`);
  const defined = home.name(`${home.storage}.defined`);
  kinds.forEach((kind, at) => {
    const cell = code.value(plus(place.offset, `${at}`));
    if (parts[at] !== undefined) code.do(`${cellsIn(code, home, kind)}[${cell}]=${parts[at]}`);
    if (!home.isStaging) code.do(`${defined}[${cell}]=${parts[at] ? 1 : mark}`);
  });
}

export function load(code: Translation, place: Place): Parts {
  record(code, place, 'read', kindsOf(place.type).length);
  return fetch(code, place);
}

export function store(code: Translation, place: Place, parts: Parts): void {
  record(code, place, 'write', parts.length);
  put(code, place, parts);
}
