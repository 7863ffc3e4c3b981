// Coindexed reads and writes. In one segment a place is either only read, or used by one image alone.
import type { Code } from '../layout.js';
import { handshake, withStraggler, type Handshake } from './handshakes.js';
import {
  boundsOf,
  coboundsOf,
  designator,
  dynamicStorage,
  fill,
  isComponentSection,
  newCoarray,
  newLocal,
  newSyncVariable,
  shapeOf,
  showPlace,
  type Place,
} from './places.js';
import { choose, declare, emit, neighbour, show, uses, type Episode, type Scope, type Team } from './scope.js';
import {
  boundsAround,
  deferredBounds,
  dimensionsFor,
  randomShape,
  selectorFor,
  subscriptsFor,
  type Shape,
} from './shapes.js';
import {
  assignableType,
  isAssignable,
  isNumeric,
  randomType,
  shown,
  typeSpec,
  valueOf,
  type DataType,
} from './types.js';

/** The images that transfers reach, and how they are named. */
export interface Reach {
  readonly team: Team;
  /** Added to each image selector. */
  readonly specifiers: readonly string[];
  readonly synchronise: (shifts: readonly number[]) => Handshake;
}

/** One segment's transfers as they are being chosen. */
interface Round {
  readonly scope: Scope;
  readonly reach: Reach;
  readonly taken: Set<Place>;
  /** The unusual forms in the current transfer, for its label. */
  readonly traits: Set<string>;
}

/** `p` and `q` name two neighbours. What is `written` is shown by its owner afterwards. */
type Form = (round: Round) => { readonly label: string; readonly code: Code; readonly written?: Place };

const traitsByRarity = [
  'substring',
  'vector',
  'empty',
  'component-section',
  'pointer',
  'allocatable',
  'component',
  'conversion',
];

function isEstablishedIn(team: Team | undefined, place: Place): boolean {
  return team !== undefined && (team === place.team || isEstablishedIn(team.formed?.parent, place));
}

/** A coarray that has a section of this shape, and that no other transfer of the round uses. */
function takeCoarray({ scope, reach, taken }: Round, shape: Shape, partner?: DataType): Place {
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
function transferShape(scope: Scope): Shape {
  const { random, places } = scope;
  if (places.length === 0 || random.chance(0.4)) return randomShape(scope);
  const extents = shapeOf(random.pick(places.slice(-2)));
  return random.chance(0.3) ? extents : extents.filter(() => random.chance(0.8)).map((most) => random.integer(1, most));
}

function filledLocal({ scope }: Round, shape: Shape, partner: DataType): Place {
  const place = newLocal(scope, assignableType(scope, partner), boundsAround(scope, shape));
  emit(scope, fill(scope, place));
  return place;
}

/** A section of the place with this shape, on `image` if one is given. */
function section(round: Round, place: Place, shape: Shape, image?: string, ...specifiers: string[]): string {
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

function noteConversion({ traits }: Round, to: Place, from: Place): void {
  if (typeSpec(to.type) !== typeSpec(from.type)) traits.add('conversion');
}

/** An expression with the operand's type and shape. */
function computedFrom({ random }: Scope, type: DataType, operand: string): string {
  if (type.base === 'logical') return `.not. ${operand}`;
  if (type.base === 'character' && type.kind === 1) return `'<'//${operand}`;
  return isNumeric(type) && random.chance(0.7) ? `-${operand}` : `(${operand})`;
}

/** Sometimes adds STAT= to the one selector that `write` makes. */
function withSelectorStat(scope: Scope, write: (...specifiers: string[]) => string): Code {
  return uses(scope, 'stat', 0.1) ? ['stat = -1', write('stat=stat'), show('selector-stat', 'stat')] : [write()];
}

const put: Form = (round) => {
  const { scope } = round;
  const shape = transferShape(scope);
  const to = takeCoarray(round, shape);
  const from = scope.random.chance(0.3) ? takeCoarray(round, shape, to.type) : filledLocal(round, shape, to.type);
  noteConversion(round, to, from);
  const operand = section(round, from, scope.random.chance(0.15) ? [] : shape);
  const value = scope.random.chance(0.2) ? computedFrom(scope, from.type, operand) : operand;
  const code = withSelectorStat(scope, (...stat) => `${section(round, to, shape, 'p', ...stat)} = ${value}`);
  // An image sees its own writes at once.
  if (scope.random.chance(0.15)) code.push(show('read-back', ...shown(to.type, section(round, to, shape, 'p'))));
  return { label: 'put', code, written: to };
};

const putValue: Form = (round) => {
  const { scope } = round;
  const shape = transferShape(scope);
  const to = takeCoarray(round, shape);
  const value = valueOf(scope, assignableType(scope, to.type), `${scope.random.integer(2, 40)}*id`);
  return { label: 'put-scalar', code: [`${section(round, to, shape, 'p')} = ${value}`], written: to };
};

const putAndNotify: Form = (round) => {
  const { scope, reach } = round;
  if (reach.team !== scope.team) return put(round);
  const shape = transferShape(scope);
  const to = takeCoarray(round, shape);
  const from = filledLocal(round, shape, to.type);
  const arrived = newSyncVariable(scope, 'type(notify_type)', 'arrived')();
  const assignment = `${section(round, to, shape, 'p', `notify=${arrived}`)} = ${section(round, from, shape)}`;
  return { label: 'notify', code: [assignment, `notify wait (${arrived})`, showPlace('notify-wait', to)] };
};

const get: Form = (round) => {
  const { scope } = round;
  const shape = transferShape(scope);
  const from = takeCoarray(round, shape);
  const to = scope.random.chance(0.3) ? takeCoarray(round, shape, from.type) : filledLocal(round, shape, from.type);
  noteConversion(round, to, from);
  const code = withSelectorStat(scope, (...stat) => {
    const operand = section(round, from, scope.random.chance(0.1) ? [] : shape, 'p', ...stat);
    return `${section(round, to, shape)} = ${scope.random.chance(0.25) ? computedFrom(scope, from.type, operand) : operand}`;
  });
  return { label: 'get', code, written: to };
};

const getInOutput: Form = (round) => {
  const shape = transferShape(round.scope);
  const from = takeCoarray(round, shape);
  const items = shown(from.type, section(round, from, shape, 'p'));
  return { label: 'output', code: [show(labelled('output', round), ...items)] };
};

/** The variable takes its shape from the other image. */
const getIntoAllocatable: Form = (round) => {
  const { scope, reach } = round;
  const from = takeCoarray(round, transferShape(scope));
  const bounds = boundsOf(from);
  const copy = declare(scope, `${typeSpec(from.type)}, allocatable`, 'w', deferredBounds(bounds));
  const whole = designator(from, [], selectorFor(coboundsOf(from), 'p', ...reach.specifiers));
  const inquiries = bounds.length > 0 ? [`lbound(${copy})`, `shape(${copy})`, `size(${whole})`] : [];
  const last = from.links[from.links.length - 1];
  if (dynamicStorage(from) && last.storage === 'allocatable' && !last.element) inquiries.push(`allocated(${whole})`);
  const code = [`${copy} = ${whole}`, show('get-reallocating', ...inquiries, ...shown(from.type, copy))];
  return { label: 'get-reallocating', code };
};

const copy: Form = (round) => {
  const shape = transferShape(round.scope);
  const to = takeCoarray(round, shape);
  const from = takeCoarray(round, shape, to.type);
  noteConversion(round, to, from);
  const code = [`${section(round, to, shape, 'p')} = ${section(round, from, shape, 'q')}`];
  return { label: 'copy', code, written: to };
};

const overlap: Form = (round) => {
  const { scope, reach } = round;
  const shape = transferShape(scope);
  const place = takeCoarray(round, shape);
  const { me } = reach.team;
  const [to, from] = choose<(string | undefined)[]>(scope, [[[me]], [[undefined, me]], [['p', 'p'], 'copies']]);
  const code = [`${section(round, place, shape, to)} = ${section(round, place, shape, from)}`];
  return { label: 'overlap', code, written: place };
};

function labelled(label: string, { traits }: Round): string {
  const rarest = traitsByRarity.find((trait) => traits.has(trait));
  return rarest ? `${label}-${rarest}` : label;
}

export function transfersOver(scope: Scope, reach: Reach): void {
  const { random } = scope;
  const taken = new Set<Place>();
  const [during, after]: Code[] = [[], []];
  for (let count = random.pick([1, 1, 2, 3]); count > 0; count--) {
    const round = { scope, reach, taken, traits: new Set<string>() };
    const form = choose<Form>(scope, [
      ...[put, put, put, putValue, get, get, get, getInOutput, getIntoAllocatable].map((one) => [one] as const),
      [putAndNotify, 'notify'],
      [copy, 'copies'],
      [copy, 'copies'],
      [overlap, 'overlap'],
    ]);
    const { label, code, written } = form(round);
    during.push(...code);
    if (written) after.push(showPlace(labelled(label, round), written));
  }
  const names = ['p', 'q'].filter((name) => new RegExp(`\\b${name}\\b`).test(during.join()));
  const shifts = names.map(() => random.pick([1, 1, -1, 2, 0]));
  const { open, close } = reach.synchronise(shifts.length > 0 ? shifts : [0]);
  emit(scope, ...names.map((name, index) => `${name} = ${neighbour(reach.team, shifts[index])}`));
  emit(scope, ...open, ...withStraggler(scope, during), ...close, ...after);
}

export const transfers: Episode = (scope) =>
  transfersOver(scope, { team: scope.team, specifiers: [], synchronise: (shifts) => handshake(scope, shifts) });
