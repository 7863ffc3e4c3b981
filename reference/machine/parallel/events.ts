// Events and, from Fortran 2023, notifications. Both are queues of posts.
import type { ParallelInstructionOf } from '../../core/parallel.js';
import { counterpartOn } from '../evaluation/coindexing.js';
import { prepareDesignator } from '../evaluation/designators.js';
import { prepareOptionalInteger } from '../evaluation/expressions.js';
import { store } from '../memory/access.js';
import { currentAccess } from '../monitors/races.js';
import { announce, watch } from '../monitors/spinning.js';
import type { Access } from '../state/accesses.js';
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

function post(image: Image, variable: Reference, posted: Post): void {
  postsTo(image, variable).push(posted);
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
    claims: (_, event) => [{ resource: resourceOf(event), use: 'post' }, statusClaim(event.storage.image, 'read')],
    complete({ image }, event) {
      post(image, event, { clock: endSegment(image) });
      return troubleWith([ownerOf(image, event)]);
    },
  }),
};

export interface Waiting {
  readonly resource: string;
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
    begin(frame) {
      const event = variable(frame);
      return {
        resource: resourceOf(event),
        posts: postsTo(frame.image, event),
        threshold: Math.max(untilCount?.(frame) ?? 1, 1),
      };
    },
    complete({ image }, { posts, threshold }) {
      if (instruction.op === 'event-wait') endSegment(image);
      image.sync.effects++;
      for (const { clock, assignment } of posts.splice(0, threshold)) {
        orderAfter(image, clock);
        if (assignment) image.configuration.sync.satisfied.set(assignment, currentAccess(image));
      }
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

/** The record of the assignment that has just been made. Its next execution gets a record of its own. */
function takeAssignment({ sync, instruction }: Image): Access | undefined {
  const { access } = sync;
  if (access?.instruction.span !== instruction.span) return undefined;
  sync.accesses?.delete(access.instruction);
  sync.access = undefined;
  return access;
}

/** A notification ends no segment, and orders only what its own assignment defined. */
export const notify: ParallelRule<'notify', { readonly variable: Reference; readonly assignment: Access | undefined }> =
  {
    name: 'notify',
    clause: '9.6 (2023)',
    control: false,
    prepare(instruction) {
      const target = prepareDesignator(instruction.variable);
      const destination = prepareDesignator(instruction.destination);
      return {
        begin(frame) {
          const assignment = takeAssignment(frame.image);
          const own = target(frame);
          const storage = counterpartOn(frame.image, destination(frame).storage.image, own.storage.name, own);
          return { variable: changed(own, { storage }), assignment };
        },
        claims: (_, { variable }) => [{ resource: resourceOf(variable), use: 'post' }],
        complete: ({ image }, { variable, assignment }) => void post(image, variable, { clock: undefined, assignment }),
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

/** The wait that an image has begun, if its request is one. */
export function waitingOf({ sync: { request } }: Image): Waiting | undefined {
  return request?.op === 'event-wait' || request?.op === 'notify-wait' ? (request.operands as Waiting) : undefined;
}
