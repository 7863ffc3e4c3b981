// CRITICAL (11.1.6) and CHANGE TEAM (11.1.5).
import type * as ast from '../../syntax/ast.js';
import { requireImageControl } from '../constraints/contexts.js';
import { associateName } from '../declarations/associations.js';
import { lowerCobounds } from '../expressions/bounds.js';
import type { Scope } from '../names/scope.js';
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

export function lowerChangeTeam(
  scope: Scope,
  head: ast.StatementOf<'change-team'>,
  end: ast.EndChangeTeamStmt,
  block: SealedBlock,
): void {
  requireImageControl(scope, 'CHANGE TEAM', head);
  const status = syncStats(scope, head);
  scope.code.emit({ op: 'change-team', team: teamValue(scope, head.team), ...status });
  const inner = scope.nested();
  for (const { name, cobounds, selector, span } of head.associations)
    inner.bind(associateName(scope, name, { value: selector, span }, '11.1.3', lowerCobounds(scope, cobounds)));
  block(inner, 'a CHANGE TEAM construct');
  scope.code.emit({ op: 'end-team', ...syncStats(scope, end) });
}
