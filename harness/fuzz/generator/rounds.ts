// Chooses the operands of one segment's transfers. In one segment a place is either only read, or used by one image.
import type { Code } from '../layout.js';
import type { Handshake } from './handshakes.js';
import {
  boundsOf,
  coboundsOf,
  designator,
  dynamicStorage,
  fill,
  isComponentSection,
  newCoarray,
  newLocal,
  shapeOf,
  type Place,
} from './places.js';
import { emit, uses, type Scope, type Team } from './scope.js';
import { boundsAround, dimensionsFor, randomShape, selectorFor, subscriptsFor, type Shape } from './shapes.js';
import { assignableType, isAssignable, randomType, type DataType } from './types.js';

/** The images that transfers reach, and how they are named. */
export interface Reach {
  readonly team: Team;
  /** Added to each image selector. */
  readonly specifiers: readonly string[];
  readonly synchronise: (shifts: readonly number[]) => Handshake;
}

/** One segment's transfers as they are being chosen. */
export interface Round {
  readonly scope: Scope;
  readonly reach: Reach;
  readonly taken: Set<Place>;
  /** The unusual forms in the current transfer, for its label. */
  readonly traits: Set<string>;
}

/** `p` and `q` name two neighbours. What is `written` is shown by its owner afterwards. */
export type Form = (round: Round) => { readonly label: string; readonly code: Code; readonly written?: Place };

const traitsByRarity = [
  'substring',
  'vector',
  'empty',
  'component-section',
  'polymorphic',
  'pointer',
  'allocatable',
  'component',
  'conversion',
];

function isEstablishedIn(team: Team | undefined, place: Place): boolean {
  return team !== undefined && (team === place.team || isEstablishedIn(team.formed?.parent, place));
}

/** A coarray that has a section of this shape, and that no other transfer of the round uses. */
export function takeCoarray({ scope, reach, taken }: Round, shape: Shape, partner?: DataType): Place {
  const known = scope.places.filter(
    (place) =>
      !taken.has(place) &&
      isEstablishedIn(reach.team, place) &&
      dimensionsFor(boundsOf(place), shape) &&
      (!partner || isAssignable(scope, partner, place.type)),
  );
  let place = known.length > 0 && scope.random.chance(0.75) ? scope.random.pick(known) : undefined;
  while (!place || !isEstablishedIn(reach.team, place)) {
    place = newCoarray(scope, partner ? assignableType(scope, partner) : randomType(scope), boundsAround(scope, shape));
    scope.places.push(place);
  }
  taken.add(place);
  return place;
}

/** Often the shape of a known place or of part of it, so that dummies and earlier results get used. */
export function transferShape(scope: Scope): Shape {
  const { random, places } = scope;
  if (places.length === 0 || random.chance(0.4)) return randomShape(scope);
  const extents = shapeOf(random.pick(places.slice(-2)));
  return random.chance(0.3) ? extents : extents.filter(() => random.chance(0.8)).map((most) => random.integer(1, most));
}

export function filledLocal({ scope }: Round, shape: Shape, partner: DataType): Place {
  const place = newLocal(scope, assignableType(scope, partner), boundsAround(scope, shape));
  emit(scope, fill(scope, place));
  return place;
}

/** A section of the place with this shape, on `image` if one is given. */
export function section(round: Round, place: Place, shape: Shape, image?: string, ...specifiers: string[]): string {
  const { scope, reach, traits } = round;
  const { random } = scope;
  const { type, ragged } = place;
  const vectors = shape.length > 0 && uses(scope, 'vectors', 0.2);
  const substring = image !== undefined && type.length > 1 && uses(scope, 'substrings', 0.25);
  const isWhole = !ragged && !substring && `${shape}` === `${shapeOf(place)}` && random.chance(0.6);
  const subscripts = isWhole ? [] : subscriptsFor(scope, boundsOf(place), shape, { vectors, ragged });
  const found = [
    substring && 'substring',
    subscripts.some((one) => /^[[v]/.test(one)) && 'vector',
    shape.includes(0) && 'empty',
    isComponentSection(place) && 'component-section',
    place.links.some(({ extension }) => extension) && 'polymorphic',
    image && dynamicStorage(place),
    place.links.length > 1 && 'component',
  ];
  for (const trait of found) if (trait) traits.add(trait);
  const selector = image ? selectorFor(coboundsOf(place), image, ...reach.specifiers, ...specifiers) : '';
  const start = random.integer(1, Math.max(type.length, 1));
  return (
    designator(place, subscripts, selector) + (substring ? `(${start}:${random.integer(start, type.length)})` : '')
  );
}

export function labelled(label: string, { traits }: Round): string {
  const rarest = traitsByRarity.find((trait) => traits.has(trait));
  return rarest ? `${label}-${rarest}` : label;
}
