// Decides whether a real run is one of the allowed outcomes.
import { linesOf } from '../../reference/explore/execution/outcomes.js';
import type { Outcome } from '../../reference/reports.js';
import type { Run } from '../targets/process.js';

export type RunFault = 'hang' | 'crash' | 'wrong-status' | 'wrong-output';

/** Launchers report a process killed by signal N as status 128 + N. */
export const isSignalStatus = (status: number): boolean => status > 128 && status <= 128 + 64;

/**
 * Not every launcher passes a signal on in its status, but these run-time libraries and launchers report it. Exported
 * suites give this pattern to grep -E.
 */
export const crashReport =
  /Program received signal SIG|Caught signal [0-9]|(exited on|failed with) signal (4|6|7|8|11)([^0-9]|$)|forrtl: severe \(174\)/;

/** How gfortran, Flang, LFortran and Caffeine say that they lack a feature. Exported suites give it to grep -Ei. */
export const notImplemented = /not (yet )?implemented|not yet supported|not supported yet|unimplemented/i;

/** Whether the lines merge the images' outputs, each in its own order and as far as it is guaranteed. */
function isInterleaving(lines: readonly string[], { stdout, guaranteed }: Outcome): boolean {
  let positions = [stdout.map(() => 0)];
  for (const line of lines) {
    const advanced = positions.flatMap((position) =>
      position.flatMap((taken, image) =>
        stdout[image].at(taken)?.trimEnd() === line ? [position.with(image, taken + 1)] : [],
      ),
    );
    positions = [...new Map(advanced.map((position) => [position.join(), position])).values()];
  }
  return positions.some((position) =>
    position.every((taken, image) => taken >= (guaranteed?.[image] ?? stdout[image].length)),
  );
}

function printsOneOf(run: Run, outcomes: readonly Outcome[]): boolean {
  const lines = linesOf(run.stdout).map((line) => line.trimEnd());
  return outcomes.some((one) => isInterleaving(lines, one));
}

/** How a stop code becomes an exit status is processor dependent, so only `exactStatus` targets must match it. */
export function runFault(run: Run, allowed: readonly Outcome[], exactStatus: boolean): RunFault | undefined {
  const { status } = run;
  if (run.timedOut) return 'hang';
  if (status === null || (isSignalStatus(status) && !allowed.some((one) => one.status === status))) return 'crash';
  if (crashReport.test(run.stderr)) return 'crash';
  const candidates = allowed.filter((one) =>
    one.status !== 0 && (one.anyFailureStatus || !exactStatus) ? status !== 0 : status === one.status,
  );
  if (candidates.length === 0) return 'wrong-status';
  return printsOneOf(run, candidates) ? undefined : 'wrong-output';
}

/** The standard only recommends that a stop code or error termination shows in the exit status. */
export function missesOnlyStatus(run: Run, allowed: readonly Outcome[], exactStatus: boolean): boolean {
  const nonZero = allowed.filter(({ status }) => status !== 0);
  return !exactStatus && runFault(run, allowed, exactStatus) === 'wrong-status' && printsOneOf(run, nonZero);
}

const mostShown = 600;

export const describeOutcome = ({ status, stdout, anyFailureStatus }: Outcome): string =>
  `status ${anyFailureStatus ? 'non-zero' : status}, output by image ${JSON.stringify(stdout)}`;

export const describeEnding = (run: Run): string =>
  run.timedOut ? 'no end within the time limit' : (run.signal ?? `status ${run.status}`);

export function describeMismatch(run: Run, allowed: readonly Outcome[]): string {
  const expected = allowed.map((outcome) => `expected: ${describeOutcome(outcome)}`);
  const errors = run.stderr.trim().slice(0, mostShown);
  const actual = `actual:   ${describeEnding(run)}, output ${JSON.stringify(run.stdout.slice(0, mostShown))}`;
  return [...expected, actual, ...(errors ? [`stderr:   ${errors}`] : [])].join('\n');
}
