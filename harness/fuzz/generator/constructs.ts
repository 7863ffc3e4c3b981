// Loops, BLOCK constructs and procedures around further episodes.
import {
  boundsOf,
  deallocateAll,
  designator,
  dynamicStorage,
  isComponentSection,
  newCoarray,
  shapeOf,
  showPlace,
  type Link,
  type Place,
} from './places.js';
import type { Code } from '../layout.js';
import { declare, emit, freshName, innerScope, type Episode, type Scope } from './scope.js';
import {
  boundsAround,
  deferredBounds,
  deferredCobounds,
  explicitBounds,
  explicitCobounds,
  parenthesised,
  randomCobounds,
  randomShape,
  subscriptsFor,
} from './shapes.js';
import { randomType, typeSpec } from './types.js';

function filled(inner: Scope, body: Episode): Code {
  body(inner);
  deallocateAll(inner);
  return [...(inner.locals ?? []), ...inner.code];
}

export function inLoop(scope: Scope, body: Episode): void {
  const code = filled(innerScope(scope, { inLoop: true }), body);
  emit(scope, `do ${declare(scope, 'integer', 'pass')} = 1, ${scope.random.integer(2, 3)}`, code, 'end do');
}

export function inBlock(scope: Scope, body: Episode): void {
  const code = filled(innerScope(scope, { locals: [] }), body);
  emit(scope, 'block', code, 'end block');
}

interface Association {
  readonly actual: string;
  readonly dummy: Link;
  readonly declaration: string;
}

function associate(scope: Scope, place: Place): Association {
  const { random } = scope;
  const name = freshName(scope, 'd');
  const type = typeSpec(place.type);
  const [variable] = place.links;
  if (place.links.length === 1 && variable.storage === 'allocatable' && random.chance(0.5)) {
    const declaration = `${type}, allocatable :: ${name}${deferredBounds(variable.bounds)}${deferredCobounds(variable.cobounds)}`;
    return { actual: variable.name, dummy: { ...variable, name }, declaration };
  }
  const cobounds = randomCobounds(scope);
  const withShape = (actual: string, extents: readonly number[], isAssumed: boolean): Association => {
    const bounds = extents.map((extent) => ({ lower: random.pick([1, 1, 0, -2]), extent }));
    const written = isAssumed ? parenthesised(bounds.map(({ lower }) => `${lower}:`)) : explicitBounds(bounds);
    const declaration = `${type} :: ${name}${written}${explicitCobounds(cobounds)}`;
    return { actual, dummy: { name, storage: 'fixed', bounds, cobounds }, declaration };
  };
  const whole = shapeOf(place);
  // An explicit-shape dummy needs a simply contiguous actual argument, whose elements it sees in sequence.
  if (whole.length > 0 && !isComponentSection(place) && !place.assumedShape && random.chance(0.3)) {
    return withShape(designator(place), random.pick([whole, [whole.reduce((size, extent) => size * extent)]]), false);
  }
  const shape = whole.filter(() => random.chance(0.8)).map((most) => random.integer(Math.ceil(most / 2), most));
  return withShape(designator(place, subscriptsFor(scope, boundsOf(place), shape, {})), shape, true);
}

/** The procedure sees only its dummy and what it declares, so it never reaches one object by two names. */
export function inProcedure(scope: Scope, body: Episode): void {
  const { random, draft } = scope;
  const isCoarray = (place: Place): boolean => dynamicStorage(place) === undefined;
  while (!scope.places.some(isCoarray)) {
    scope.places.push(newCoarray(scope, randomType(scope), boundsAround(scope, randomShape(scope))));
  }
  const place = random.pick(scope.places.filter(isCoarray));
  const { actual, dummy, declaration } = associate(scope, place);
  const places = [{ type: place.type, links: [dummy], team: scope.team, assumedShape: true }];
  const code = filled(innerScope(scope, { places, locals: [declaration] }), body);
  const name = freshName(scope, 'work');
  draft.procedures.push(`subroutine ${name}(${dummy.name})`, code, 'end subroutine');
  emit(scope, `call ${name}(${actual})`, showPlace('dummy', place));
}
