// The SYNC statements, events, notification and locks: each is one call into the runtime.
import type { StatementOf } from '../../reference/syntax/ast.js';
import { isScalar } from '../names/designators.js';
import { located } from './coindexed.js';
import { outcomeOf, reporting } from './outcomes.js';
import { when, type Site } from './site.js';

export const syncAll = (site: Site, statement: StatementOf<'sync-all'>): string[] =>
  reporting(site, outcomeOf(site, statement), 'sync_all');

export const syncMemory = (site: Site, statement: StatementOf<'sync-memory'>): string[] =>
  reporting(site, outcomeOf(site, statement), 'sync_memory');

export function syncImages(site: Site, statement: StatementOf<'sync-images'>): string[] {
  const [{ imageSet }, outcome] = [statement, outcomeOf(site, statement)];
  if (imageSet.kind === 'star') return reporting(site, outcome, 'sync_all_images');
  const name = isScalar(site.scope, imageSet) ? 'sync_images_scalar' : 'sync_images';
  return reporting(site, outcome, name, site.intrinsic('int', site.text(imageSet), '4'));
}

export const eventPost = (site: Site, statement: StatementOf<'event-post'>): string[] =>
  reporting(site, outcomeOf(site, statement), 'event_post', ...located(site, statement.variable));

export function wait(site: Site, statement: StatementOf<'event-wait' | 'notify-wait'>): string[] {
  const { kind, variable, untilCount } = statement;
  const name = kind === 'event-wait' ? 'event_wait' : 'notify_wait';
  return reporting(site, outcomeOf(site, statement), name, site.text(variable), site.integer(untilCount?.value ?? 1));
}

export function lock(site: Site, statement: StatementOf<'lock'>): string[] {
  const [{ variable, acquiredLock }, outcome] = [statement, outcomeOf(site, statement)];
  if (!acquiredLock) return reporting(site, outcome, 'lock', ...located(site, variable));
  const acquired = site.local('integer(8)', 'acquired');
  return [
    `${acquired} = ${site.invoke('try_lock', ...located(site, variable), outcome.hasStat)}`,
    ...when(`${acquired} >= 0`, [`${site.text(acquiredLock.value)} = ${acquired} > 0`]),
    ...outcome.fetch,
  ];
}

export const unlock = (site: Site, statement: StatementOf<'unlock'>): string[] =>
  reporting(site, outcomeOf(site, statement), 'unlock', ...located(site, statement.variable));
