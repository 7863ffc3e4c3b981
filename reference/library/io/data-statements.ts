// The start of a READ or WRITE (12.6.4): from its specifiers to the transfer that takes its items.
import { BAD_OPTION, Condition, OPTION_CONFLICT, WRONG_ACTION } from './conditions.js';
import { unitNumbered } from './connections.js';
import { formattedReader, formattedWriter } from './formatted.js';
import { listReader, listWriter } from './list-directed.js';
import { modesOf } from './modes.js';
import { finishRecord } from './records.js';
import { optionsOf, type Specifiers } from './specifiers.js';
import type { Sink } from './sinks.js';
import type { Source } from './sources.js';
import type { Reader, Writer } from './transfer.js';
import { STANDARD_INPUT, STANDARD_OUTPUT, type Unit, type Units } from './units.js';

/** `defaults` are the unit's options; an internal file has none. */
export function recordWriter(sink: Sink, specifiers: Specifiers, defaults?: Unit['options']): Writer {
  const modes = modesOf(optionsOf(specifiers), defaults);
  return specifiers.fmt === undefined
    ? listWriter(sink, modes)
    : formattedWriter(specifiers.fmt as string, sink, modes);
}

export function recordReader(source: Source, specifiers: Specifiers, defaults?: Unit['options']): Reader {
  const modes = modesOf(optionsOf(specifiers), defaults);
  if (specifiers.fmt === undefined) return listReader(source, modes);
  return formattedReader(specifiers.fmt as string, source, modes);
}

export function unitNumberOf(action: string, { unit }: Specifiers): number {
  return Number(unit ?? (action === 'read' ? STANDARD_INPUT : STANDARD_OUTPUT));
}

export function positionedUnit(units: Units, action: string, specifiers: Specifiers, form: string): Unit {
  const { rec, pos } = specifiers;
  const number = unitNumberOf(action, specifiers);
  const unit = unitNumbered(units, number, form);
  const { options } = unit;
  const refuse = (reason: string, status = OPTION_CONFLICT): never => {
    throw new Condition(status, `unit ${number} ${reason}`);
  };
  if (!options.action.includes(action)) refuse(`is not open to ${action}`, WRONG_ACTION);
  if (options.form !== form) refuse(`is not open for ${form} transfer`);
  if ((options.access === 'direct') !== Number(rec) > 0)
    refuse('needs a positive REC= for direct access, and only then');
  if (pos !== undefined && (options.access !== 'stream' || Number(pos) < 1))
    refuse('needs stream access and a positive POS=', BAD_OPTION);
  // A terminal gives more after its end.
  if (unit.isAfterEnd && unit.name !== 'stdin') refuse('is past the end of its file, and needs REWIND or BACKSPACE');
  if (action === 'read' || pos !== undefined) finishRecord(unit);
  if (rec !== undefined) unit.position = (Number(rec) - 1) * (unit.recordLength ?? 0);
  if (pos !== undefined) unit.position = Number(pos) - 1;
  return unit;
}
