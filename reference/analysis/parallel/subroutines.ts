// Calls of atomic (16.5) and collective (16.6) subroutines, and of EVENT_QUERY.
import { isCoindexed } from '../../core/expressions.js';
import type { AtomicOperation, CollectiveOperation } from '../../core/parallel.js';
import { INTEGER, kindOf, sameType } from '../../core/types.js';
import { reject } from '../../problems.js';
import { convert, corankOf, hasVectorSubscript, isPolymorphic } from '../building/nodes.js';
import { describe } from '../building/types.js';
import { requireScalar, requireShape, requireSpecial } from '../constraints/operands.js';
import { definedScalar, requireDefinable, requireVariable, statusTargets } from '../constraints/variables.js';
import type { Given, Lowering } from '../intrinsics/subroutines.js';
import type { Scope } from '../names/scope.js';
import { referenceOf } from '../procedures/calls.js';
import { moveAlloc } from './allocation.js';
import { checkCombiner } from './combiner.js';

function atomic(operation: AtomicOperation, list: string): Lowering {
  const bases = ['define', 'ref', 'cas'].includes(operation) ? ['integer', 'logical'] : ['integer'];
  const lower: Lowering[1] = (scope, given) => {
    const atom =
      operation === 'ref'
        ? requireVariable(given.atom.value, given.atom)
        : requireDefinable(scope, given.atom.value, given.atom);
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
    for (const actual of [given.old, given.compare, given.new]) {
      if (actual && !sameType(actual.value.type, type))
        reject(actual, 'this argument must have the type and kind of ATOM', '16.9');
    }
    const result = output && definedScalar(scope, output, type.base, 'this argument');
    scope.code.emit({ op: 'atomic', operation, atom, value, compare, result, ...statusTargets(scope, given) });
  };
  return [`${list} stat?`, lower];
}

function collective(operation: CollectiveOperation, list: string, bases?: readonly string[]): Lowering {
  const lower: Lowering[1] = (scope, given, place) => {
    if (scope.unit.enclosing.some(({ keyword }) => keyword === 'critical'))
      reject(place, 'a collective subroutine cannot be called in a CRITICAL construct', '16.6');
    const { a, operation: combiner } = given;
    const argument = requireDefinable(scope, a.value.rank < 0 ? a.value : requireShape(a.value, a), a);
    const image = given.source_image ?? given.result_image;
    if (isCoindexed(argument)) reject(a, 'the argument A of a collective cannot be coindexed', '16.6');
    if (isPolymorphic(argument)) reject(a, 'the argument A of a collective cannot be polymorphic', '16.6');
    if (hasVectorSubscript(argument))
      reject(a, 'the argument A of a collective cannot have a vector subscript', '16.6');
    if (bases && !bases.includes(argument.type.base))
      reject(a, `CO_${operation.toUpperCase()} does not take ${describe(argument)}`, '16.6');
    if (combiner) checkCombiner(combiner, argument.type);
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
  const count = definedScalar(scope, given.count, 'integer', 'COUNT');
  if (kindOf(count.type) < INTEGER.kind)
    reject(given.count, 'COUNT must have at least the range of a default integer', '16.9.72');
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
