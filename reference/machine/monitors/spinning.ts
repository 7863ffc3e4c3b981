// Spin loops. An image that comes back to a competing operation in exactly the state that it had there before, having
// done nothing that another image could notice, will go round for ever unless something that it looked at changes.
// It is parked until then, which keeps the search finite and turns an endless spin into a deadlock.
//
// A loop that counts its turns or reads a clock never repeats a state, so its search ends only with the budget.
import type { Instruction } from '../../core/instructions.js';
import type { Image } from '../state/configuration.js';
import { captureState, isSameState, type PrivateState } from './private-state.js';
import type { Request } from '../parallel/requests.js';

interface Visits {
  count: number;
  state: PrivateState | undefined;
}

/** What an image has looked at since its last effect, or the last change to any of it. */
export interface Polling {
  readonly effects: number;
  readonly watched: Map<string, number>;
  readonly visits: Map<Instruction, Visits>;
}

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

/** The request as it is, or parked if the image is spinning. */
export function parkIfSpinning(image: Image, request: Request): Request {
  const { sync, instruction } = image;
  if (sync.polling === undefined || isStale(image, sync.polling)) {
    sync.polling = { effects: sync.effects, watched: new Map(), visits: new Map() };
    watch(image, FAILURES);
  }
  const { polling } = sync;
  const visits = polling.visits.get(instruction) ?? { count: 0, state: undefined };
  polling.visits.set(instruction, visits);
  if (!repeatsItself(image, visits)) return request;
  return {
    ...request,
    wait: {
      isOver: () => isStale(image, polling) && (request.wait?.isOver() ?? true),
      describe: () => (isStale(image, polling) && request.wait?.describe()) || 'in a loop, for a value to change',
    },
  };
}
