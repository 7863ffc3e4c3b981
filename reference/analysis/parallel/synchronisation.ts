// SYNC, EVENT, NOTIFY WAIT, LOCK, UNLOCK and FORM TEAM (11.6).
import { isCoindexed, type Designator, type Expression } from '../../core/expressions.js';
import type { DerivedType } from '../../core/types.js';
import { reject } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import type { Operation } from '../building/code.js';
import { requireImageControl } from '../constraints/contexts.js';
import { requireSpecial } from '../constraints/operands.js';
import { definedScalar } from '../constraints/variables.js';
import { lowerDefinable, specifiedVariable } from '../expressions/designators.js';
import { lowerValue, scalarInteger } from '../expressions/expressions.js';
import type { Scope } from '../names/scope.js';
import { imageSet } from './image-set.js';
import { syncStats } from './sync-stat.js';

type Tag = NonNullable<DerivedType['intrinsic']>;

function special(scope: Scope, source: ast.Expression, tag: Tag): Designator {
  return requireSpecial(lowerDefinable(scope, source), tag, source);
}

function awaited(
  scope: Scope,
  { variable, untilCount }: ast.EventWaitStmt | ast.NotifyWaitStmt,
  tag: Tag,
): { variable: Designator; untilCount?: Expression } {
  const lowered = special(scope, variable, tag);
  if (isCoindexed(lowered))
    reject(variable, `an image waits on its own ${tag} variable, so this cannot be coindexed`, '11.6.8');
  return { variable: lowered, untilCount: untilCount && scalarInteger(scope, untilCount.value, 'UNTIL_COUNT=') };
}

export function teamValue(scope: Scope, source: ast.Expression): Expression {
  return requireSpecial(lowerValue(scope, source), 'team', source);
}

type Synchronisation = ast.StatementOf<
  | 'sync-all'
  | 'sync-images'
  | 'sync-memory'
  | 'sync-team'
  | 'event-post'
  | 'event-wait'
  | 'notify-wait'
  | 'lock'
  | 'unlock'
  | 'form-team'
>;

function operationOf(scope: Scope, statement: Synchronisation): Operation {
  switch (statement.kind) {
    case 'sync-all':
      return { op: 'sync-all' };
    case 'sync-images':
      return { op: 'sync-images', images: imageSet(scope, statement) };
    case 'sync-memory':
      return { op: 'sync-memory' };
    case 'sync-team':
      return { op: 'sync-team', team: teamValue(scope, statement.team) };
    case 'event-post':
      return { op: 'event-post', variable: special(scope, statement.variable, 'event') };
    case 'event-wait':
      return { op: 'event-wait', ...awaited(scope, statement, 'event') };
    case 'notify-wait':
      return { op: 'notify-wait', ...awaited(scope, statement, 'notify') };
    case 'lock':
      return {
        op: 'lock',
        variable: special(scope, statement.variable, 'lock'),
        acquired: specifiedVariable(scope, statement.acquiredLock, 'logical', 'ACQUIRED_LOCK=', definedScalar),
      };
    case 'unlock':
      return { op: 'unlock', variable: special(scope, statement.variable, 'lock') };
    case 'form-team':
      return {
        op: 'form-team',
        number: scalarInteger(scope, statement.teamNumber, 'a team number'),
        team: special(scope, statement.variable, 'team'),
        newIndex: statement.newIndex && scalarInteger(scope, statement.newIndex.value, 'NEW_INDEX='),
      };
  }
}

export function lowerSynchronisation(scope: Scope, statement: Synchronisation): void {
  const { kind } = statement;
  if (kind !== 'notify-wait') requireImageControl(scope, kind.replace('-', ' ').toUpperCase(), statement);
  scope.code.emit({ ...operationOf(scope, statement), ...syncStats(scope, statement) } as Operation);
}
