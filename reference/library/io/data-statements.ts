// The start of a READ or WRITE (12.6.4): from its specifiers to the transfer that takes its items.
import { BAD_OPTION, Condition } from './conditions.js';
import { optionsOf, unitNumbered, type Specifiers } from './connections.js';
import { formattedReader, formattedWriter, type FormattedReader } from './formatted.js';
import { listReader, listWriter } from './list-directed.js';
import type { Modes } from './output-editing.js';
import { unformattedReader, unformattedWriter, unitSink, unitSource } from './records.js';
import type { Reader, RecordSink, RecordSource, Writer } from './transfer.js';
import { STANDARD_INPUT, STANDARD_OUTPUT, type Unit, type Units } from './units.js';

const delimiters: Partial<Record<string, string>> = { quote: '"', apostrophe: "'" };

function modesOf({ sign, blank, decimal, round = 'n' }: Record<string, string>): Modes {
  return {
    scale: 0,
    plus: sign === 'plus',
    blanksAreZeros: blank === 'zero',
    comma: decimal === 'comma',
    round: round[0],
  };
}

export function recordWriter(sink: RecordSink, specifiers: Specifiers, defaults = {}): Writer {
  const options: Record<string, string> = { ...defaults, ...optionsOf(specifiers) };
  if (specifiers.fmt === undefined) return listWriter(sink, modesOf(options), delimiters[options.delim] ?? '');
  return formattedWriter(specifiers.fmt as string, sink, modesOf(options), options.advance !== 'no');
}

export function recordReader(source: RecordSource, specifiers: Specifiers, defaults = {}): Reader | FormattedReader {
  const options: Record<string, string> = { ...defaults, ...optionsOf(specifiers) };
  if (specifiers.fmt === undefined) return listReader(source, modesOf(options));
  return formattedReader(specifiers.fmt as string, source, modesOf(options), options.advance !== 'no');
}

function positionedUnit(units: Units, action: 'read' | 'write', specifiers: Specifiers, listDirected: boolean): Unit {
  const { fmt, rec, pos } = specifiers;
  const number = Number(specifiers.unit ?? (action === 'read' ? STANDARD_INPUT : STANDARD_OUTPUT));
  const form = listDirected || fmt !== undefined ? 'formatted' : 'unformatted';
  const unit = unitNumbered(units, number, form);
  const { options } = unit;
  const refuse = (reason: string): never => {
    throw new Condition(BAD_OPTION, `unit ${number} ${reason}`);
  };
  if (!options.action.includes(action)) refuse(`is not open to ${action}`);
  if (options.form !== form) refuse(`is not open for ${form} transfer`);
  if ((options.access === 'direct') !== Number(rec) > 0)
    refuse('needs a positive REC= for direct access, and only then');
  if (pos !== undefined && (options.access !== 'stream' || Number(pos) < 1))
    refuse('needs stream access and a positive POS=');
  if (rec !== undefined) unit.position = (Number(rec) - 1) * (unit.recordLength ?? 0);
  if (pos !== undefined) unit.position = Number(pos) - 1;
  unit.isAfterEnd = false;
  return unit;
}

export function unitWriter(units: Units, specifiers: Specifiers, listDirected: boolean): Writer {
  const unit = positionedUnit(units, 'write', specifiers, listDirected);
  return unit.options.form === 'formatted'
    ? recordWriter(unitSink(unit), specifiers, unit.options)
    : unformattedWriter(unit);
}

export function unitReader(units: Units, specifiers: Specifiers, listDirected: boolean): Reader | FormattedReader {
  const unit = positionedUnit(units, 'read', specifiers, listDirected);
  return unit.options.form === 'formatted'
    ? recordReader(unitSource(unit), specifiers, unit.options)
    : unformattedReader(unit);
}
