// Calls of intrinsic subroutines: atomic, collective and serial (16.5, 16.6, 16.9).
import { isCoindexed } from '../core/expressions.js';
import type { AtomicOperation, CollectiveOperation } from '../core/parallel.js';
import { kindOf, sameType } from '../core/types.js';
import { checkArguments } from '../library/intrinsics.js';
import { intrinsicSubroutines } from '../library/subroutines.js';
import { reject, type Placed } from '../problems.js';
import { byName, parameters, type Named } from './arguments.js';
import { referenceOf } from './calls.js';
import { requireDefinable, requireVariable } from './designators.js';
import { requireScalar } from './expressions.js';
import { inKeywordOrder } from './intrinsic-functions.js';
import { convert, corankOf, holderOf } from './nodes.js';
import type { Actual, Scope } from './scope.js';
import { localVariable, requireImageControl, requireImpure, requireSpecial, statusTargets } from './specifiers.js';
import { describe } from './types.js';

type Given = Record<string, Actual> & Named<Actual>;
type Lowering = [list: string, lower: (scope: Scope, given: Given, place: Placed) => void];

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
    const unit = combiner?.procedure?.unit;
    const signature = unit?.signature(combiner);
    if (
      combiner &&
      !(
        unit?.pure &&
        signature?.dummies.length === 2 &&
        signature.result &&
        sameType(signature.result.type, argument.type)
      )
    ) {
      reject(combiner, 'OPERATION must be a pure function of two arguments, with the type of A', '16.9.49');
    }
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

function moveAlloc(scope: Scope, given: Given, place: Placed): void {
  const [from, to] = [given.from, given.to].map((actual) => {
    if (holderOf(actual.value) !== 'allocatable' || isCoindexed(actual.value))
      reject(actual, 'MOVE_ALLOC needs an allocatable variable of this image', '16.9.137');
    return requireDefinable(scope, actual.value, actual, true);
  });
  if (!sameType(from.type, to.type) || from.rank !== to.rank || corankOf(from) !== corankOf(to)) {
    reject(place, 'FROM and TO must have the same type, rank and corank', '16.9.137');
  }
  const operands = { from, to, ...statusTargets(scope, given) };
  if (corankOf(from) === 0) return scope.code.emit({ op: 'move-alloc', ...operands });
  requireImageControl(scope, 'MOVE_ALLOC of a coarray', place);
  scope.code.emit({ op: 'move-coarray', ...operands });
}

const ordered = ['integer', 'real', 'character'];
const lowerings = new Map<string, Lowering>([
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

/** False if there is no such intrinsic subroutine. */
export function lowerIntrinsicSubroutine(
  scope: Scope,
  name: string,
  actuals: readonly Actual[],
  place: Placed,
): boolean {
  const [list, lower] = lowerings.get(name) ?? [];
  const serial = intrinsicSubroutines.get(name);
  if (!lower && (!serial || serial.result)) return false;
  if (!['move_alloc', 'mvbits'].includes(name)) requireImpure(scope, name.toUpperCase(), place);
  if (lower) lower(scope, byName(actuals, parameters(name.toUpperCase(), list ?? ''), place) as Given, place);
  else if (serial) {
    const given = inKeywordOrder(name, serial, actuals, place).map(
      (actual, at) =>
        actual && (serial.outputs.includes(at) ? requireDefinable(scope, actual.value, actual) : actual.value),
    );
    const fault = checkArguments(serial, given);
    if (fault) reject(place, `in ${name.toUpperCase()}, ${fault}`, '16.9');
    scope.code.emit({ op: 'call-intrinsic', name, arguments: given });
  }
  return true;
}
