// Events and, from Fortran 2023, notifications. Both are queues of posts.
import type { ParallelInstructionOf } from '../../core/parallel.js';
import { counterpartOn } from '../evaluation/coindexing.js';
import { prepareDesignator } from '../evaluation/designators.js';
import { prepareOptionalInteger } from '../evaluation/expressions.js';
import { store } from '../memory/access.js';
import { announce, watch } from '../monitors/spinning.js';
import { statusClaim } from '../state/competition.js';
import type { Image } from '../state/configuration.js';
import { endSegment, orderAfter } from '../state/segments.js';
import { changed, type Reference } from '../state/store.js';
import { resourceOf, type Post } from '../state/synchronisation.js';
import { imageAt } from '../state/teams.js';
import type { ParallelRule, Steps, Wait } from './requests.js';
import { troubleWith } from './status.js';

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

const ownerOf = (image: Image, { storage }: Reference): Image => imageAt(image, storage.image);

export const eventPost: ParallelRule<'event-post', Reference> = {
  name: 'event-post',
  clause: '11.6.7',
  control: true,
  prepare: ({ variable }) => ({
    begin: prepareDesignator(variable),
    claims: (_, event) => [{ resource: resourceOf(event), use: 'write' }, statusClaim(event.storage.image, 'read')],
    complete({ image }, event) {
      post(image, event);
      return troubleWith([ownerOf(image, event)]);
    },
  }),
};

interface Waiting {
  readonly posts: Post[];
  readonly threshold: number;
}

const untilCountIsReached: Wait<Waiting> = {
  isOver: (_, { posts, threshold }) => posts.length >= threshold,
  describe: (_, { posts, threshold }) => `for the count to reach ${threshold}; it is ${posts.length}`,
};

/** A wait follows only the posts that it consumes, and later posts cannot change which those are. */
function prepareWait(instruction: ParallelInstructionOf<'event-wait' | 'notify-wait'>): Steps<Waiting> {
  const variable = prepareDesignator(instruction.variable);
  const untilCount = prepareOptionalInteger(instruction.untilCount);
  return {
    begin: (frame) => ({
      posts: postsTo(frame.image, variable(frame)),
      threshold: Math.max(untilCount?.(frame) ?? 1, 1),
    }),
    complete({ image }, { posts, threshold }) {
      endSegment(image);
      image.sync.effects++;
      for (const consumed of posts.splice(0, threshold)) orderAfter(image, consumed);
      return undefined;
    },
  };
}

export const eventWait: ParallelRule<'event-wait', Waiting> = {
  name: 'event-wait',
  clause: '11.6.8',
  control: true,
  wait: untilCountIsReached,
  prepare: prepareWait,
};

export const eventQuery: ParallelRule<'event-query', Reference> = {
  name: 'event-query',
  clause: '16.9.72',
  control: false,
  prepare(instruction) {
    const count = prepareDesignator(instruction.count);
    return {
      begin: prepareDesignator(instruction.variable),
      claims: (_, event) => [{ resource: resourceOf(event), use: 'read' }],
      complete(frame, event) {
        const { image } = frame;
        watch(image, resourceOf(event));
        store(image, count(frame), postsTo(image, event).length);
        return undefined;
      },
    };
  },
};

// A notification orders only its own assignment. Here it orders the whole segment, as a post does, so a race on
// other data that the sender touched earlier goes unseen.
export const notify: ParallelRule<'notify', Reference> = {
  name: 'notify',
  clause: '9.6 (2023)',
  control: false,
  prepare(instruction) {
    const target = prepareDesignator(instruction.variable);
    const destination = prepareDesignator(instruction.destination);
    return {
      begin(frame) {
        const own = target(frame);
        const storage = counterpartOn(frame.image, destination(frame).storage.image, own.storage.name, own);
        return changed(own, { storage });
      },
      claims: (_, variable) => [{ resource: resourceOf(variable), use: 'write' }],
      complete: ({ image }, variable) => void post(image, variable),
    };
  },
};

export const notifyWait: ParallelRule<'notify-wait', Waiting> = {
  name: 'notify-wait',
  clause: '11.6 (2023)',
  control: false,
  wait: untilCountIsReached,
  prepare: prepareWait,
};
