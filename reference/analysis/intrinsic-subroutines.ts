// Calls of intrinsic subroutines: atomic, collective and serial (16.5, 16.6, 16.9).
import { entityOf, holderOf, isCoindexed } from '../core/expressions.js';
import type { AtomicOperation, CollectiveOperation } from '../core/parallel.js';
import { INTEGER, kindOf, LOGICAL, sameType } from '../core/types.js';
import type { Placed } from '../diagnostics.js';
import { intrinsicSubroutines, type IntrinsicSubroutine } from '../library/subroutines.js';
import { reject } from '../problems.js';
import { byName, parameters, type Named } from './arguments.js';
import { callOnCPointers, isOnCPointers } from './c-pointers.js';
import { referenceOf } from './calls.js';
import type { Label } from './code.js';
import { requireDefinable, requireVariable } from './designators.js';
import { requireScalar } from './expressions.js';
import { callOnWorld, lowerOfValues, requireCombiner } from './intrinsic-functions.js';
import { constant, convert, corankOf, integer, test } from './nodes.js';
import type { Actual, Scope } from './scope.js';
import { localVariable, requireImageControl, requireImpure, requireSpecial, statusTargets } from './specifiers.js';
import { isExtension } from './standard-intrinsics.js';
import { accepts, describe } from './types.js';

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

function moveAlloc(scope: Scope, given: Given, place: Placed): void {
  const [from, to] = [given.from, given.to].map((actual) => {
    if (holderOf(actual.value) !== 'allocatable' || isCoindexed(actual.value))
      reject(actual, 'MOVE_ALLOC needs an allocatable variable of this image', '16.9.137');
    return requireDefinable(scope, actual.value, actual, true);
  });
  if (
    !accepts(to.type, entityOf(to)?.polymorphic, from.type) ||
    from.rank !== to.rank ||
    corankOf(from) !== corankOf(to)
  ) {
    reject(place, 'FROM and TO must have the same type, rank and corank', '16.9.137');
  }
  const operands = { from, to, ...statusTargets(scope, given) };
  if (corankOf(from) === 0) return scope.code.emit({ op: 'move-alloc', ...operands });
  requireImageControl(scope, 'MOVE_ALLOC of a coarray', place);
  scope.code.emit({ op: 'move-coarray', ...operands });
}

function moveBits(scope: Scope, given: Given, place: Placed): void {
  const value = lowerOfValues(
    'call mvbits',
    Object.entries(given).map(([keyword, actual]) => ({ ...actual, keyword })),
    place,
  );
  const target = requireDefinable(scope, given.to.value, given.to);
  if (!sameType(value.type, target.type) || value.rank !== target.rank)
    reject(given.to, 'TO must have the kind of FROM, and be an array if any argument is', '16.9.138');
  scope.code.emit({ op: 'assign', target, value });
}

/** An image that exits with a status other than zero ends the whole program, as it does under a launcher. */
function exit({ code }: Scope, { status }: Given): void {
  const quiet = constant(LOGICAL, true);
  if (status) {
    const value = code.remember(convert(requireScalar(status.value, 'integer', 'STATUS', status), INTEGER));
    const normal: Label = {};
    code.jumpUnless(test(value, '/=', integer(0)), normal);
    code.emit({ op: 'stop', error: true, code: value, quiet });
    code.place(normal);
  }
  code.emit({ op: 'stop', error: false });
}

/** What a shell reports for a process that SIGABRT has ended. */
const ABORT_STATUS = 134;

function callSerial(
  scope: Scope,
  name: string,
  procedure: IntrinsicSubroutine,
  actuals: readonly Actual[],
  place: Placed,
): void {
  const { keywords, resultKeyword } = procedure;
  const receiver = resultKeyword
    ? actuals.find(({ keyword }, at) => (keyword ? keyword === resultKeyword : at === keywords.length))
    : undefined;
  const value = callOnWorld(
    scope,
    name,
    procedure,
    actuals.filter((actual) => actual !== receiver),
    place,
  );
  if (!receiver || !value) return;
  const target = localVariable(scope, receiver, value.type.base, 'this argument');
  scope.code.emit({ op: 'assign', target, value: convert(value, target.type) });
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
  ['mvbits', ['from frompos len to topos', moveBits]],
  ['exit', ['status?', exit]],
  ['abort', ['', ({ code }): void => code.emit({ op: 'stop', error: true, code: integer(ABORT_STATUS) })]],
  ['move_alloc', ['from to stat? errmsg?', moveAlloc]],
]);

/** False if there is no such intrinsic subroutine. */
export function lowerIntrinsicSubroutine(
  scope: Scope,
  name: string,
  actuals: readonly Actual[],
  place: Placed,
): boolean {
  if (isExtension(name) && scope.world.externals.has(name)) return false;
  if (isOnCPointers(name, false)) {
    callOnCPointers(scope, name, actuals, place);
    return true;
  }
  const [list, lower] = lowerings.get(name) ?? [];
  const serial = intrinsicSubroutines.get(name);
  if (!lower && (!serial || (serial.result && !serial.resultKeyword))) return false;
  if (!['move_alloc', 'mvbits'].includes(name) && !serial?.isPure) requireImpure(scope, name.toUpperCase(), place);
  if (lower) lower(scope, byName(actuals, parameters(name.toUpperCase(), list ?? ''), place) as Given, place);
  else if (serial) callSerial(scope, name, serial, actuals, place);
  return true;
}
