import type { ParallelInstruction } from '../../core/parallel.js';
import { Violation } from '../../library/faults.js';
import type { Frame, Image, Rule } from '../state/configuration.js';
import { atomic } from './atomics.js';
import { allocateCoarrays, deallocateCoarrays, moveCoarray } from './coarrays.js';
import { collective } from './collectives.js';
import { eventPost, eventQuery, eventWait, notify, notifyWait } from './events.js';
import { failImage, failure, imageInquiry, selectorStatus, stop } from './images.js';
import { critical, endCritical, lock, unlock } from './locks.js';
import type { ParallelRule, Request } from './requests.js';
import { parkIfSpinning } from '../monitors/spinning.js';
import { prepareReport } from './status.js';
import { syncAll, syncImages, syncMemory } from './sync.js';
import { changeTeam, endTeam, formTeam, syncTeam } from './team-statements.js';

type Op = ParallelInstruction['op'];

export const parallelRules: { readonly [Name in Op]: ParallelRule<Name> } = {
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

function leaveRequest(image: Image, request: Request): void {
  image.sync.request = request;
  image.sync.requestsMade++;
}

/** Makes an image that stands before a parallel instruction fail there instead. */
export function injectFailure(image: Image): void {
  leaveRequest(image, failure(image));
}

function withinCritical(control: boolean): Violation {
  const what = control ? 'an image control statement' : 'a collective subroutine';
  return new Violation(`a procedure that is called from CRITICAL executes ${what}`, control ? '11.1.6' : '16.6');
}

export function prepareParallel(instruction: ParallelInstruction): Rule {
  const { name, clause, control, prepare } = parallelRules[instruction.op] as ParallelRule<Op>;
  const begin = prepare(instruction);
  const report = prepareReport(instruction, intrinsicSubroutines.has(instruction.op));
  const barredFromCritical = (control && instruction.op !== 'end-critical') || instruction.op === 'collective';
  const apply = (frame: Frame): void => {
    const { image } = frame;
    const { request } = image.sync;
    if (request === undefined) {
      if (barredFromCritical && image.sync.inCritical) throw withinCritical(control);
      frame.pc--;
      const begun = begin(frame);
      leaveRequest(image, begun.claims ? parkIfSpinning(image, begun) : begun);
    } else {
      image.sync.request = undefined;
      const trouble = request.complete();
      if (image.status === 'active') report(frame, trouble);
    }
  };
  return { name, clause, apply };
}
