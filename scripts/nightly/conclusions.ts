// How a command's ending becomes the result of a part.
import type { Part } from '../../harness/nightly/history.js';
import { exitStatuses } from '../../platform/errors.js';
import type { Ended } from './commands.js';

export type Conclusion = Pick<Part, 'result' | 'summary'>;

/** What other toolchains lack or get wrong is not this project's to mend. */
export const ownTargets = ['native', 'reference'];

const lastLine = (text: string): string => text.trim().split('\n').at(-1) ?? '';

export const resultOf = (status: number | null): Part['result'] =>
  status === exitStatuses.fine ? 'passed' : status === exitStatuses.undecided ? 'inconclusive' : 'failed';

export const describeCounts = (counts: [string, number][]): string =>
  counts.map(([what, count]) => `${count} ${what}`).join(', ');

export function byStatus({ status, stdout, stderr }: Ended): Conclusion {
  return { result: resultOf(status), summary: lastLine(stdout) || lastLine(stderr) };
}
