// What the kinds of data transfer have in common.
import type { IntrinsicType, Scalar } from '../../core/types.js';

export interface Writer {
  put(value: Scalar, type: IntrinsicType): void;
  finish(): void;
}

export interface Reader {
  /** Undefined leaves the item as it is. */
  get(type: IntrinsicType, length: number): Scalar | undefined;
  finish(): void;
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
