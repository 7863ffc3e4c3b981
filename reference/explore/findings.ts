// Puts what went wrong in an execution into words.
import type { Diagnostic, Span } from '../diagnostics.js';
import { Unsupported, Violation } from '../library/faults.js';
import { Race } from '../machine/monitors/races.js';
import { listImages, Mismatch } from '../machine/parallel/meetings.js';
import { describeWait } from '../machine/parallel/rules.js';
import type { Participant } from '../machine/state/accesses.js';
import type { Configuration } from '../machine/state/configuration.js';
import { describeCell } from '../machine/state/naming.js';
import type { Finding, Location } from '../reports.js';
import type { Conclusion, Execution } from './execution.js';
import { formatSchedule } from './schedule.js';

type Fault = Omit<Finding, 'schedule'>;

export type Result =
  | { readonly conclusion: Exclude<Conclusion, 'deadlock'> }
  | { readonly finding: Finding }
  | { readonly unsupported: Diagnostic };

function at({ file, line, column }: Span, image: number, note: string): Location {
  return { file, line, column, image, note };
}

function raceFault({ storage, offset, earlier, later }: Race): Fault {
  const variable = `${describeCell(storage, offset)} on image ${storage.image}`;
  const verb = ({ defines, atomic }: Participant): string =>
    `${atomic ? 'atomically ' : ''}${defines ? 'defines' : 'references'}`;
  const [first, second] = [earlier.access, later.access];
  return {
    kind: 'race',
    message:
      `image ${first.image} ${verb(earlier)} ${variable}, ` +
      `and image ${second.image} ${verb(later)} it, in unordered segments`,
    clause: '11.6.2',
    hint:
      `nothing orders segment ${first.segment} of image ${first.image} with segment ${second.segment} of image ` +
      `${second.image}; put SYNC ALL, SYNC IMAGES, an event or a lock between the two statements`,
    locations: [earlier, later].map((one) =>
      at(one.access.instruction.span, one.access.image, `${verb(one)} ${variable}`),
    ),
  };
}

function mismatchFault({ arrivals, clause }: Mismatch): Fault {
  const said = arrivals.map(({ image, statement }) => `image ${image} executes ${statement}`);
  return {
    kind: 'violation',
    message: `corresponding statements do not match: ${said.join(', but ')}`,
    clause,
    hint: 'all active images of a team must execute these statements in one order, with arguments that agree',
    locations: arrivals.map(({ span, image, statement }) => at(span, image, `executes ${statement}`)),
  };
}

function violationFault({ message, clause, hint, span, image }: Violation): Fault {
  const locations = span && image ? [at(span, image, 'executes this')] : [];
  return { kind: 'violation', message, clause, hint, locations };
}

function deadlockFault({ images }: Configuration): Fault {
  const waiting = images.filter(({ status }) => status === 'active');
  const ended = images.filter(({ status }) => status !== 'active');
  const gone = ended.length > 0 ? `; ${listImages(ended)} had already ended` : '';
  return {
    kind: 'deadlock',
    message: `${listImages(waiting)} ${waiting.length === 1 ? 'waits' : 'wait'} for ever${gone}`,
    clause: '11.6',
    hint: 'check that each wait has its counterpart on another image, and that locks are taken in one order',
    locations: waiting.map((image) => at(image.instruction.span, image.index, `waits ${describeWait(image)}`)),
  };
}

/** Runs an execution to its end, or to its first fault. */
export function resultOf(execution: Execution): Result {
  const found = (fault: Fault): Result => ({ finding: { ...fault, schedule: formatSchedule(execution.schedule) } });
  try {
    const conclusion = execution.run();
    return conclusion === 'deadlock' ? found(deadlockFault(execution.configuration)) : { conclusion };
  } catch (error) {
    if (error instanceof Race) return found(raceFault(error));
    if (error instanceof Mismatch) return found(mismatchFault(error));
    if (error instanceof Violation) return found(violationFault(error));
    if (!(error instanceof Unsupported) || error.span === undefined) throw error;
    return { unsupported: { severity: 'unsupported', message: error.message, span: error.span } };
  }
}
