// Undefined values (19.6). Their use is a finding, but one that is only copied or computed with does no harm yet: the
// result is undefined too, and remembers where it came from. Only a value that decides something ends the execution.
import { Violation } from '../../library/faults.js';
import type { Image } from '../state/configuration.js';
import { report } from '../state/frames.js';
import { describeCell, subjectAt } from '../state/naming.js';
import { causeAt, markOfCause, type Storage } from '../state/store.js';
import { ceasedToExist } from './cells.js';

/** Thrown by a load. It is no Error, since a program may copy undefined values often, and a stack trace is slow. */
export class UndefinedValue {
  constructor(
    readonly storage: Storage,
    readonly cell: number,
  ) {}
}

export const undefinedValue = (storage: Storage, cell: number): UndefinedValue => new UndefinedValue(storage, cell);

export function describeUndefined(image: Image, { storage, cell }: UndefinedValue): Violation {
  if (!storage.live) return ceasedToExist(storage);
  const { span } = image.instruction;
  const name = describeCell(storage, cell) + (storage.image === image.index ? '' : ` on image ${storage.image}`);
  const cause = causeAt(storage, cell);
  const places = [{ span, image: image.index, note: `references ${name}` }];
  if (cause) places.push({ span: cause.instruction.span, image: cause.image, note: cause.note });
  const why = cause ? `: on line ${cause.instruction.span.line}, image ${cause.image} ${cause.note}` : '';
  const subject = cause?.origin ?? subjectAt(storage, cell, span);
  const hint = cause?.hint ?? 'give it a value first';
  return new Violation(`${name} is referenced while it is undefined${why}`, '9.2', hint, {
    rule: 'undefined',
    places,
    subject,
  });
}

/** Notes that the instruction goes on with an undefined value. Output reports it even if an earlier copy has. */
export function carryUndefined(image: Image, value: UndefinedValue, isOutput: boolean): void {
  const { storage, cell } = value;
  const { instruction, index } = image;
  if (!storage.live) throw ceasedToExist(storage);
  const earlier = causeAt(storage, cell)?.origin;
  if (isOutput || earlier === undefined) report(image, 'undefined', () => describeUndefined(image, value));
  if (image.cause?.instruction === instruction && image.cause.origin) return;
  const origin = earlier ?? subjectAt(storage, cell, instruction.span);
  const note = `makes it from ${origin.variable}, which is undefined on line ${origin.spans[0].line}`;
  image.cause = { note, instruction, image: index, hint: `give ${origin.variable} a value first`, origin };
}

/** What `defined` holds for a cell that the current statement leaves undefined. */
export function undefinedMark({ cause, instruction }: Image, storage: Storage): number {
  return cause?.instruction.span === instruction.span ? markOfCause(storage, cause) : 0;
}
