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
import { declare, emit, freshName, innerScope, show, subroutine, uses, type Episode, type Scope } from './scope.js';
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
import { transfers } from './transfers.js';
import { randomType, typeSpec } from './types.js';

export function filled(inner: Scope, body: Episode): Code {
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
  /** The dummy argument, and any components below it. */
  readonly links: readonly Link[];
  readonly declaration: string;
}

/** The place is below one structure, which is a coarray. */
const isInStructure = ({ links: [{ box, element, cobounds }] }: Place): boolean =>
  box !== undefined && element !== undefined && cobounds.length > 0;

function associateStructure(scope: Scope, { links: [variable, ...components] }: Place): Association {
  const { box, element } = variable;
  const [name, cobounds] = [freshName(scope, 'd'), randomCobounds(scope)];
  return {
    actual: variable.name + element,
    links: [{ name, box, storage: 'fixed', bounds: [], cobounds, element: '' }, ...components],
    declaration: `class(${box}) :: ${name}${explicitCobounds(cobounds)}`,
  };
}

function associate(scope: Scope, place: Place): Association {
  const { random } = scope;
  const name = freshName(scope, 'd');
  const type = typeSpec(place.type);
  const [variable] = place.links;
  if (place.links.length === 1 && variable.storage === 'allocatable' && random.chance(0.5)) {
    const declaration = `${type}, allocatable :: ${name}${deferredBounds(variable.bounds)}${deferredCobounds(variable.cobounds)}`;
    return { actual: variable.name, links: [{ ...variable, name }], declaration };
  }
  const cobounds = randomCobounds(scope);
  const withShape = (actual: string, extents: readonly number[], isAssumed: boolean): Association => {
    const bounds = extents.map((extent) => ({ lower: random.pick([1, 1, 0, -2]), extent }));
    const written = isAssumed ? parenthesised(bounds.map(({ lower }) => `${lower}:`)) : explicitBounds(bounds);
    const declaration = `${type} :: ${name}${written}${explicitCobounds(cobounds)}`;
    return { actual, links: [{ name, storage: 'fixed', bounds, cobounds }], declaration };
  };
  const whole = shapeOf(place);
  // An explicit-shape dummy needs a simply contiguous actual argument, whose elements it sees in sequence.
  if (whole.length > 0 && !isComponentSection(place) && !place.assumedShape && random.chance(0.3)) {
    return withShape(designator(place), random.pick([whole, [whole.reduce((size, extent) => size * extent)]]), false);
  }
  const shape = whole.filter(() => random.chance(0.8)).map((most) => random.integer(Math.ceil(most / 2), most));
  return withShape(designator(place, subscriptsFor(scope, boundsOf(place), shape, {})), shape, true);
}

/** A procedure sees only its dummy and what it declares, so it never reaches one object by two names. */
function passPlace(scope: Scope): Association & { readonly place: Place; readonly inside: Place } {
  const asStructure = scope.places.some(isInStructure) && uses(scope, 'polymorphism', 0.6);
  const fits = asStructure ? isInStructure : (place: Place): boolean => dynamicStorage(place) === undefined;
  while (!scope.places.some(fits)) {
    scope.places.push(newCoarray(scope, randomType(scope), boundsAround(scope, randomShape(scope))));
  }
  const place = scope.random.pick(scope.places.filter(fits));
  const association = (asStructure ? associateStructure : associate)(scope, place);
  return {
    ...association,
    place,
    inside: { ...place, links: association.links, team: scope.team, assumedShape: true },
  };
}

export function inProcedure(scope: Scope, body: Episode): void {
  const { actual, links, declaration, place, inside } = passPlace(scope);
  const code = filled(innerScope(scope, { places: [inside], locals: [] }), body);
  const name = freshName(scope, 'work');
  scope.draft.procedures.push(subroutine(name, links[0].name, [declaration], code));
  emit(scope, `call ${name}(${actual})`, showPlace('dummy', place));
}

/** Each instance has its own local coarrays, and uses them again when the deeper ones have returned. */
export function inRecursion(scope: Scope, body: Episode): void {
  const { actual, links, declaration, place, inside } = passPlace(scope);
  const [name, dummy] = [freshName(scope, 'descend'), links[0].name];
  const code = filled(innerScope(scope, { places: [inside], locals: [], inLoop: true }), (inner) => {
    const own = uses(inner, 'allocation', 0.8) ? freshName(inner, 'own') : undefined;
    if (own) {
      inner.locals?.push(`integer, allocatable :: ${own}(:)[:]`);
      emit(inner, `allocate (${own}(level)[level:*], source=10*id + level)`, 'sync all');
    }
    body(inner);
    // The instances share every coarray that is not local.
    deallocateAll(inner);
    inner.allocated.length = 0;
    emit(inner, `if (level > 1) call ${name}(${dummy}, level - 1)`);
    transfers(inner);
    if (own) {
      const last = `${own}(:)[level + ${inner.team.size} - 1]`;
      emit(inner, show('recursion', last));
    }
  });
  const characteristics = [declaration, 'integer, intent(in) :: level'];
  scope.draft.procedures.push(subroutine(name, `${dummy}, level`, characteristics, code, 'recursive'));
  emit(scope, `call ${name}(${actual}, ${scope.random.integer(2, 3)})`, showPlace('recursion-dummy', place));
}
