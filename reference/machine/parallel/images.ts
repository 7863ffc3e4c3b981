// The end of an image, and inquiries about it.
import { describeValue } from '../access.js';
import { assignAllocatable } from '../assignment.js';
import { prepareTeam } from '../coindexing.js';
import type { Image } from '../configuration.js';
import { prepareDescriptor, prepareDesignator } from '../designators.js';
import { prepareExpression, prepareInteger } from '../expressions.js';
import { statusClaim } from './competition.js';
import { optional, type ParallelRule, type Request } from './requests.js';
import { announce, FAILURES, watch } from './spinning.js';
import type { Ending } from './state.js';
import { storeInteger, troubleIfFailed, troubleWith } from './status.js';
import { imageAt, memberOf } from './teams.js';

const STOPS = 'stops';

function endingOf(error: boolean, code: unknown, quiet: boolean): Ending {
  const isInteger = typeof code === 'number' || typeof code === 'bigint';
  const words = [error ? 'ERROR STOP' : 'STOP', ...(code === undefined ? [] : [String(code)])];
  return {
    error,
    status: isInteger ? Number(BigInt.asUintN(8, BigInt(code))) : Number(error),
    message: quiet || (!error && code === undefined) ? undefined : words.join(' '),
  };
}

export const stop: ParallelRule<'stop'> = {
  name: 'stop',
  clause: '11.4',
  control: false,
  prepare(instruction) {
    const { error } = instruction;
    const code = optional(instruction.code, prepareExpression);
    const quiet = optional(instruction.quiet, prepareExpression);
    return (frame) => {
      const { image } = frame;
      const ending = endingOf(error, code?.(frame), quiet?.(frame) === true);
      if (error) return { complete: () => void (image.sync.ending = ending) };
      return {
        claims: [statusClaim(image.index, 'end')],
        complete() {
          image.status = 'stopped';
          image.sync.ending = ending;
          announce(image, STOPS);
          return undefined;
        },
      };
    };
  },
};

export function failure(image: Image): Request {
  return {
    claims: [statusClaim(image.index, 'fail')],
    complete() {
      image.status = 'failed';
      announce(image, FAILURES);
      return undefined;
    },
  };
}

export const failImage: ParallelRule<'fail-image'> = {
  name: 'fail-image',
  clause: '11.5',
  control: false,
  prepare:
    () =>
    ({ image }) =>
      failure(image),
};

/** An image is known to have stopped or failed as soon as it has. */
export const imageInquiry: ParallelRule<'image-inquiry'> = {
  name: 'image-inquiry',
  clause: '16.9.98',
  control: false,
  prepare(instruction) {
    const team = prepareTeam(instruction.team);
    const index = optional(instruction.image, prepareInteger);
    const { type } = instruction.result;
    const result = (index ? prepareDesignator : prepareDescriptor)(instruction.result);
    const wanted = instruction.inquiry === 'failed_images' ? 'failed' : 'stopped';
    return (frame) => {
      const { image } = frame;
      const within = team(frame);
      const subjects = index
        ? [memberOf(image, within, index(frame), 'the IMAGE argument', '16.9.98')]
        : within.members.map((member) => imageAt(image, member));
      // A failure conflicts with every claim, so FAILED_IMAGES need name only its own image.
      const compared = !index && wanted === 'failed' ? [image] : subjects;
      return {
        claims: compared.map((subject) => statusClaim(subject.index, 'read')),
        complete() {
          watch(image, STOPS);
          if (index) storeInteger(image, result(frame), troubleWith(subjects)?.stat ?? 0);
          else {
            const found = subjects.flatMap(({ status }, position) => (status === wanted ? [position + 1] : []));
            const elements = type.base === 'integer' && type.kind === 8 ? found.map(BigInt) : found;
            assignAllocatable(image, result(frame), describeValue({ shape: [found.length], elements }, type));
          }
          return undefined;
        },
      };
    };
  },
};

export const selectorStatus: ParallelRule<'selector-status'> = {
  name: 'selector-status',
  clause: '9.6',
  control: false,
  prepare(instruction) {
    const variable = prepareDesignator(instruction.variable);
    return (frame) => {
      const { image } = frame;
      const owner = imageAt(image, variable(frame).storage.image);
      return { claims: [statusClaim(image.index, 'read')], complete: () => troubleIfFailed(owner) };
    };
  },
};
