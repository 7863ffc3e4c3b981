// What must be alike on all the images at a meeting (9.7.1.2, 9.7.3.2, 11.1.5.2, 11.6.9, 16.6, 16.9.137).
import type { ParallelInstruction } from '../../core/parallel.js';
import { Violation, type Place } from '../../library/faults.js';
import type { RuleName } from '../../rule-names.js';
import type { Image } from '../state/configuration.js';
import { report } from '../state/frames.js';
import type { Arrival } from '../state/teams.js';

/** Any SYNC ALL corresponds to any other. So does an automatic deallocation, whichever way its scope is left. */
function mayBeAnyStatement(instruction: ParallelInstruction): boolean {
  const { op } = instruction;
  return op === 'sync-all' || op === 'sync-team' || (op === 'deallocate-coarrays' && instruction.implicit);
}

const placesOf = (arrivals: readonly Arrival<unknown>[]): Place[] =>
  arrivals.map(({ instruction, image, statement }) => ({
    span: instruction.span,
    image,
    note: `executes ${statement}`,
  }));

export function checkAgreement(image: Image, arrivals: readonly Arrival<unknown>[], clause: string): void {
  const [first] = arrivals;
  const odd = arrivals.find(({ statement }) => statement !== first.statement);
  if (odd) {
    const said = [first, odd].map(({ image, statement }) => `image ${image} executes ${statement}`);
    const hint = 'all active images of a team must execute these statements in one order, with arguments that agree';
    throw new Violation(`corresponding statements do not match: ${said.join(', but ')}`, clause, hint, {
      rule: 'mismatch',
      places: placesOf([first, odd]),
    });
  }
  const differ = (rule: RuleName, other: Arrival<unknown>, how: string, hint: string): void => {
    const message = `images ${first.image} and ${other.image} execute ${first.statement} ${how}`;
    const describe = (): Violation => new Violation(message, clause, hint, { places: placesOf([first, other]) });
    report(image, rule, describe, other.instruction === image.instruction ? first.instruction : other.instruction);
  };
  const twin = arrivals.find(({ instruction }) => instruction !== first.instruction);
  if (twin && !(mayBeAnyStatement(first.instruction) && mayBeAnyStatement(twin.instruction))) {
    return differ(
      'same-statement',
      twin,
      'by different statements',
      'move the statement out of the branches, so that all images execute the same one',
    );
  }
  const stranger = arrivals.find(
    ({ coarrays }) =>
      coarrays.length !== first.coarrays.length || coarrays.some((part, at) => part !== first.coarrays[at]),
  );
  if (stranger)
    differ(
      'same-coarray',
      stranger,
      'on coarrays that do not correspond',
      'pass the same coarray, and the same part of it, on every image',
    );
}
