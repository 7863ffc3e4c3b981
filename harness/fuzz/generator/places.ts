// A place is a scalar or array that statements read and write: a variable, or a chain of components of one.
import type { Code } from '../layout.js';
import { choose, declare, emit, freshName, has, show, statement, uses, type Scope, type Team } from './scope.js';
import {
  deferredBounds,
  deferredCobounds,
  explicitBounds,
  explicitCobounds,
  parenthesised,
  randomCobounds,
  upperOf,
  type Bound,
} from './shapes.js';
import { shown, typeSpec, valueOf, type DataType } from './types.js';

type Storage = 'fixed' | 'allocatable' | 'pointer';

/** One name of the chain. */
export interface Link {
  readonly name: string;
  readonly storage: Storage;
  readonly bounds: readonly Bound[];
  readonly cobounds: readonly Bound[];
  /** The one element that is used, on every link but the one that gives the place its shape. */
  readonly element?: string;
  /** The declared type of every link but the last. */
  readonly box?: string;
  /** It is polymorphic, and this extension of `box` may be its dynamic type. */
  readonly extension?: string;
}

export interface Place {
  readonly type: DataType;
  readonly links: readonly Link[];
  /** The team in which its coarray was established. */
  readonly team: Team;
  /** On some images it is longer than its bounds say. */
  readonly ragged?: boolean;
  /** It may be a dummy argument that is not contiguous. */
  readonly assumedShape?: boolean;
}

const shapingLink = ({ links }: Place): Link => links.find(({ element }) => element === undefined) ?? links[0];
const coarrayPosition = ({ links }: Place): number => links.findIndex(({ cobounds }) => cobounds.length > 0);

export const boundsOf = (place: Place): readonly Bound[] => shapingLink(place).bounds;
export const coboundsOf = (place: Place): readonly Bound[] => place.links[coarrayPosition(place)]?.cobounds ?? [];
export const shapeOf = (place: Place): number[] => boundsOf(place).map(({ extent }) => extent);
export const isComponentSection = (place: Place): boolean =>
  shapingLink(place) !== place.links.at(-1) && boundsOf(place).length > 0;

/** The storage of the last allocatable or pointer component below the coarray, if there is one. */
export function dynamicStorage(place: Place): Storage | undefined {
  return place.links.slice(coarrayPosition(place) + 1).findLast(({ storage }) => storage !== 'fixed')?.storage;
}

/** Without subscripts, the whole place. */
export function designator(place: Place, subscripts: readonly string[] = [], selector = ''): string {
  const parts = place.links.map(({ name, bounds, cobounds, element }) => {
    const coindexed = cobounds.length > 0 && selector !== '';
    const whole = coindexed ? deferredBounds(bounds) : '';
    return name + (element ?? (parenthesised(subscripts) || whole)) + (coindexed ? selector : '');
  });
  return parts.join('%');
}

/** The designator of a link as a whole. */
function pathTo(links: readonly Link[], position: number): string {
  return [...links.slice(0, position).map(({ name, element = '' }) => name + element), links[position].name].join('%');
}

export const coarrayOf = (place: Place): string => pathTo(place.links, coarrayPosition(place));

/** Gives every element a value that differs between elements and between images. */
export function fill(scope: Scope, place: Place, largest?: number): string {
  const { random } = scope;
  const whole = designator(place);
  const rank = boundsOf(place).length;
  const seed = `${random.pick([11, 17, 23, 31, 43])}*id + ${random.integer(0, 99)}`;
  if (rank === 0) return `${whole} = ${valueOf(scope, place.type, seed, largest)}`;
  const value = valueOf(scope, place.type, `${random.pick([3, 5, 9, 15])}*i + ${seed}`, largest);
  const list = `[(${value}, i = 1, size(${whole}))]`;
  return `${whole} = ${rank === 1 ? list : `reshape(${list}, shape(${whole}))`}`;
}

export const showPlace = (label: string, place: Place): string => show(label, ...shown(place.type, designator(place)));

export function declaration(type: string, { name, storage, bounds, cobounds }: Link): string {
  if (storage === 'fixed') return `${type} :: ${name}${explicitBounds(bounds)}${explicitCobounds(cobounds)}`;
  return `${type}, ${storage} :: ${name}${deferredBounds(bounds)}${deferredCobounds(cobounds)}`;
}

/** Moves the offsets of the components that follow. */
export const padding = ({ random }: Scope): Code => random.pick([[], ['integer(2) :: pad'], ['real(8) :: pad(2)']]);

/** Defines a type for each link but the last, and gives the variable's declaration. */
function defineTypes(scope: Scope, { type, links }: Place): string {
  // Compilers lay out a module's types differently. The record belongs to the main program.
  const inModule = links.length > 1 && type.base !== 'record' && scope.random.chance(0.4);
  const definitions = inModule ? scope.draft.moduleDeclarations : scope.draft.declarations;
  return links.slice(0, -1).reduceRight(
    (component, link) => {
      const { box, extension } = link;
      definitions.push(`type :: ${box}`, [...padding(scope), component], 'end type');
      if (extension) definitions.push(`type, extends(${box}) :: ${extension}`, ['integer :: more(3) = 0'], 'end type');
      return declaration(`${extension ? 'class' : 'type'}(${box})`, link);
    },
    declaration(typeSpec(type), links[links.length - 1]),
  );
}

/** Allocates the link, or points it at part of an array that is not a coarray. */
function establish(scope: Scope, place: Place, position: number): Code {
  const { storage, bounds, cobounds, extension } = place.links[position];
  const path = pathTo(place.links, position);
  const isLast = position === place.links.length - 1;
  if (storage === 'fixed') return [];
  const object = path + explicitBounds(bounds) + explicitCobounds(cobounds);
  if (cobounds.length > 0) return statement(scope, 'allocate', extension ? `${extension} :: ${object}` : object);
  if (extension) {
    return [`if (mod(id, 2) == 1) allocate (${extension} :: ${object})`, `if (mod(id, 2) == 0) allocate (${object})`];
  }
  if (isLast && place.ragged) {
    return [`allocate (${path}${parenthesised(bounds.map((one) => `${one.lower}:${upperOf(one)} + mod(id, 2)`))})`];
  }
  if (storage === 'allocatable' || !isLast || scope.random.chance(0.3)) {
    return [`allocate (${object})`];
  }
  const step = uses(scope, 'strides', 0.5) ? 2 : 1;
  const extents = parenthesised(bounds.map(({ extent }) => `${extent * step}`));
  const target = declare(scope, `${typeSpec(place.type)}, target`, 'aim', extents);
  const lowers = parenthesised(bounds.map(({ lower }) => `${lower}:`));
  return [`${path}${lowers} => ${target}${parenthesised(bounds.map(() => `::${step}`))}`];
}

export function elementLink(scope: Scope, link: Omit<Link, 'bounds' | 'element'>): Link {
  const { random } = scope;
  if (random.chance(0.7)) return { ...link, bounds: [], element: '' };
  const lower = random.integer(0, 1);
  return { ...link, bounds: [{ lower, extent: 3 }], element: `(${lower + random.integer(0, 2)})` };
}

function randomLinks(scope: Scope, bounds: readonly Bound[]): Link[] {
  const { random } = scope;
  const count = uses(scope, 'components', 0.5) ? random.pick([2, 2, 3]) : 1;
  const shaping = uses(scope, 'component-sections', 0.25) ? random.integer(0, count - 1) : count - 1;
  const storageAt = (position: number): Storage => {
    if (position === 0) return uses(scope, 'allocation', 0.3) ? 'allocatable' : 'fixed';
    if (position > shaping) return 'fixed';
    return choose<Storage>(scope, [
      ['fixed'],
      ['allocatable', 'allocatable-components'],
      ['allocatable', 'allocatable-components'],
      ['pointer', 'pointer-components'],
    ]);
  };
  const links = Array.from({ length: count }, (_, position): Link => {
    const name = position === 0 ? freshName(scope, 'a') : 'xyz'[position - 1];
    const box = position < count - 1 ? freshName(scope, 'box') : undefined;
    const link = { name, box, storage: storageAt(position), cobounds: position === 0 ? randomCobounds(scope) : [] };
    if (position === shaping) return { ...link, bounds };
    const isPolymorphic = box && link.storage !== 'fixed' && uses(scope, 'polymorphism', 0.4);
    return elementLink(scope, isPolymorphic ? { ...link, extension: freshName(scope, 'wider') } : link);
  });
  if (links[0].storage === 'fixed' || !uses(scope, 'components', 0.2)) return links;
  const [name, box] = ['holder', 'box'].map((prefix) => freshName(scope, prefix));
  return [{ name, box, storage: 'fixed', bounds: [], cobounds: [], element: '' }, ...links];
}

/** Even in a serial program, gfortran 12's ALLOCATE garbles an allocatable character scalar component of fixed length. */
function safeForType({ base }: DataType, links: readonly Link[]): readonly Link[] {
  const last = links[links.length - 1];
  const isAllocatableText = base === 'character' && last.storage === 'allocatable' && last.bounds.length === 0;
  const isInAllocated = links.slice(0, -1).some(({ storage }) => storage !== 'fixed');
  return isAllocatableText && isInAllocated && last.cobounds.length === 0
    ? links.with(-1, { ...last, storage: 'fixed' })
    : links;
}

/**
 * Declares a place and makes it ready, with its values if `filled`. A saved one is made ready when the program starts,
 * and an allocatable coarray here.
 */
export function newCoarray(scope: Scope, type: DataType, bounds: readonly Bound[], filled = true): Place {
  const { draft, random } = scope;
  const links = safeForType(type, randomLinks(scope, bounds));
  const isSaved = links.every(({ storage, cobounds }) => storage === 'fixed' || cobounds.length === 0);
  const last = links[links.length - 1];
  const canBeRagged = last.storage === 'allocatable' && last.cobounds.length === 0 && last.element === undefined;
  let team = scope.team;
  while (isSaved && team.formed) team = team.formed.parent;
  const place = { type, links, team, ragged: canBeRagged && bounds.length > 0 && random.chance(0.4) };
  const locals = isSaved ? undefined : scope.locals;
  const inModule = links.length === 1 && type.base !== 'record' && random.chance(0.15);
  const text = defineTypes(scope, place);
  (locals ?? (inModule ? draft.moduleDeclarations : draft.declarations)).push(text);
  const setUp = links.flatMap((_, position) => establish(scope, place, position));
  (isSaved ? draft.prologue : scope.code).push(...setUp, ...(filled ? [fill(scope, place)] : []));
  if (!isSaved && !locals) scope.allocated.push(coarrayOf(place));
  return place;
}

/** A variable that is not a coarray, and has no value yet. */
export function newLocal(scope: Scope, type: DataType, bounds: readonly Bound[]): Place {
  const link: Link = { name: freshName(scope, 'w'), storage: 'fixed', bounds, cobounds: [] };
  const sectioned = bounds.length > 0 && has(scope, 'components') && uses(scope, 'component-sections', 0.1);
  const links = sectioned
    ? [
        { ...link, box: freshName(scope, 'box') },
        { ...link, name: 'x', bounds: [], element: '' },
      ]
    : [link];
  const place = { type, links, team: scope.team };
  const text = defineTypes(scope, place);
  scope.draft.declarations.push(text);
  return place;
}

export function deallocateAll(scope: Scope): void {
  for (const coarray of scope.random.shuffled(scope.allocated)) emit(scope, ...statement(scope, 'deallocate', coarray));
}
