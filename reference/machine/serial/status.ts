// STAT= and ERRMSG= (9.7.4, 11.6.11).
import type { StatusTargets } from '../../core/parallel.js';
import { ErrorCondition } from '../../library/faults.js';
import { prepareOutput } from '../evaluation/expressions.js';
import { store } from '../memory/access.js';
import type { Frame, Image } from '../state/configuration.js';

/** An error condition. */
export interface Trouble {
  readonly stat: number;
  readonly message: string;
  /** The failed images that it tells of. */
  readonly failed?: readonly Image[];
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
