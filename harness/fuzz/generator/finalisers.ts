// Finalisation of coarrays and their components, by every way of deallocating a coarray.
//
// The finaliser adds to a total, so the order of finalisation cannot show. Assignments and function results are
// left out, since gfortran 12 does not finalise for them even in a serial program.
import type { Code } from '../layout.js';
import { withNeighbour } from './handshakes.js';
import { choose, emit, freshName, innerScope, show, statement, subroutine, type Episode, type Scope } from './scope.js';
import { deferredCobounds, explicitCobounds, randomCobounds, selectorFor } from './shapes.js';
import { canFormTeams, inTeams } from './teams.js';

interface Mortal {
  readonly name: string;
  readonly declaration: string;
  /** Allocates the coarray, and lets each image give its neighbour's a value. */
  readonly live: Episode;
}

/** Gives the label under which the total is shown. */
type Death = (scope: Scope, mortal: Mortal) => string;

function newMortal(scope: Scope, total: string): Mortal {
  const { draft, random } = scope;
  const [lease, owner, name] = ['lease', 'owner', 'a'].map((prefix) => freshName(scope, prefix));
  draft.moduleDeclarations.push(`integer :: ${total} = 0`);
  draft.moduleDeclarations.push(
    `type :: ${lease}`,
    ['integer :: worth = 1000'],
    'contains',
    [`final :: end_${lease}`],
    'end type',
  );
  const adding = [`${total} = ${total} + x%worth`];
  draft.moduleProcedures.push(
    subroutine(`end_${lease}`, 'x', [`type(${lease}), intent(inout) :: x`], adding, 'impure elemental'),
  );
  const component = choose<string | undefined>(scope, [
    [undefined],
    ['', 'components'],
    [', allocatable', 'components', 'allocatable-components'],
  ]);
  if (component !== undefined)
    draft.moduleDeclarations.push(`type :: ${owner}`, [`type(${lease})${component} :: held`], 'end type');
  const [type, path] = component === undefined ? [lease, ''] : [owner, '%held'];
  const [element, cobounds] = [random.pick(['', '', '(2)']), randomCobounds(scope)];
  return {
    name,
    declaration: `type(${type}), allocatable :: ${name}${element && '(:)'}${deferredCobounds(cobounds)}`,
    live(inner) {
      emit(inner, `allocate (${name}${element}${explicitCobounds(cobounds)})`);
      if (component) emit(inner, `allocate (${name}${element}${path})`);
      withNeighbour(inner, [`${name}${element}${selectorFor(cobounds, 'p')}${path}%worth = 7*id`]);
    },
  };
}

/** What a handshake allocates is left to the enclosing scope. */
function lifeIn(scope: Scope, { declaration, live }: Mortal): Code {
  const inner = innerScope(scope, { allocated: scope.allocated });
  live(inner);
  return [declaration, ...inner.code];
}

const byStatement: Death = (scope, { name, declaration, live }) => {
  scope.draft.declarations.push(declaration);
  live(scope);
  emit(scope, ...statement(scope, 'deallocate', name));
  return 'final-deallocate';
};

/** The second move finalises what the first has left in its place. */
const byMoveAlloc: Death = (scope, { name, declaration, live }) => {
  const heir = freshName(scope, 'a');
  scope.draft.declarations.push(declaration, declaration.replace(`:: ${name}`, `:: ${heir}`));
  for (let moves = 2; moves > 0; moves--) {
    live(scope);
    emit(scope, `call move_alloc(${name}, ${heir})`);
  }
  scope.allocated.push(heir);
  return 'final-move_alloc';
};

const byEndBlock: Death = (scope, mortal) => {
  emit(scope, 'block', lifeIn(scope, mortal), 'end block');
  return 'final-block';
};

const byReturn: Death = (scope, mortal) => {
  const name = freshName(scope, 'visit');
  const body = [...lifeIn(scope, mortal), ...scope.random.pick([[], ['if (id > 0) return', show('not-returned')]])];
  scope.draft.procedures.push(subroutine(name, '', [], body));
  emit(scope, `call ${name}()`);
  return 'final-return';
};

const byEndTeam: Death = (scope, mortal) => {
  if (!canFormTeams(scope)) return byStatement(scope, mortal);
  scope.draft.declarations.push(mortal.declaration);
  inTeams(scope, mortal.live);
  return 'final-end-team';
};

export const finalisation: Episode = (scope) => {
  const total = freshName(scope, 'finalised');
  const death = scope.random.pick([byStatement, byMoveAlloc, byEndBlock, byReturn, byEndTeam]);
  emit(scope, show(death(scope, newMortal(scope, total)), total));
};
