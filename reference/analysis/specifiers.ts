// Operands that several statements share: STAT=, ERRMSG=, and events, locks and teams.
import { isCoindexed, type Designator, type Expression } from '../core/expressions.js';
import type { StatusTargets } from '../core/parallel.js';
import { definitionOf, type DerivedType, type Type } from '../core/types.js';
import type { Placed } from '../diagnostics.js';
import { reject } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import type { Named } from './arguments.js';
import { requireDefinable } from './designators.js';
import { lowerExpression, requireScalar } from './expressions.js';
import type { Actual, Scope } from './scope.js';
import { describe } from './types.js';

export function requireSpecial<Checked extends Expression>(
  value: Checked,
  tag: NonNullable<DerivedType['intrinsic']>,
  place: Placed,
): Checked {
  if (definitionOf(value.type)?.intrinsic !== tag || value.rank !== 0) {
    reject(place, `a scalar of type ${tag.toUpperCase()}_TYPE is needed here, not ${describe(value)}`, '16.10.2');
  }
  return value;
}

/** A scalar variable on this image, which the statement defines. */
export function localVariable(scope: Scope, given: Actual, base: Type['base'], role: string): Designator {
  if (isCoindexed(given.value)) reject(given, `${role} cannot be coindexed`, '11.6.3');
  return requireScalar(requireDefinable(scope, given.value, given), base, role, given);
}

export function specifiedVariable(
  scope: Scope,
  specifier: ast.Specifier | undefined,
  base: Type['base'],
  role: string,
): Designator | undefined {
  return (
    specifier &&
    localVariable(scope, { value: lowerExpression(scope, specifier.value), span: specifier.span }, base, role)
  );
}

/** STAT= and ERRMSG= of a statement. */
export function syncStats(scope: Scope, { stat, errmsg }: ast.SyncStats): StatusTargets {
  return {
    stat: specifiedVariable(scope, stat, 'integer', 'STAT='),
    errmsg: specifiedVariable(scope, errmsg, 'character', 'ERRMSG='),
  };
}

/** STAT and ERRMSG as arguments of an intrinsic subroutine. */
export function statusTargets(scope: Scope, { stat, errmsg }: Named<Actual>): StatusTargets {
  return {
    stat: stat && localVariable(scope, stat, 'integer', 'STAT='),
    errmsg: errmsg && localVariable(scope, errmsg, 'character', 'ERRMSG='),
  };
}

/** An image control statement may not stand just anywhere (11.1.6, 11.1.7.5, 15.7). */
export function requireImageControl({ unit }: Scope, what: string, place: Placed): void {
  const refuse = (where: string, clause: string): never =>
    reject(place, `${what} is an image control statement, so it cannot appear in ${where}`, clause);
  if (unit.pure) refuse('a pure procedure', '15.7');
  if (unit.enclosing.some(({ keyword }) => keyword === 'critical')) refuse('a CRITICAL construct', '11.1.6');
  if (unit.enclosing.some(({ keyword }) => keyword === 'concurrent')) refuse('a DO CONCURRENT construct', '11.1.7.5');
}

export function requireImpure({ unit }: Scope, what: string, place: Placed): void {
  if (unit.pure) reject(place, `${what} is not pure, so a pure procedure cannot use it`, '15.7');
  if (unit.enclosing.some(({ keyword }) => keyword === 'concurrent')) {
    reject(place, `${what} is not pure, so it cannot be used in a DO CONCURRENT construct`, '11.1.7.5');
  }
}
