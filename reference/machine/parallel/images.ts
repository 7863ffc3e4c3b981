// The end of an image, and inquiries about it.
import { INTEGER, type Scalar, type Value } from '../../core/types.js';
import { conversion } from '../../library/operators.js';
import { elementsOf, isArray, vectorOf } from '../../library/values.js';
import { prepareTeamArgument } from '../evaluation/coindexing.js';
import { prepareDescriptor, prepareDesignator } from '../evaluation/designators.js';
import { prepareExpression } from '../evaluation/expressions.js';
import { describeValue } from '../memory/access.js';
import { announce, FAILURES, watch } from '../monitors/spinning.js';
import { assignAllocatable } from '../serial/assignment.js';
import { forEachTouched, type Shadow } from '../state/accesses.js';
import { statusClaim, type Claim } from '../state/competition.js';
import type { Image } from '../state/configuration.js';
import { markOfCause } from '../state/store.js';
import type { Termination } from '../state/synchronisation.js';
import { imageAt, memberOf } from '../state/teams.js';
import { noOperands, type ParallelRule } from './requests.js';
import { learnOfFailures, troubleIfFailed, troubleWith } from './status.js';

const STOPS = 'stops';

function endingOf(error: boolean, code: unknown, quiet: boolean): Termination {
  const isInteger = typeof code === 'number' || typeof code === 'bigint';
  const words = [error ? 'ERROR STOP' : 'STOP', ...(code === undefined ? [] : [String(code)])];
  return {
    error,
    status: isInteger ? Number(BigInt.asUintN(8, BigInt(code))) : Number(error),
    message: quiet || (!error && code === undefined) ? undefined : words.join(' '),
    cause: words.join(' '),
  };
}

export const stop: ParallelRule<'stop', Termination> = {
  name: 'stop',
  clause: '11.4',
  control: false,
  prepare(instruction) {
    const { error } = instruction;
    const code = instruction.code && prepareExpression(instruction.code);
    const quiet = instruction.quiet && prepareExpression(instruction.quiet);
    return {
      begin: (frame) => endingOf(error, code?.(frame), quiet?.(frame) === true),
      claims: error ? undefined : (image) => [statusClaim(image.index, 'end')],
      complete({ image }, ending) {
        image.sync.ending = ending;
        if (error) return undefined;
        image.status = 'stopped';
        announce(image, STOPS);
        return undefined;
      },
    };
  },
};

export const failureClaims = (image: Image): Claim[] => [statusClaim(image.index, 'fail')];

/** What the failing segment has defined on other images becomes undefined, apart from atoms (5.3.6). */
function undefineLastSegment({ sync, index, configuration }: Image): void {
  const hint = 'after a failure, restore it from a copy that the failed image did not write';
  for (const storage of sync.definedElsewhere ?? []) {
    const shadow = storage.shadow as Shadow;
    forEachTouched(shadow, (from, to) => {
      for (let cell = from; cell < to; cell++) {
        const write = shadow.accesses[shadow.marks[2 * cell]];
        if (write?.image !== index || write.segment !== sync.clock[index] || write.argument) continue;
        if (configuration.sync.satisfied.has(write) || storage.links?.[cell] !== undefined) continue;
        const note = 'defines it in the segment in which it fails';
        storage.defined[cell] = markOfCause(storage, { note, hint, instruction: write.instruction, image: index });
      }
    });
  }
}

export function fail(image: Image): undefined {
  image.status = 'failed';
  undefineLastSegment(image);
  announce(image, FAILURES);
}

export const failImage: ParallelRule<'fail-image'> = {
  name: 'fail-image',
  clause: '11.5',
  control: false,
  prepare: () => ({ begin: noOperands, claims: failureClaims, complete: ({ image }) => fail(image) }),
};

interface Question {
  /** The images that are asked about. */
  readonly subjects: readonly Image[];
  /** IMAGE_STATUS's argument. */
  readonly asked: Value | undefined;
}

/** An image is known to have stopped or failed as soon as it has. */
export const imageInquiry: ParallelRule<'image-inquiry', Question> = {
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
    const answer = ({ subjects, asked }: Question): Value => {
      if (asked === undefined) {
        return vectorOf(subjects.flatMap(({ status }, position) => (status === wanted ? [typed(position + 1)] : [])));
      }
      const elements = subjects.map((subject) => troubleWith([subject])?.stat ?? 0);
      return isArray(asked) ? { ...asked, elements } : elements[0];
    };
    return {
      begin(frame) {
        const { image } = frame;
        const within = team(frame);
        const asked = indices?.(frame);
        const named = (index: Scalar): Image => memberOf(image, within, Number(index), 'the IMAGE argument', '16.9.98');
        const subjects =
          asked === undefined ? within.members.map((member) => imageAt(image, member)) : elementsOf(asked).map(named);
        return { subjects, asked };
      },
      // A failure conflicts with every claim, so FAILED_IMAGES need name only its own image.
      claims: (image, { subjects }) =>
        (wanted === 'failed' ? [image] : subjects).map(({ index }) => statusClaim(index, 'read')),
      complete(frame, question) {
        watch(frame.image, STOPS);
        if (instruction.inquiry !== 'stopped_images') learnOfFailures(frame.image, question.subjects);
        assignAllocatable(frame.image, result(frame), describeValue(answer(question), type));
        return undefined;
      },
    };
  },
};

export const selectorStatus: ParallelRule<'selector-status', Image> = {
  name: 'selector-status',
  clause: '9.6',
  control: false,
  prepare(instruction) {
    const variable = prepareDesignator(instruction.variable);
    return {
      begin: (frame) => imageAt(frame.image, variable(frame).storage.image),
      claims: (image) => [statusClaim(image.index, 'read')],
      complete: (_, owner) => troubleIfFailed(owner),
    };
  },
};
