// How a command ends.

export const exitStatuses = { fine: 0, finding: 1, invalid: 2, undecided: 3 };

/** A fault in the command line, a file that it names or the installation. Its message is all that the user needs. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
