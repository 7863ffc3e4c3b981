// Calls of atomic (16.5) and collective (16.6) subroutines, and of EVENT_QUERY.
import { isCoindexed } from '../../core/expressions.js';
import type { AtomicOperation, CollectiveOperation } from '../../core/parallel.js';
import { kindOf } from '../../core/types.js';
import { reject } from '../../problems.js';
import { convert, corankOf } from '../building/nodes.js';
import { describe } from '../building/types.js';
import { requireScalar, requireSpecial } from '../constraints/operands.js';
import { localVariable, requireDefinable, requireVariable, statusTargets } from '../constraints/variables.js';
import { requireCombiner } from '../intrinsics/functions.js';
import type { Given, Lowering } from '../intrinsics/subroutines.js';
import type { Scope } from '../names/scope.js';
import { referenceOf } from '../procedures/calls.js';
import { moveAlloc } from './allocation.js';

function atomic(operation: AtomicOperation, list: string): Lowering {
  const bases = ['define', 'ref', 'cas'].includes(operation) ? ['integer', 'logical'] : ['integer'];
  const lower: Lowering[1] = (scope, given) => {
    const atom = requireVariable(given.atom.value, given.atom);
    const { type } = atom;
    if (
      !bases.includes(type.base) ||
      kindOf(type) !== 4 ||
      atom.rank > 0 ||
      !(corankOf(atom) > 0 || isCoindexed(atom))
    ) {
      reject(
        given.atom,
        `ATOM must be a scalar coarray or coindexed object of an atomic ${bases.join(' or ')} kind`,
        '16.5',
      );
    }
    const [input, output] = operation === 'ref' ? [undefined, given.value] : [given.value ?? given.new, given.old];
    const [value, compare] = [input, given.compare].map(
      (actual) => actual && convert(requireScalar(actual.value, type.base, 'this argument', actual), type),
    );
    const result = output && localVariable(scope, output, type.base, 'this argument');
    scope.code.emit({ op: 'atomic', operation, atom, value, compare, result, ...statusTargets(scope, given) });
  };
  return [`${list} stat?`, lower];
}

function collective(operation: CollectiveOperation, list: string, bases?: readonly string[]): Lowering {
  const lower: Lowering[1] = (scope, given) => {
    const { a, operation: combiner } = given;
    const argument = requireDefinable(scope, a.value, a);
    const image = given.source_image ?? given.result_image;
    if (isCoindexed(argument)) reject(a, 'the argument A of a collective cannot be coindexed', '16.6');
    if (bases && !bases.includes(argument.type.base))
      reject(a, `CO_${operation.toUpperCase()} does not take ${describe(argument)}`, '16.6');
    if (combiner) requireCombiner(combiner, argument.type, '16.9.49');
    scope.code.emit({
      op: 'collective',
      operation,
      argument,
      image: image && requireScalar(image.value, 'integer', 'an image index', image),
      combiner: combiner?.procedure && referenceOf(scope, combiner.procedure, combiner),
      ...statusTargets(scope, given),
    });
  };
  return [`${list} stat? errmsg?`, lower];
}

function eventQuery(scope: Scope, given: Given): void {
  const variable = requireSpecial(requireVariable(given.event.value, given.event), 'event', given.event);
  if (isCoindexed(variable)) reject(given.event, 'the event of EVENT_QUERY cannot be coindexed', '16.9.72');
  const count = localVariable(scope, given.count, 'integer', 'COUNT');
  scope.code.emit({ op: 'event-query', variable, count, ...statusTargets(scope, given) });
}

const ordered = ['integer', 'real', 'character'];
export const parallelSubroutines = new Map<string, Lowering>([
  ['atomic_define', atomic('define', 'atom value')],
  ['atomic_ref', atomic('ref', 'value atom')],
  ['atomic_cas', atomic('cas', 'atom old compare new')],
  ...(['add', 'and', 'or', 'xor'] as const).flatMap((operation): [string, Lowering][] => [
    [`atomic_${operation}`, atomic(operation, 'atom value')],
    [`atomic_fetch_${operation}`, atomic(operation, 'atom value old')],
  ]),
  ['co_broadcast', collective('broadcast', 'a source_image')],
  ['co_sum', collective('sum', 'a result_image?', ['integer', 'real', 'complex'])],
  ['co_min', collective('min', 'a result_image?', ordered)],
  ['co_max', collective('max', 'a result_image?', ordered)],
  ['co_reduce', collective('reduce', 'a operation result_image?')],
  ['event_query', ['event count stat?', eventQuery]],
  ['move_alloc', ['from to stat? errmsg?', moveAlloc]],
]);
