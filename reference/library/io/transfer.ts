// A data transfer in progress, of whichever kind.
import type { IntrinsicType, Scalar } from '../../core/types.js';
import { storageBytes } from '../representation.js';
import { lengthOf } from '../values.js';
import { BAD_FORMAT, Condition } from './conditions.js';
import {
  finishFormattedRead,
  finishFormattedWrite,
  getFormatted,
  nextDataEdit,
  putFormatted,
  type FormattedReader,
  type FormattedWriter,
} from './formatted.js';
import {
  beginChildWrite,
  finishListRead,
  finishListWrite,
  getFromList,
  putInList,
  skipSeparators,
  type ListReader,
  type ListWriter,
} from './list-directed.js';
import type { NamelistReader } from './namelist-input.js';
import { finishNamelistWrite, type NamelistWriter } from './namelist-output.js';
import type { Sink } from './sinks.js';
import { advance, skip, type Source } from './sources.js';
import {
  finishUnformattedRead,
  finishUnformattedWrite,
  getUnformatted,
  putUnformatted,
  type UnformattedReader,
  type UnformattedWriter,
} from './unformatted.js';
import type { Unit } from './units.js';

/** INQUIRE (IOLENGTH=) counts the bytes of its items, which need not be defined. */
export interface LengthCounter {
  readonly kind: 'length-counter';
  total: number;
}

export type Writer = FormattedWriter | ListWriter | UnformattedWriter | LengthCounter;
export type Reader = FormattedReader | ListReader | UnformattedReader;
export type Transfer = Reader | Writer | NamelistReader | NamelistWriter;

/** The records of a formatted transfer. `options` are the unit's; an internal file has none. */
export type Records = ({ readonly sink: Sink } | { readonly source: Source }) & { readonly options?: Unit['options'] };

/** Where a procedure for defined I/O goes on in its parent's record (12.6.4.8.3), and what it is told. */
export interface Child {
  readonly records: Records;
  readonly iotype: string;
  readonly values: readonly number[];
}

export function isReader(transfer: Transfer): transfer is Reader {
  const { kind } = transfer;
  return kind === 'formatted-reader' || kind === 'list-reader' || kind === 'unformatted-reader';
}

export function putItem(writer: Writer, value: Scalar, type: IntrinsicType): void {
  switch (writer.kind) {
    case 'formatted-writer':
      return putFormatted(writer, value, type);
    case 'list-writer':
      return putInList(writer, value, type);
    case 'unformatted-writer':
      return putUnformatted(writer, value, type);
    case 'length-counter':
      writer.total += storageBytes(type, lengthOf(value));
  }
}

/** Undefined leaves the item as it is. */
export function getItem(reader: Reader, type: IntrinsicType, length: number): Scalar | undefined {
  switch (reader.kind) {
    case 'formatted-reader':
      return getFormatted(reader, type, length);
    case 'list-reader':
      return getFromList(reader, type);
    case 'unformatted-reader':
      return getUnformatted(reader, type, length);
  }
}

/** Undefined for an unformatted transfer, which its children share. */
export function beginChild(parent: Transfer): Child | undefined {
  if (!('modes' in parent)) return undefined;
  const { record } = parent;
  const records = record.kind === 'draft' ? { sink: record } : { source: record };
  if ('format' in parent) {
    const { code, typeName, values = [] } = nextDataEdit(parent, true);
    if (code !== 'dt') throw new Condition(BAD_FORMAT, 'an item with defined input/output needs DT editing');
    return { records, iotype: `DT${typeName}`, values };
  }
  if (parent.kind === 'namelist-reader' || parent.kind === 'namelist-writer')
    return { records, iotype: 'NAMELIST', values: [] };
  if (parent.kind === 'list-writer') beginChildWrite(parent);
  else skipSeparators(parent);
  return { records, iotype: 'LISTDIRECTED', values: [] };
}

export function finishTransfer(transfer: Transfer): void {
  switch (transfer.kind) {
    case 'formatted-writer':
      return finishFormattedWrite(transfer);
    case 'formatted-reader':
      return finishFormattedRead(transfer);
    case 'list-writer':
      return finishListWrite(transfer);
    case 'namelist-writer':
      return finishNamelistWrite(transfer);
    case 'list-reader':
    case 'namelist-reader':
      return finishListRead(transfer.record, transfer.modes);
    case 'unformatted-writer':
      return finishUnformattedWrite(transfer);
    case 'unformatted-reader':
      return finishUnformattedRead(transfer);
  }
}

/** The position after an error is the processor's choice. Programs count on a failed READ to pass its record. */
export function abandonTransfer(transfer: Transfer): void {
  if (transfer.kind === 'unformatted-reader') return finishUnformattedRead(transfer);
  if (!('modes' in transfer) || transfer.record.kind === 'draft' || transfer.modes.isChild) return;
  const { record, modes } = transfer;
  try {
    if (record.kind === 'cursor' && !modes.advancing) skip(record.source, record.column);
    else advance(record.source);
  } catch (error) {
    if (!(error instanceof Condition)) throw error;
  }
}
