// The rules through which images meet, and how the machine applies one.
import type { ParallelInstruction } from '../../core/parallel.js';
import { currentAccess } from '../monitors/races.js';
import { hasNews, isSpinning } from '../monitors/spinning.js';
import { prepareReport } from '../serial/status.js';
import type { Frame, Image } from '../state/configuration.js';
import type { Rule } from '../state/rule.js';
import type { Request } from '../state/synchronisation.js';
import { atomic } from './atomics.js';
import { allocateCoarrays, deallocateCoarrays, moveCoarray } from './coarrays.js';
import { collective } from './collectives.js';
import { eventPost, eventQuery, eventWait, notify, notifyWait } from './events.js';
import { fail, failImage, failureClaims, imageInquiry, selectorStatus, stop } from './images.js';
import { critical, endCritical, lock, unlock } from './locks.js';
import { preparePlacement } from './placement.js';
import type { ParallelRule } from './requests.js';
import { learnOfFailures } from './status.js';
import { syncAll, syncImages, syncMemory } from './sync.js';
import { changeTeam, endTeam, formTeam, syncTeam } from './team-statements.js';

type Op = ParallelInstruction['op'];

export const parallelRules: { readonly [Name in Op]: ParallelRule<Name, unknown> } = {
  'sync-all': syncAll,
  'sync-images': syncImages,
  'sync-memory': syncMemory,
  'sync-team': syncTeam,
  critical,
  'end-critical': endCritical,
  lock,
  unlock,
  'event-post': eventPost,
  'event-wait': eventWait,
  'event-query': eventQuery,
  notify,
  'notify-wait': notifyWait,
  atomic,
  collective,
  'form-team': formTeam,
  'change-team': changeTeam,
  'end-team': endTeam,
  'allocate-coarrays': allocateCoarrays,
  'deallocate-coarrays': deallocateCoarrays,
  'move-coarray': moveCoarray,
  'image-inquiry': imageInquiry,
  'selector-status': selectorStatus,
  stop,
  'fail-image': failImage,
};

const intrinsicSubroutines: ReadonlySet<Op> = new Set(['atomic', 'collective', 'event-query', 'move-coarray']);

/** Makes an image that stands before a parallel instruction fail there instead. */
export function injectFailure(image: Image): void {
  image.sync.request = { op: 'fail-image', operands: undefined, claims: failureClaims(image), parked: false };
}

/** Whether the image's request, if it has one, can be completed. */
export function isReady(image: Image): boolean {
  const { request } = image.sync;
  if (request === undefined) return true;
  if (request.parked && !hasNews(image)) return false;
  return parallelRules[request.op].wait?.isOver(image, request.operands) ?? true;
}

export function describeWait(image: Image): string {
  const { op, operands, parked } = image.sync.request as Request;
  const wait = parked && !hasNews(image) ? undefined : parallelRules[op].wait;
  return wait?.describe(image, operands) ?? 'in a loop, for a value to change';
}

export function prepareParallel(instruction: ParallelInstruction): Rule {
  const { name, clause, control, prepare } = parallelRules[instruction.op] as ParallelRule<Op, unknown>;
  const steps = prepare(instruction);
  const reportStatus = prepareReport(instruction, intrinsicSubroutines.has(instruction.op));
  const checkPlace = preparePlacement(instruction, control);
  const looksOrdering = ['collective', 'event-query', 'notify-wait'].includes(instruction.op);
  const apply = (frame: Frame): void => {
    const { image } = frame;
    const { request } = image.sync;
    if (request === undefined) {
      checkPlace(frame);
      frame.pc--;
      const operands = steps.begin(frame);
      const claims = steps.claims?.(image, operands);
      image.sync.request = { op: instruction.op, operands, claims, parked: claims !== undefined && isSpinning(image) };
    } else {
      image.sync.request = undefined;
      const trouble = request.op === 'fail-image' ? fail(image) : steps.complete(frame, request.operands);
      if (trouble?.failed) learnOfFailures(image, trouble.failed);
      if (looksOrdering) image.sync.lookalike = currentAccess(image);
      if (image.status === 'active') reportStatus(frame, trouble);
    }
  };
  return { name, clause, apply };
}
