// STAT= and ERRMSG= (11.6.11).
import type { Designator } from '../../core/expressions.js';
import type { StatusTargets } from '../../core/parallel.js';
import { STAT } from '../../library/status-codes.js';
import { store } from '../memory/access.js';
import type { Frame, Image } from '../state/configuration.js';
import { prepareDesignator } from '../evaluation/designators.js';
import { prepareAbsence } from '../evaluation/expressions.js';
import type { Reference } from '../state/store.js';
import { ErrorCondition } from '../../library/faults.js';

/** An error condition. */
export interface Trouble {
  readonly stat: number;
  readonly message: string;
}

/** The condition for a statement that needs these images and cannot have them. A stopped one outranks a failed one. */
export function troubleWith(missing: readonly Image[]): Trouble | undefined {
  const stopped = missing.find(({ status }) => status === 'stopped');
  if (stopped) return { stat: STAT.stoppedImage, message: `image ${stopped.index} has stopped` };
  const failed = missing.find(({ status }) => status === 'failed');
  return failed && { stat: STAT.failedImage, message: `image ${failed.index} has failed` };
}

export function troubleIfFailed(image: Image): Trouble | undefined {
  return image.status === 'failed' ? troubleWith([image]) : undefined;
}

/** An intrinsic subroutine's STAT or ERRMSG may be an optional argument that is absent. */
function prepareOutput(variable: Designator | undefined, isArgument: boolean): (frame: Frame) => Reference | undefined {
  if (variable === undefined) return () => undefined;
  const locate = prepareDesignator(variable);
  const isAbsent = prepareAbsence(variable);
  return isArgument ? (frame) => (isAbsent(frame) ? undefined : locate(frame)) : locate;
}

/** Reports how a statement went. Without STAT=, an error condition begins error termination. */
export function prepareReport(
  targets: StatusTargets,
  areArguments = false,
): (frame: Frame, trouble: Trouble | undefined) => void {
  const stat = prepareOutput(targets.stat, areArguments);
  const errmsg = prepareOutput(targets.errmsg, areArguments);
  return (frame, trouble) => {
    const status = stat(frame);
    if (status) store(frame.image, status, trouble?.stat ?? 0);
    else if (trouble) throw new ErrorCondition(trouble.message);
    const message = trouble && errmsg(frame);
    if (trouble && message) store(frame.image, message, trouble.message);
  };
}
