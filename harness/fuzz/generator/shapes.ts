// Bounds, cobounds and sections.
import { declare, has, plus, uses, type Scope } from './scope.js';

export interface Bound {
  readonly lower: number;
  readonly extent: number;
}

/** The extents of a value. */
export type Shape = readonly number[];

const largestExtents = [0, 8, 4, 3, 2];

export const upperOf = ({ lower, extent }: Bound): number => lower + extent - 1;

export function randomShape(scope: Scope): Shape {
  const { random } = scope;
  const rank = random.pick([0, 0, 1, 1, 1, 1, 2, 2, 2, 3]);
  const shape = Array.from({ length: rank }, () => random.integer(1, largestExtents[rank] - 1));
  return rank > 0 && uses(scope, 'empty', 0.08) ? shape.with(random.integer(0, rank - 1), 0) : shape;
}

/** The bounds of an array that has a section of this shape. */
export function boundsAround({ random }: Scope, shape: Shape): Bound[] {
  const roomy = (extent: number, index: number): number =>
    Math.max(extent, 1) * (index < 2 ? random.pick([1, 1, 2]) : 1) + (shape.length < 3 ? random.integer(0, 1) : 0);
  const extents = shape.map(roomy);
  while (extents.length < 4 && random.chance(0.4 / (extents.length + 1))) {
    extents.splice(random.integer(0, extents.length), 0, random.integer(1, 3));
  }
  return extents.map((extent) => ({ lower: random.chance(0.6) ? 1 : random.integer(-3, 4), extent }));
}

/** The last extent is never used: that upper cobound is `*`. */
export function randomCobounds(scope: Scope): Bound[] {
  const { random } = scope;
  if (!uses(scope, 'coranks', 0.4)) return [{ lower: 1, extent: 1 }];
  return Array.from({ length: random.integer(1, 3) }, () => ({
    lower: random.integer(-2, 2),
    extent: random.integer(1, 3),
  }));
}

export const parenthesised = (items: readonly string[]): string => (items.length > 0 ? `(${items.join(', ')})` : '');

const range = (lower: number, upper: number | string): string => (lower === 1 ? `${upper}` : `${lower}:${upper}`);

export const explicitBounds = (bounds: readonly Bound[]): string =>
  parenthesised(bounds.map((bound) => range(bound.lower, upperOf(bound))));

export const deferredBounds = (bounds: readonly Bound[]): string => parenthesised(bounds.map(() => ':'));

const bracketed = (items: readonly string[]): string => (items.length > 0 ? `[${items.join(', ')}]` : '');

export const explicitCobounds = (cobounds: readonly Bound[]): string =>
  bracketed(cobounds.map((bound, index) => range(bound.lower, index === cobounds.length - 1 ? '*' : upperOf(bound))));

export const deferredCobounds = (cobounds: readonly Bound[]): string => bracketed(cobounds.map(() => ':'));

/** The image selector for the image whose index is the primary `image`. */
export function selectorFor(cobounds: readonly Bound[], image: string, ...specifiers: string[]): string {
  let stride = 1;
  const cosubscripts = cobounds.map(({ lower, extent }, index) => {
    if (cobounds.length === 1) return plus(image, lower - 1);
    const position = stride === 1 ? `${image} - 1` : `(${image} - 1)/${stride}`;
    stride *= extent;
    return plus(index === cobounds.length - 1 ? position : `mod(${position}, ${extent})`, lower);
  });
  return bracketed([...cosubscripts, ...specifiers]);
}

/** For each extent, a dimension that is long enough for it; undefined if the array has no such section. */
export function dimensionsFor(bounds: readonly Bound[], shape: Shape): number[] | undefined {
  let next = 0;
  const dimensions = shape.map((extent) => {
    while (next < bounds.length && bounds[next].extent < extent) next++;
    return next++;
  });
  return next <= bounds.length ? dimensions : undefined;
}

function vectorSubscript(scope: Scope, bound: Bound, count: number): string {
  const { random } = scope;
  const all = Array.from({ length: bound.extent }, (_, index) => bound.lower + index);
  const values = random.shuffled(all).slice(0, count).join(', ');
  const type = uses(scope, 'kinds', 0.4) ? `integer(${random.pick([1, 2, 8])})` : 'integer';
  if (random.chance(0.5)) return declare(scope, type, 'v', `(${count}) = [${type} :: ${values}]`);
  return type === 'integer' && count > 0 ? `[${values}]` : `[${type} :: ${values}]`;
}

function triplet(scope: Scope, bound: Bound, count: number, mayOmit: boolean): string {
  const { random } = scope;
  if (count === 0) return `${bound.lower + 1}:${bound.lower - random.integer(0, 2)}`;
  const widest = count === 1 ? 3 : Math.floor((bound.extent - 1) / (count - 1));
  const step = has(scope, 'strides') ? random.pick([widest, random.integer(1, widest)]) : 1;
  const low = random.integer(bound.lower, upperOf(bound) - (count - 1) * step);
  const high = low + (count - 1) * step;
  if (uses(scope, 'strides', 0.25)) return `${high}:${low}:-${step}`;
  const first = low === bound.lower && random.chance(0.6) ? '' : low;
  const last = mayOmit && high + step > upperOf(bound) && random.chance(0.6) ? '' : high;
  return step === 1 ? `${first}:${last}` : `${first}:${last}:${step}`;
}

export interface SectionRules {
  readonly vectors?: boolean;
  /** The array is longer on some images, so its upper bounds must be written out. */
  readonly ragged?: boolean;
}

/** Subscripts that select a section of the given shape, in which no element is repeated. */
export function subscriptsFor(scope: Scope, bounds: readonly Bound[], shape: Shape, rules: SectionRules): string[] {
  const fromEnd = dimensionsFor(bounds.toReversed(), shape.toReversed())?.map((one) => bounds.length - 1 - one);
  const dimensions = scope.random.pick([dimensionsFor(bounds, shape), fromEnd?.reverse()]) ?? [];
  return bounds.map((bound, dimension) => {
    const count = shape[dimensions.indexOf(dimension)] as number | undefined;
    if (count === undefined) return `${scope.random.integer(bound.lower, upperOf(bound))}`;
    return rules.vectors && scope.random.chance(0.6)
      ? vectorSubscript(scope, bound, count)
      : triplet(scope, bound, count, !rules.ragged);
  });
}
