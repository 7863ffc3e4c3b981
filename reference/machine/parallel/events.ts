// Events and, from Fortran 2023, notifications. Both are queues of posts.
import type { ParallelInstructionOf } from '../../core/parallel.js';
import { store } from '../memory/access.js';
import { counterpartOn } from '../evaluation/coindexing.js';
import type { Frame, Image } from '../state/configuration.js';
import { prepareDesignator } from '../evaluation/designators.js';
import { prepareOptionalInteger } from '../evaluation/expressions.js';
import { changed, type Reference } from '../state/store.js';
import type { Clock } from '../state/clocks.js';
import { statusClaim } from '../state/competition.js';
import type { ParallelRule, Request } from './requests.js';
import { endSegment, orderAfter } from '../state/segments.js';
import { announce, watch } from '../monitors/spinning.js';
import { resourceOf } from '../state/synchronisation.js';
import { troubleWith } from './status.js';
import { imageAt } from '../state/teams.js';

/** The segments that the wait which consumes this post follows. */
export type Post = Clock;

function postsTo(image: Image, variable: Reference): Post[] {
  const { posts } = image.configuration.sync;
  const queue = posts.get(resourceOf(variable)) ?? [];
  posts.set(resourceOf(variable), queue);
  return queue;
}

function post(image: Image, variable: Reference): void {
  postsTo(image, variable).push(endSegment(image));
  announce(image, resourceOf(variable));
  image.sync.effects++;
}

export const eventPost: ParallelRule<'event-post'> = {
  name: 'event-post',
  clause: '11.6.7',
  control: true,
  prepare(instruction) {
    const event = prepareDesignator(instruction.variable);
    return (frame) => {
      const { image } = frame;
      const variable = event(frame);
      const owner = imageAt(image, variable.storage.image);
      return {
        claims: [{ resource: resourceOf(variable), use: 'write' }, statusClaim(owner.index, 'read')],
        complete() {
          post(image, variable);
          return troubleWith([owner]);
        },
      };
    };
  },
};

/** A wait follows only the posts that it consumes, and later posts cannot change which those are. */
function prepareWait(instruction: ParallelInstructionOf<'event-wait' | 'notify-wait'>): (frame: Frame) => Request {
  const variable = prepareDesignator(instruction.variable);
  const untilCount = prepareOptionalInteger(instruction.untilCount);
  return (frame) => {
    const { image } = frame;
    const posts = postsTo(image, variable(frame));
    const threshold = Math.max(untilCount?.(frame) ?? 1, 1);
    return {
      wait: {
        isOver: () => posts.length >= threshold,
        describe: () => `for the count to reach ${threshold}; it is ${posts.length}`,
      },
      complete() {
        endSegment(image);
        image.sync.effects++;
        for (const consumed of posts.splice(0, threshold)) orderAfter(image, consumed);
        return undefined;
      },
    };
  };
}

export const eventWait: ParallelRule<'event-wait'> = {
  name: 'event-wait',
  clause: '11.6.8',
  control: true,
  prepare: prepareWait,
};

export const eventQuery: ParallelRule<'event-query'> = {
  name: 'event-query',
  clause: '16.9.72',
  control: false,
  prepare(instruction) {
    const event = prepareDesignator(instruction.variable);
    const count = prepareDesignator(instruction.count);
    return (frame) => {
      const { image } = frame;
      const variable = event(frame);
      return {
        claims: [{ resource: resourceOf(variable), use: 'read' }],
        complete() {
          watch(image, resourceOf(variable));
          store(image, count(frame), postsTo(image, variable).length);
          return undefined;
        },
      };
    };
  },
};

// A notification orders only its own assignment. Here it orders the whole segment, as a post does, so a race on
// other data that the sender touched earlier goes unseen.
export const notify: ParallelRule<'notify'> = {
  name: 'notify',
  clause: '9.6 (2023)',
  control: false,
  prepare(instruction) {
    const target = prepareDesignator(instruction.variable);
    const destination = prepareDesignator(instruction.destination);
    return (frame) => {
      const own = target(frame);
      const variable = changed(own, {
        storage: counterpartOn(frame.image, destination(frame).storage.image, own.storage.name, own),
      });
      return {
        claims: [{ resource: resourceOf(variable), use: 'write' }],
        complete: () => void post(frame.image, variable),
      };
    };
  },
};

export const notifyWait: ParallelRule<'notify-wait'> = {
  name: 'notify-wait',
  clause: '11.6 (2023)',
  control: false,
  prepare: prepareWait,
};
