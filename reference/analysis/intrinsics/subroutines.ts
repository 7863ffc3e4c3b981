// Calls of the intrinsic subroutines that concern one image (16.9).
import { INTEGER, LOGICAL, sameType } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import type { IntrinsicSubroutine } from '../../library/subroutines.js';
import { reject } from '../../problems.js';
import type { Label } from '../building/code.js';
import { constant, convert, integer, test } from '../building/nodes.js';
import { requireScalar } from '../constraints/operands.js';
import { localVariable, requireDefinable } from '../constraints/variables.js';
import type { Actual, Scope } from '../names/scope.js';
import type { Named } from '../reading/arguments.js';
import { callOnWorld, lowerOfValues } from './functions.js';

export type Given = Record<string, Actual> & Named<Actual>;
export type Lowering = [list: string, lower: (scope: Scope, given: Given, place: Placed) => void];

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

export function callSerial(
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

/** Those that become instructions of their own. The library has the rest. */
export const serialSubroutines = new Map<string, Lowering>([
  ['mvbits', ['from frompos len to topos', moveBits]],
  ['exit', ['status?', exit]],
  ['abort', ['', ({ code }): void => code.emit({ op: 'stop', error: true, code: integer(ABORT_STATUS) })]],
]);
