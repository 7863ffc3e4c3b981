// CRITICAL (11.1.6) and CHANGE TEAM (11.1.5).
import { reject } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { requireImageControl } from '../constraints/contexts.js';
import { associateName } from '../declarations/associations.js';
import { lowerCobounds } from '../expressions/bounds.js';
import type { Scope } from '../names/scope.js';
import { plainName } from '../reading/arguments.js';
import { syncStats } from './sync-stat.js';
import { teamValue } from './synchronisation.js';

/** Lowers the construct's block, which no jump may leave. `what` names the construct in messages. */
export type SealedBlock = (inner: Scope, what: string) => void;

export function lowerCritical(scope: Scope, head: ast.StatementOf<'critical'>, block: SealedBlock): void {
  requireImageControl(scope, 'CRITICAL', head);
  const construct = scope.world.criticalConstructs++;
  scope.code.emit({ op: 'critical', construct, ...syncStats(scope, head) });
  block(scope, 'a CRITICAL construct');
  scope.code.emit({ op: 'end-critical', construct });
}

function checkAssociations(scope: Scope, associations: readonly ast.CoarrayAssociation[]): void {
  const seen = new Set<string>();
  for (const association of associations) {
    const selector = plainName(association.selector);
    // Part of a coarray has a plain meaning here, and programs use it.
    if (selector === undefined)
      scope.world.reporter.warn(association.selector, 'the standard allows only the name of a coarray here', '11.1.5');
    for (const name of selector === undefined ? [association.name] : [association.name, selector]) {
      if (seen.has(name)) reject(association, `${name} can appear only once among the coarray associations`, '11.1.5');
      seen.add(name);
    }
  }
}

export function lowerChangeTeam(
  scope: Scope,
  head: ast.StatementOf<'change-team'>,
  end: ast.EndChangeTeamStmt,
  block: SealedBlock,
): void {
  requireImageControl(scope, 'CHANGE TEAM', head);
  checkAssociations(scope, head.associations);
  const status = syncStats(scope, head);
  scope.code.emit({ op: 'change-team', team: teamValue(scope, head.team), ...status });
  const inner = scope.nested();
  for (const { name, cobounds, selector, span } of head.associations)
    inner.bind(associateName(scope, name, { value: selector, span }, '11.1.3', lowerCobounds(scope, cobounds)));
  block(inner, 'a CHANGE TEAM construct');
  scope.code.emit({ op: 'end-team', ...syncStats(scope, end) });
}
