/** IOSTAT= values. The positive ones are the processor's choice, and follow gfortran; small ones are the system's. */
export const END_OF_FILE = -1;
export const END_OF_RECORD = -2;
/** Negative, as 12.9 has it for a unit that cannot be flushed. */
export const CANNOT_FLUSH = -5005;
export const OPTION_CONFLICT = 5001;
export const BAD_OPTION = 5002;
export const BAD_UNIT = 5005;
export const BAD_FORMAT = 5006;
export const BAD_VALUE = 5010;
export const WRONG_ACTION = 5007;
export const SHORT_RECORD = 5016;
export const DIRECT_OVERFLOW = 5015;
export const INQUIRE_INTERNAL_UNIT = 5018;

/** An error, end-of-file or end-of-record condition (12.11). */
export class Condition extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function endOfFile(): Condition {
  return new Condition(END_OF_FILE, 'End of file');
}

export function endOfRecord(): Condition {
  return new Condition(END_OF_RECORD, 'End of record');
}
