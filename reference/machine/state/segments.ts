// Segment order (11.6.2).
import type { Access, Participant } from './accesses.js';
import { join, withSegment, type Clock } from './clocks.js';
import type { Configuration, Image } from './configuration.js';

/**
 * Ends the image's segment, as every image control statement does, and gives the clock that others may follow.
 * What the image has learnt through atomics takes effect here (11.6.5).
 */
export function endSegment(image: Image): Clock {
  const { sync, index } = image;
  const ended = sync.clock;
  sync.clock = withSegment(join(ended, sync.signalled), index, ended[index] + 1);
  sync.signalled = undefined;
  sync.access = undefined;
  sync.definedElsewhere = undefined;
  sync.repaid = undefined;
  return ended;
}

/** Orders the image's current segment after all that the clock covers. */
export function orderAfter(image: Image, clock: Clock | undefined): void {
  image.sync.clock = join(image.sync.clock, clock);
}

/** What an atomic signal from this image can order: its finished segments, and the signals that it passes on. */
export function signalOf({ sync, index }: Image): Clock {
  return join(withSegment(sync.clock, index, sync.clock[index] - 1), sync.signalled);
}

export function receiveSignal({ sync }: Image, signal: Clock | undefined): void {
  if (signal !== undefined) sync.signalled = join(signal, sync.signalled);
}

export const covers = (clock: Clock, { image, segment }: Access): boolean => segment <= clock[image];

/** What a notifying assignment defined may be used after the NOTIFY WAIT that satisfies it; nothing else may. */
export function precedes({ sync }: Configuration, { access, defines }: Participant, clock: Clock): boolean {
  const wait = defines ? sync.satisfied.get(access) : undefined;
  return covers(clock, access) || (wait !== undefined && covers(clock, wait));
}
