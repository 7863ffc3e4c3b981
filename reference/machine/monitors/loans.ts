// Actual arguments that another image can reach (11.6.2, 15.5.2.13). A compiler may pass a copy to a dummy that is no
// coarray. So if the procedure defines that dummy, no other image may touch any of the actual argument from the
// segment of the call to that of the return; and the procedure may not read what another image has put there since.
//
// The reference passes no copies. It notes the loan, and on return records a definition of all of the argument.
// An assumed-size dummy is left out, since nothing says how much of the array it stands for.
import type { Variable } from '../../core/program.js';
import { Violation } from '../../library/faults.js';
import { sizeOf } from '../../library/values.js';
import {
  markFor,
  ordinary,
  PAGE_BITS,
  rememberedAt,
  type Access,
  type Participant,
  type Shadow,
} from '../state/accesses.js';
import type { Frame, Image } from '../state/configuration.js';
import { callOf, report } from '../state/frames.js';
import { cellsOf, isContiguous } from '../state/layout.js';
import { subjectAt } from '../state/naming.js';
import { covers, precedes } from '../state/segments.js';
import { forEachElement, type Loan, type Reference, type Storage } from '../state/store.js';
import { reportRace } from './race-reports.js';

export function lend(frame: Frame, dummy: Variable, object: Reference): void {
  const { image } = frame;
  const { storage, type, length, shape, offset } = object;
  const size = cellsOf(type, length);
  let [from, to] = [offset, offset + size * sizeOf(shape)];
  let cells: Set<number> | undefined;
  if (!isContiguous(object)) {
    const listed = (cells = new Set());
    [from, to] = [Infinity, 0];
    forEachElement(object, (first) => {
      for (let cell = first; cell < first + size; cell++) listed.add(cell);
      [from, to] = [Math.min(from, first), Math.max(to, first + size)];
    });
  }
  const [call, entered] = [callOf(frame), image.sync.clock];
  const loan: Loan = {
    image: image.index,
    dummy,
    call,
    object,
    entered,
    from,
    to,
    cells,
    defined: false,
    crossings: [],
  };
  (frame.loans ??= []).push(loan);
  storage.loans = [...(storage.loans ?? []), loan];
}

function crossingsAt({ configuration }: Image, loan: Loan, cell: number): Participant[] {
  const remembered = rememberedAt(loan.object.storage.shadow as Shadow, cell);
  return remembered.filter((one) => one.access.image !== loan.image && !precedes(configuration, one, loan.entered));
}

function reportStaleRead(image: Image, { dummy, call, object }: Loan, cell: number, { access }: Participant): void {
  const describe = (): Violation => {
    const subject = subjectAt(object.storage, cell, access.instruction.span);
    const places = [
      { span: call.span, image: image.index, note: `passes it to the dummy ${dummy.name}` },
      { span: access.instruction.span, image: access.image, note: `defines ${subject.element}` },
      { span: image.instruction.span, image: image.index, note: 'references it' },
    ];
    const message = `image ${access.image} defines ${subject.element} while image ${image.index} has it as the dummy ${dummy.name}, and then references it`;
    const hint = `a compiler may pass a copy, which keeps the old value; make ${dummy.name} a coarray`;
    return new Violation(message, '15.5.2.13', hint, { rule: 'argument-race', places, subject });
  };
  report(image, 'argument-race', describe, access.instruction);
}

/** Comes before the access is recorded, since that may replace a record that the return will need. */
export function noteAccessOnLoan(
  image: Image,
  storage: Storage,
  offset: number,
  count: number,
  defines: boolean,
): void {
  for (const loan of storage.loans as Loan[]) {
    const isOwn = loan.image === image.index;
    // In the segment of the call, whatever does not precede the call is an ordinary race.
    const isEarly = isOwn && loan.entered[image.index] === image.sync.clock[image.index];
    if (isEarly && (loan.defined || !defines)) continue;
    for (let cell = Math.max(offset, loan.from); cell < Math.min(offset + count, loan.to); cell++) {
      if (loan.cells?.has(cell) === false) continue;
      loan.defined ||= isOwn && defines;
      if (isEarly) break;
      for (const by of crossingsAt(image, loan, cell)) {
        const isStale = isOwn && !defines && by.defines && !by.atomic && !loan.dummy.isTarget;
        if (isStale && precedes(image.configuration, by, image.sync.clock)) reportStaleRead(image, loan, cell, by);
        if (!loan.crossings.some((known) => known.by.access.instruction === by.access.instruction))
          loan.crossings.push({ cell, by });
      }
    }
  }
}

/** Above this many cells, an argument that a segment passes again and again is recorded once. */
const SMALL = 64;

function isRepaid(image: Image, { object: { storage }, from, to, cells, entered }: Loan): boolean {
  if (to - from <= SMALL || cells !== undefined || entered !== image.sync.clock) return false;
  const repaid = (image.sync.repaid ??= new Set());
  return repaid.size === repaid.add(`${storage.image} ${storage.shadow?.serial} ${from} ${to}`).size;
}

function defineWhole(image: Image, loan: Loan): void {
  const { storage } = loan.object;
  const shadow = storage.shadow as Shadow;
  const segment = image.sync.clock[image.index];
  const access: Access = {
    image: image.index,
    segment,
    instruction: loan.call,
    argument: { dummy: loan.dummy, how: 'defined' },
  };
  const cross = (cell: number, by: Participant): void => reportRace(image, storage, cell, by, ordinary(access, true));
  for (const { cell, by } of loan.crossings) cross(cell, by);
  const mark = markFor(shadow, access);
  shadow.digest = undefined;
  const { marks, accesses, otherReads, atomics, touched } = shadow;
  const isLate = (other: Access | undefined): boolean =>
    other !== undefined && other.image !== image.index && !covers(loan.entered, other);
  for (let cell = loan.from; cell < loan.to; cell++) {
    if (loan.cells?.has(cell) === false) continue;
    const write = accesses[marks[2 * cell]];
    if (isLate(write) || isLate(accesses[marks[2 * cell + 1]]) || otherReads?.has(cell) || atomics?.has(cell)) {
      for (const by of crossingsAt(image, loan, cell)) cross(cell, by);
    }
    if (touched) touched[cell >> PAGE_BITS] = 1;
    if (write?.image !== image.index || write.segment !== segment) marks[2 * cell] = mark;
  }
}

export function repayLoans(frame: Frame): void {
  const { image } = frame;
  const { instruction } = image;
  for (const loan of frame.loans ?? []) {
    const { storage } = loan.object;
    const others = storage.loans?.filter((other) => other !== loan);
    storage.loans = others?.length ? others : undefined;
    image.instruction = loan.call;
    if (loan.defined && storage.live && !isRepaid(image, loan)) defineWhole(image, loan);
  }
  image.instruction = instruction;
}
