// Locks, events, notify variables and atoms: as coarrays, as components and as dummy arguments.
import { declaration, deallocateAll, elementLink, padding, type Link } from './places.js';
import {
  choose,
  emit,
  freshName,
  has,
  innerScope,
  subroutine,
  uses,
  type Episode,
  type Scope,
  type SyncVariable,
} from './scope.js';
import { deferredBounds, explicitBounds, explicitCobounds, randomCobounds, selectorFor } from './shapes.js';

const variableAt =
  (links: readonly Link[]): SyncVariable =>
  (image) =>
    links
      .map(
        ({ name, element, cobounds }) =>
          name + element + (image && cobounds.length > 0 ? selectorFor(cobounds, image) : ''),
      )
      .join('%');

/** With `isCoarray` the last link is a coarray or a part of one, which is a coarray too. */
function randomLinks(scope: Scope, prefix: string, isCoarray: boolean): Link[] {
  const storage = uses(scope, 'allocation', 0.25) ? 'allocatable' : 'fixed';
  const coarray = elementLink(scope, { name: freshName(scope, prefix), storage, cobounds: randomCobounds(scope) });
  if (!has(scope, 'components') || !uses(scope, 'sync-components', 0.4)) return [coarray];
  const box = freshName(scope, 'mailbox');
  if (storage === 'allocatable' && scope.random.chance(0.5)) {
    return [
      { name: freshName(scope, 'holder'), box, storage: 'fixed', bounds: [], cobounds: [], element: '' },
      coarray,
    ];
  }
  const inner = choose<Link['storage']>(scope, [['fixed'], ['allocatable', 'allocatable-components']]);
  return [{ ...coarray, box }, elementLink(scope, { name: 'x', storage: isCoarray ? 'fixed' : inner, cobounds: [] })];
}

function declareLinks(scope: Scope, type: string, links: readonly Link[]): void {
  const { draft, random } = scope;
  const [variable, component] = links;
  const text = variable.box
    ? [
        `type :: ${variable.box}`,
        [...padding(scope), declaration(type, component)],
        'end type',
        declaration(`type(${variable.box})`, variable),
      ]
    : [declaration(type, variable)];
  (variable.box && random.chance(0.4) ? draft.moduleDeclarations : draft.declarations).push(...text);
  links.forEach(({ storage, bounds, cobounds }, position) => {
    if (storage === 'fixed') return;
    const path = wholeOf(links.slice(0, position + 1));
    const allocation = `allocate (${path}${explicitBounds(bounds)}${explicitCobounds(cobounds)})`;
    if (cobounds.length > 0) {
      emit(scope, allocation);
      scope.allocated.push(path);
    } else {
      // No image may use a component before its owner has allocated it.
      (variable.storage === 'fixed' ? draft.prologue : scope.code).push(allocation, 'sync all');
    }
  });
}

/** The last link with all its elements. */
const wholeOf = (links: readonly Link[]): string =>
  variableAt(links.with(-1, { ...links[links.length - 1], element: '' }))();

export function newSyncVariable(scope: Scope, type: string, prefix: string): SyncVariable {
  const lent = scope.lent?.get(type);
  scope.lent?.delete(type);
  if (lent) return lent;
  // An atom or a notify variable must be a coarray, which an allocatable component of one is not.
  const links = randomLinks(scope, prefix, !/event|lock/.test(type));
  declareLinks(scope, type, links);
  return variableAt(links);
}

/** Runs the episode in a procedure, where its first variable of this type is a dummy argument. */
export const throughDummy =
  (type: string, episode: Episode): Episode =>
  (scope) => {
    const links = randomLinks(scope, 'lent', true);
    declareLinks(scope, type, links);
    const { bounds } = links[links.length - 1];
    const asArray = bounds.length > 0 && scope.random.chance(0.5);
    const [name, dummy, cobounds] = [freshName(scope, 'borrow'), freshName(scope, 'd'), randomCobounds(scope)];
    const element = asArray ? `(${scope.random.integer(1, bounds[0].extent)})` : '';
    const lent = new Map([[type, variableAt([{ name: dummy, storage: 'fixed', bounds, cobounds, element }])]]);
    const inner = innerScope(scope, { places: [], lent });
    episode(inner);
    deallocateAll(inner);
    const shape = asArray ? scope.random.pick([deferredBounds(bounds), `(${bounds[0].extent})`]) : '';
    const characteristics = [`${type}, intent(inout) :: ${dummy}${shape}${explicitCobounds(cobounds)}`];
    scope.draft.procedures.push(subroutine(name, dummy, characteristics, inner.code));
    emit(scope, `call ${name}(${asArray ? wholeOf(links) : variableAt(links)()})`);
  };
