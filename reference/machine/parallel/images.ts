// The end of an image, and inquiries about it.
import { INTEGER, type Scalar, type Value } from '../../core/types.js';
import { conversion } from '../../library/operators.js';
import { elementsOf, mapElements, vectorOf } from '../../library/values.js';
import { describeValue } from '../memory/access.js';
import { assignAllocatable } from '../serial/assignment.js';
import { prepareTeamArgument } from '../evaluation/coindexing.js';
import type { Image } from '../state/configuration.js';
import { prepareDescriptor, prepareDesignator } from '../evaluation/designators.js';
import { prepareExpression } from '../evaluation/expressions.js';
import { statusClaim } from '../state/competition.js';
import type { ParallelRule, Request } from './requests.js';
import { announce, FAILURES, watch } from '../monitors/spinning.js';
import type { Ending } from '../state/synchronisation.js';
import { troubleIfFailed, troubleWith } from './status.js';
import { imageAt, memberOf } from '../state/teams.js';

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
    const code = instruction.code && prepareExpression(instruction.code);
    const quiet = instruction.quiet && prepareExpression(instruction.quiet);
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
    const team = prepareTeamArgument(instruction.team);
    const indices = instruction.image && prepareExpression(instruction.image);
    const { type } = instruction.result;
    const result = prepareDescriptor(instruction.result);
    const typed = conversion(INTEGER, type);
    const wanted = instruction.inquiry === 'failed_images' ? 'failed' : 'stopped';
    return (frame) => {
      const { image } = frame;
      const within = team(frame);
      const asked = indices?.(frame);
      const named = (index: Scalar): Image => memberOf(image, within, Number(index), 'the IMAGE argument', '16.9.98');
      const subjects =
        asked === undefined ? within.members.map((member) => imageAt(image, member)) : elementsOf(asked).map(named);
      const answer = (): Value => {
        if (asked !== undefined) return mapElements(asked, (index) => troubleWith([named(index)])?.stat ?? 0);
        const found = subjects.flatMap(({ status }, position) => (status === wanted ? [position + 1] : []));
        return vectorOf(found.map((index) => typed(index)));
      };
      // A failure conflicts with every claim, so FAILED_IMAGES need name only its own image.
      const compared = wanted === 'failed' ? [image] : subjects;
      return {
        claims: compared.map((subject) => statusClaim(subject.index, 'read')),
        complete() {
          watch(image, STOPS);
          assignAllocatable(image, result(frame), describeValue(answer(), type));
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
