// The image control statements that are not constructs or allocations (11.6).
import { isCoindexed, type Designator, type Expression } from '../core/expressions.js';
import type { DerivedType } from '../core/types.js';
import { reject } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { byName, isStar, parameters, valueOf, type Named } from './arguments.js';
import type { Operation } from './code.js';
import { lowerVariable } from './designators.js';
import { lowerValue, scalarInteger } from './expressions.js';
import type { Scope } from './scope.js';
import { localVariable, requireImageControl, requireSpecial, statusTargets } from './specifiers.js';
import type { Lowerings } from './statements.js';

type Given = Record<string, ast.Argument> & Named<ast.Argument>;

function statement(name: string, list: string, lower: (scope: Scope, given: Given) => Operation): Lowerings[string] {
  return (scope, source) => {
    const wanted = parameters(name, `${list} stat? errmsg?`);
    const given = byName(source.arguments, { ...wanted, positional: wanted.required?.length }, source) as Given;
    if (name !== 'NOTIFY WAIT') requireImageControl(scope, name, source);
    scope.code.emit({ ...lower(scope, given), ...statusTargets(scope, given) } as Operation);
  };
}

type Tag = NonNullable<DerivedType['intrinsic']>;

function special(scope: Scope, argument: ast.Argument, tag: Tag): Designator {
  return requireSpecial(lowerVariable(scope, valueOf(argument)), tag, argument);
}

function awaited(
  scope: Scope,
  { variable, until_count: count }: Given,
  tag: Tag,
): { variable: Designator; untilCount?: Expression } {
  const lowered = special(scope, variable, tag);
  if (isCoindexed(lowered))
    reject(variable, `an image waits on its own ${tag} variable, so this cannot be coindexed`, '11.6.8');
  return { variable: lowered, untilCount: count && scalarInteger(scope, valueOf(count), 'UNTIL_COUNT=') };
}

function imageSet(scope: Scope, argument: ast.Argument): Expression | undefined {
  if (isStar(argument)) return undefined;
  const set = lowerValue(scope, valueOf(argument));
  if (set.type.base !== 'integer' || set.rank > 1)
    reject(argument, 'an image set is an integer scalar or rank-one array', '11.6.4');
  return set;
}

export function teamValue(scope: Scope, argument: ast.Argument): Expression {
  return requireSpecial(lowerValue(scope, valueOf(argument)), 'team', argument);
}

export const imageControlStatements: Lowerings = {
  syncall: statement('SYNC ALL', '', () => ({ op: 'sync-all' })),
  syncmemory: statement('SYNC MEMORY', '', () => ({ op: 'sync-memory' })),
  syncimages: statement('SYNC IMAGES', 'images', (scope, { images }) => ({
    op: 'sync-images',
    images: imageSet(scope, images),
  })),
  syncteam: statement('SYNC TEAM', 'team', (scope, { team }) => ({ op: 'sync-team', team: teamValue(scope, team) })),
  lock: statement('LOCK', 'variable acquired_lock?', (scope, { variable, acquired_lock: acquired }) => ({
    op: 'lock',
    variable: special(scope, variable, 'lock'),
    acquired: acquired && localVariable(scope, acquired, 'logical', 'ACQUIRED_LOCK='),
  })),
  unlock: statement('UNLOCK', 'variable', (scope, { variable }) => ({
    op: 'unlock',
    variable: special(scope, variable, 'lock'),
  })),
  eventpost: statement('EVENT POST', 'variable', (scope, { variable }) => ({
    op: 'event-post',
    variable: special(scope, variable, 'event'),
  })),
  eventwait: statement('EVENT WAIT', 'variable until_count?', (scope, given) => ({
    op: 'event-wait',
    ...awaited(scope, given, 'event'),
  })),
  notifywait: statement('NOTIFY WAIT', 'variable until_count?', (scope, given) => ({
    op: 'notify-wait',
    ...awaited(scope, given, 'notify'),
  })),
  formteam: statement('FORM TEAM', 'number team new_index?', (scope, { number, team, new_index: index }) => ({
    op: 'form-team',
    number: scalarInteger(scope, valueOf(number), 'a team number'),
    team: special(scope, team, 'team'),
    newIndex: index && scalarInteger(scope, valueOf(index), 'NEW_INDEX='),
  })),
};
