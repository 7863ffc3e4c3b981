// What the kinds of data transfer have in common.
import type { IntrinsicType, Scalar } from '../../core/types.js';

/** Where a procedure for defined I/O goes on in its parent's record (12.6.4.8.3), and what it is told. */
export interface Child {
  readonly records: { readonly sink: RecordSink } | { readonly source: RecordSource };
  readonly iotype: string;
  readonly values: readonly number[];
}

interface Transfer {
  /** Absent from an unformatted transfer, which its children share. */
  child?(): Child;
  finish(): void;
}

export interface Writer extends Transfer {
  put(value: Scalar, type: IntrinsicType): void;
}

export interface Reader extends Transfer {
  /** Undefined leaves the item as it is. */
  get(type: IntrinsicType, length: number): Scalar | undefined;
}

/** Takes a record's text; unless `ends`, more of the record may follow. */
export type RecordSink = (text: string, ends: boolean) => void;

export interface RecordSource {
  /** The rest of the current record. Throws at the end of the file. */
  peek(): string;
  /** Moves within the record. */
  skip(count: number): void;
  /** Moves to the next record. */
  advance(): void;
}
