// SELECT TYPE on coarrays, and their bindings. Polymorphic components are in places.ts and trees.ts.
import { filled } from './constructs.js';
import { withNeighbour } from './handshakes.js';
import { declaration, fill, padding, showPlace, type Link, type Place } from './places.js';
import { declare, emit, freshName, innerScope, show, subroutine, uses, type Episode, type Scope } from './scope.js';
import {
  boundsAround,
  deferredCobounds,
  explicitCobounds,
  randomCobounds,
  randomShape,
  selectorFor,
} from './shapes.js';
import { transfers } from './transfers.js';
import { randomType, typeSpec } from './types.js';

/** Further episodes reach a component of the dynamic type through the associate name. */
export function inSelectType(scope: Scope, body: Episode): void {
  const { draft, random } = scope;
  const [base, wider, name] = ['base', 'wider', 'chosen'].map((prefix) => freshName(scope, prefix));
  const [type, cobounds] = [randomType(scope), randomCobounds(scope)];
  const component: Link = {
    name: 'x',
    storage: 'fixed',
    bounds: boundsAround(scope, randomShape(scope)),
    cobounds: [],
  };
  draft.declarations.push(`type :: ${base}`, padding(scope), 'end type');
  draft.declarations.push(`type, extends(${base}) :: ${wider}`, [declaration(typeSpec(type), component)], 'end type');
  const coarray = declare(
    scope,
    `class(${random.pick([base, base, '*'])}), allocatable`,
    'a',
    deferredCobounds(cobounds),
  );
  const object = coarray + explicitCobounds(cobounds);
  emit(
    scope,
    `allocate (${random.chance(0.7) ? `${wider} :: ${object}` : `${object}, mold=${declare(scope, `type(${wider})`, 'w')}`})`,
  );
  scope.allocated.push(coarray);
  const associate: Link = { name, box: wider, storage: 'fixed', bounds: [], cobounds, element: '' };
  const place: Place = { type, links: [associate, component], team: scope.team };
  const code = filled(innerScope(scope, { places: [place] }), (inner) => {
    emit(inner, fill(inner, place));
    transfers(inner);
    body(inner);
    emit(inner, showPlace('select-type', place));
  });
  const guard = `${random.pick(['type', 'class'])} is (${wider})`;
  emit(scope, `select type (${name} => ${coarray})`, guard, code, 'class default', [show('wrong-type')], 'end select');
}

/** The passed object is a coarray, and the dynamic type decides what the binding does to the neighbour. */
export const bindings: Episode = (scope) => {
  const { draft, random } = scope;
  const [base, wider] = ['base', 'wider'].map((prefix) => freshName(scope, prefix));
  const define = (head: string, type: string, component: string, change: (remote: string) => string): void => {
    draft.moduleDeclarations.push(head, [component], 'contains', [`procedure :: visit => visit_${type}`], 'end type');
    const characteristics = [`class(${type}), intent(inout) :: self[${lower}:*]`, 'integer, intent(in) :: image'];
    draft.moduleProcedures.push(
      subroutine(`visit_${type}`, 'self, image', characteristics, [change(`self[image + (${lower - 1})]`)]),
    );
  };
  const lower = uses(scope, 'coranks', 0.5) ? random.integer(-2, 2) : 1;
  define(`type :: ${base}`, base, 'integer :: x = 1', (remote) => `${remote}%x = 2*${remote}%x + image`);
  define(
    `type, extends(${base}) :: ${wider}`,
    wider,
    'integer :: y(2) = [3, 4]',
    (remote) => `${remote}%x = ${remote}%x + sum(${remote}%y)`,
  );
  const [dynamic, cobounds] = [random.pick([base, wider, wider]), randomCobounds(scope)];
  const isAllocatable = uses(scope, 'allocation', 0.7);
  const coarray = isAllocatable
    ? declare(scope, `class(${base}), allocatable`, 'a', deferredCobounds(cobounds))
    : declare(scope, `type(${dynamic})`, 'a', explicitCobounds(cobounds));
  if (isAllocatable) {
    emit(scope, `allocate (${coarray}${explicitCobounds(cobounds)}, source=${dynamic}(x=5*id))`);
    scope.allocated.push(coarray);
  } else emit(scope, `${coarray}%x = 5*id`);
  const copy = declare(scope, `type(${isAllocatable ? base : dynamic})`, 'w');
  withNeighbour(scope, [`call ${coarray}%visit(p)`, `${copy} = ${coarray}${selectorFor(cobounds, 'p')}`]);
  emit(scope, show('binding', `${coarray}%x`, `${copy}%x`, `same_type_as(${coarray}, ${copy})`));
};
