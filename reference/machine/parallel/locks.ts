// LOCK, UNLOCK and CRITICAL. A CRITICAL construct is a lock that has no variable.
import { STAT } from '../../library/status-codes.js';
import { store } from '../memory/access.js';
import type { Image } from '../state/configuration.js';
import { prepareDesignator } from '../evaluation/designators.js';
import type { Clock } from '../state/clocks.js';
import type { ParallelRule, Wait } from './requests.js';
import { endSegment, orderAfter } from '../state/segments.js';
import { announce, watch } from '../monitors/spinning.js';
import { resourceOf } from '../state/synchronisation.js';
import { troubleIfFailed, type Trouble } from './status.js';
import { imageAt } from '../state/teams.js';

export interface LockState {
  readonly resource: string;
  holder: Image | undefined;
  /** The segments that the next holder follows. */
  released: Clock | undefined;
  /** The holder's count of shared writes when it took the lock. */
  writesBefore: number;
}

function lockState(image: Image, resource: string): LockState {
  const { locks } = image.configuration.sync;
  const state = locks.get(resource) ?? { resource, holder: undefined, released: undefined, writesBefore: 0 };
  locks.set(resource, state);
  return state;
}

function isHeldByOther(image: Image, { holder }: LockState): boolean {
  return holder !== undefined && holder !== image && holder.status !== 'failed';
}

function untilFree(image: Image, state: LockState, owner: Image): Wait {
  return {
    isOver: () => !isHeldByOther(image, state) || owner.status === 'failed',
    describe: () => `for image ${state.holder?.index} to let go`,
  };
}

/** Takes the lock, and gives the image that failed while holding it, if one did. */
function acquire(image: Image, state: LockState): Image | undefined {
  const abandonedBy = state.holder;
  state.holder = image;
  state.writesBefore = image.sync.sharedWrites;
  orderAfter(image, state.released);
  // What a failed holder did under the lock is over, so the next holder cannot race with it.
  orderAfter(image, abandonedBy?.sync.clock);
  watch(image, state.resource);
  return abandonedBy;
}

function release(image: Image, state: LockState, ended: Clock): void {
  state.holder = undefined;
  state.released = ended;
  announce(image, `${state.resource} holder`);
  if (image.sync.sharedWrites > state.writesBefore) announce(image, state.resource);
}

export const lock: ParallelRule<'lock'> = {
  name: 'lock',
  clause: '11.6.10',
  control: true,
  prepare(instruction) {
    const variable = prepareDesignator(instruction.variable);
    const acquired = instruction.acquired && prepareDesignator(instruction.acquired);
    return (frame) => {
      const { image } = frame;
      const target = variable(frame);
      const state = lockState(image, resourceOf(target));
      const owner = imageAt(image, target.storage.image);
      return {
        claims: [{ resource: state.resource, use: acquired ? 'write' : 'acquire' }],
        wait: acquired ? undefined : untilFree(image, state, owner),
        complete(): Trouble | undefined {
          endSegment(image);
          if (owner.status === 'failed') return troubleIfFailed(owner);
          if (state.holder === image) return { stat: STAT.locked, message: 'this image already holds the lock' };
          const free = !isHeldByOther(image, state);
          if (!free) watch(image, `${state.resource} holder`);
          const abandonedBy = free ? acquire(image, state) : undefined;
          if (acquired) store(image, acquired(frame), free);
          const message = `image ${abandonedBy?.index} failed while it held the lock`;
          return abandonedBy && { stat: STAT.unlockedFailedImage, message };
        },
      };
    };
  },
};

export const unlock: ParallelRule<'unlock'> = {
  name: 'unlock',
  clause: '11.6.10',
  control: true,
  prepare(instruction) {
    const variable = prepareDesignator(instruction.variable);
    return (frame) => {
      const { image } = frame;
      const target = variable(frame);
      const state = lockState(image, resourceOf(target));
      const owner = imageAt(image, target.storage.image);
      return {
        claims: [{ resource: state.resource, use: state.holder === image ? 'release' : 'write' }],
        complete(): Trouble | undefined {
          const ended = endSegment(image);
          if (owner.status === 'failed') return troubleIfFailed(owner);
          if (state.holder === image) return void release(image, state, ended);
          return isHeldByOther(image, state)
            ? { stat: STAT.lockedOtherImage, message: `image ${state.holder?.index} holds the lock` }
            : { stat: STAT.unlocked, message: 'the lock is not held' };
        },
      };
    };
  },
};

export const critical: ParallelRule<'critical'> = {
  name: 'critical',
  clause: '11.1.6',
  control: true,
  prepare:
    ({ construct }) =>
    ({ image }) => {
      const state = lockState(image, `critical ${construct}`);
      return {
        claims: [{ resource: state.resource, use: 'acquire' }],
        wait: untilFree(image, state, image),
        complete() {
          endSegment(image);
          image.sync.inCritical = true;
          const abandonedBy = acquire(image, state);
          return abandonedBy && troubleIfFailed(abandonedBy);
        },
      };
    },
};

export const endCritical: ParallelRule<'end-critical'> = {
  name: 'end-critical',
  clause: '11.1.6',
  control: true,
  prepare:
    ({ construct }) =>
    ({ image }) => ({
      complete() {
        image.sync.inCritical = false;
        return void release(image, lockState(image, `critical ${construct}`), endSegment(image));
      },
    }),
};
