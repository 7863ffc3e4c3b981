// LOCK, UNLOCK and CRITICAL. A CRITICAL construct is a lock that has no variable.
import type { Designator } from '../../core/expressions.js';
import { STAT } from '../../library/status-codes.js';
import { prepareDesignator } from '../evaluation/designators.js';
import { store } from '../memory/access.js';
import { announce, watch } from '../monitors/spinning.js';
import type { Clock } from '../state/clocks.js';
import type { Frame, Image } from '../state/configuration.js';
import { endSegment, orderAfter } from '../state/segments.js';
import { resourceOf, type LockState } from '../state/synchronisation.js';
import { imageAt } from '../state/teams.js';
import { noOperands, type ParallelRule, type Wait } from './requests.js';
import { troubleIfFailed } from './status.js';

function lockState(image: Image, resource: string): LockState {
  const { locks } = image.configuration.sync;
  const state = locks.get(resource) ?? { resource, holder: undefined, released: undefined, writesBefore: 0 };
  locks.set(resource, state);
  return state;
}

function isHeldByOther(image: Image, { holder }: LockState): boolean {
  return holder !== undefined && holder !== image && holder.status !== 'failed';
}

interface Operands {
  readonly state: LockState;
  /** The image that the lock variable is on. */
  readonly owner: Image;
  /** With ACQUIRED_LOCK=, the statement does not wait. */
  readonly onlyTries?: boolean;
}

function prepareOperands(variable: Designator, onlyTries = false): (frame: Frame) => Operands {
  const locate = prepareDesignator(variable);
  return (frame) => {
    const { image } = frame;
    const target = locate(frame);
    return { state: lockState(image, resourceOf(target)), owner: imageAt(image, target.storage.image), onlyTries };
  };
}

const untilFree: Wait<Operands> = {
  isOver: (image, { state, owner, onlyTries }) =>
    onlyTries || !isHeldByOther(image, state) || owner.status === 'failed',
  describe: (_, { state }) => `for image ${state.holder?.index} to let go`,
  awaited: (_, { state }) => (state.holder ? [state.holder] : []),
};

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

export const lock: ParallelRule<'lock', Operands> = {
  name: 'lock',
  clause: '11.6.10',
  control: true,
  wait: untilFree,
  prepare(instruction) {
    const acquired = instruction.acquired && prepareDesignator(instruction.acquired);
    return {
      begin: prepareOperands(instruction.variable, acquired !== undefined),
      claims: (_, { state }) => [{ resource: state.resource, use: acquired ? 'write' : 'acquire' }],
      complete(frame, { state, owner }) {
        const { image } = frame;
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
  },
};

export const unlock: ParallelRule<'unlock', Operands> = {
  name: 'unlock',
  clause: '11.6.10',
  control: true,
  prepare: ({ variable }) => ({
    begin: prepareOperands(variable),
    claims: (image, { state }) => [{ resource: state.resource, use: state.holder === image ? 'release' : 'write' }],
    complete({ image }, { state, owner }) {
      const ended = endSegment(image);
      if (owner.status === 'failed') return troubleIfFailed(owner);
      if (state.holder === image) return void release(image, state, ended);
      return isHeldByOther(image, state)
        ? { stat: STAT.lockedOtherImage, message: `image ${state.holder?.index} holds the lock` }
        : { stat: STAT.unlocked, message: 'the lock is not held' };
    },
  }),
};

export const critical: ParallelRule<'critical', Operands> = {
  name: 'critical',
  clause: '11.1.6',
  control: true,
  wait: untilFree,
  prepare: ({ construct }) => ({
    begin: ({ image }) => ({ state: lockState(image, `critical ${construct}`), owner: image }),
    claims: (_, { state }) => [{ resource: state.resource, use: 'acquire' }],
    complete({ image }, { state }) {
      endSegment(image);
      image.sync.inCritical = true;
      const abandonedBy = acquire(image, state);
      return abandonedBy && troubleIfFailed(abandonedBy);
    },
  }),
};

export const endCritical: ParallelRule<'end-critical'> = {
  name: 'end-critical',
  clause: '11.1.6',
  control: true,
  prepare: ({ construct }) => ({
    begin: noOperands,
    complete({ image }) {
      image.sync.inCritical = false;
      return void release(image, lockState(image, `critical ${construct}`), endSegment(image));
    },
  }),
};
