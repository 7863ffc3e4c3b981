// Locks and CRITICAL.
import type { Code } from '../layout.js';
import {
  dawdle,
  declare,
  emit,
  mayCompete,
  neighbour,
  show,
  statement,
  type Episode,
  type Scope,
  type SyncVariable,
} from './scope.js';
import { newSyncVariable } from './sync-variables.js';

const newLock = (scope: Scope): SyncVariable => newSyncVariable(scope, 'type(lock_type)', 'guard');

/** The first images update one counter, slowly enough that an update is lost unless they exclude each other. */
function countTogether(scope: Scope, label: string, guard: (update: Code) => Code): void {
  const contenders = scope.random.chance(0.3) && mayCompete(scope, 6) ? 3 : mayCompete(scope, 2) ? 2 : 1;
  const counter = declare(scope, 'integer', 'a', '[*]');
  const update = [`k = ${counter}[1]`, dawdle(scope), `${counter}[1] = ${scope.random.pick(['k', '10*k'])} + id`];
  emit(scope, `${counter} = 0`, 'sync all', `if (${scope.team.me} <= ${contenders}) then`, guard(update), 'end if');
  emit(scope, 'sync all', show(label, counter));
}

const contendedLock: Episode = (scope) => {
  const lock = newLock(scope)(scope.random.pick(['1', scope.team.size]));
  countTogether(scope, 'lock-counter', (update) => [
    ...statement(scope, 'lock', lock),
    ...update,
    ...statement(scope, 'unlock', lock),
  ]);
};

/** Each image holds its own lock while it tries its neighbour's, and tries again once that is free. */
const lockStates: Episode = (scope) => {
  const { random, team } = scope;
  const at = newLock(scope);
  const acquired = declare(scope, 'logical', 'acquired');
  const expecting = (attempt: string, code: string): Code => [attempt, show(code, `stat == ${code}`)];
  const attempt = [`lock (${at('p')}, acquired_lock=${acquired})`, show('acquired_lock', acquired)];
  const whileHeld = [
    ...attempt,
    ...(random.chance(0.5) ? expecting(`unlock (${at('p')}, stat=stat)`, 'stat_locked_other_image') : []),
  ];
  emit(scope, `p = ${neighbour(team, 1)}`, ...statement(scope, 'lock', at()));
  if (random.chance(0.5)) emit(scope, ...expecting(`lock (${at()}, stat=stat)`, 'stat_locked'));
  emit(scope, 'sync all', `if (p /= ${team.me}) then`, whileHeld, 'end if', 'sync all');
  emit(scope, ...statement(scope, 'unlock', at()));
  if (random.chance(0.5)) emit(scope, ...expecting(`unlock (${at()}, stat=stat)`, 'stat_unlocked'));
  emit(scope, 'sync all', ...attempt, `unlock (${at('p')})`, 'sync all');
};

/** Each image writes while it holds its lock, and its neighbour reads once it gets that lock. */
const lockHandOver: Episode = (scope) => {
  const at = newLock(scope);
  const data = declare(scope, 'integer', 'a', '[*]');
  emit(scope, `p = ${neighbour(scope.team, 1)}`, `${data} = 0`, `lock (${at()})`, 'sync all');
  emit(scope, `if (${scope.team.me} == 1) ${dawdle(scope)}`, `${data} = 5*id`, `unlock (${at()})`);
  emit(scope, `lock (${at('p')})`, show('lock-hand-over', `${data}[p]`), `unlock (${at('p')})`, 'sync all');
};

export const locks: Episode = (scope) => scope.random.pick([contendedLock, lockStates, lockHandOver])(scope);

/** One construct excludes the images of all teams, so teams that run together compete as well. */
export const critical: Episode = (scope) => {
  if (scope.team.siblings > 1) return;
  countTogether(scope, 'critical', (update) => ['critical', update, 'end critical']);
};
