// Spin loops. An image that comes back to a competing operation in exactly the state that it had there before, having
// done nothing that another image could notice, will go round for ever unless something that it looked at changes.
// It is parked until then, which turns an endless spin into a deadlock at little cost.
//
// This serves single runs, and defines which choices a schedule of version 1 records, so what it parks must not
// change. It misses loops that count or read a clock. The search turns it off, and finds cycles among its states.
import type { Image } from '../state/configuration.js';
import type { Polling, Visits } from '../state/synchronisation.js';
import { captureState, isSameState } from './private-state.js';

/** Changes whenever an image fails, which can alter the result of any operation. */
export const FAILURES = 'failures';

function versionOf(image: Image, subject: string): number {
  return image.configuration.sync.versions.get(subject) ?? 0;
}

export function watch(image: Image, subject: string): void {
  const watched = image.sync.polling?.watched;
  if (watched?.has(subject) === false) watched.set(subject, versionOf(image, subject));
}

export function announce(image: Image, subject: string): void {
  if (!image.configuration.parks) return;
  image.configuration.sync.versions.set(subject, versionOf(image, subject) + 1);
}

function isStale(image: Image, { effects, watched }: Polling): boolean {
  return effects !== image.sync.effects || [...watched].some(([subject, seen]) => versionOf(image, subject) !== seen);
}

/** Compares visits 2 and 3, 4 and 5, 8 and 9 and so on, so that a loop that makes progress is seldom copied. */
function repeatsItself(image: Image, visits: Visits): boolean {
  const count = ++visits.count;
  const before = visits.state;
  visits.state = count > 1 && (count & (count - 1)) === 0 ? captureState(image) : undefined;
  return before !== undefined && isSameState(before, captureState(image));
}

/** Whether a parked image may go on. */
export function hasNews(image: Image): boolean {
  return isStale(image, image.sync.polling as Polling);
}

/** Notes that the image has come to a competing operation, and tells whether it must be parked there. */
export function isSpinning(image: Image): boolean {
  if (!image.configuration.parks) return false;
  const { sync, instruction } = image;
  if (sync.polling === undefined || isStale(image, sync.polling)) {
    sync.polling = { effects: sync.effects, watched: new Map(), visits: new Map() };
    watch(image, FAILURES);
  }
  const { polling } = sync;
  const visits = polling.visits.get(instruction) ?? { count: 0, state: undefined };
  polling.visits.set(instruction, visits);
  return repeatsItself(image, visits);
}
