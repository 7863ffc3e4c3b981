// How a command ends.

import { constants } from 'node:os';

export const exitStatuses = { fine: 0, finding: 1, invalid: 2, undecided: 3 };

/** A fault in the command line, a file that it names or the installation. Its message is all that the user needs. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** What a shell reports for a process that this signal ended. */
export const signalStatus = (signal: NodeJS.Signals | null): number => 128 + constants.signals[signal ?? 'SIGKILL'];
