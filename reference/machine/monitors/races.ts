// Race detection (11.6.2). Each cell that another image can reach remembers its last definition and, per image, the
// last reference since. A new access races with a remembered one unless the accessing image's clock covers that
// segment. Atomic accesses never race with each other, only with ordinary ones. After a race the run goes on.
//
// It sees one execution: an access that this schedule did not perform is the search's business. Of the statements
// by which one image has used a cell, only the last is remembered, so only that one is named.
import {
  forEachTouched,
  markFor,
  newShadow,
  ordinary,
  PAGE_BITS,
  rememberedAt,
  type Access,
  type Participant,
  type Shadow,
} from '../state/accesses.js';
import type { AccessKind, Image } from '../state/configuration.js';
import { nextInstruction } from '../state/frames.js';
import { covers, precedes } from '../state/segments.js';
import type { Storage } from '../state/store.js';
import { noteAccessOnLoan } from './loans.js';
import { reportRace } from './race-reports.js';

/** One record serves every access that a statement makes in a segment. */
export function currentAccess(image: Image): Access {
  const { sync, index, instruction } = image;
  if (sync.access?.instruction === instruction) return sync.access;
  sync.accesses ??= new Map();
  sync.access = sync.accesses.get(instruction);
  if (sync.access?.segment !== sync.clock[index]) {
    sync.access = {
      image: index,
      segment: sync.clock[index],
      instruction,
      notifies: nextInstruction(image)?.op === 'notify',
    };
    sync.accesses.set(instruction, sync.access);
  }
  return sync.access;
}

/** The mark that the current statement's accesses leave in a storage. */
export function currentMark(image: Image, shadow: Shadow): number {
  return markFor(shadow, currentAccess(image));
}

function isUnordered(image: Image, access: Access | undefined): boolean {
  return access !== undefined && !covers(image.sync.clock, access);
}

function checkAgainst(image: Image, storage: Storage, cell: number, earlier: Participant, later: Participant): void {
  if (!(earlier.defines || later.defines) || (earlier.atomic && later.atomic)) return;
  if (!precedes(image.configuration, earlier, image.sync.clock)) reportRace(image, storage, cell, earlier, later);
}

/** The full comparison; `noteRead` and `noteWrite` come here only when their quick tests are not enough. */
function checkCell(image: Image, storage: Storage, cell: number, later: Participant): void {
  for (const earlier of rememberedAt(storage.shadow as Shadow, cell))
    checkAgainst(image, storage, cell, earlier, later);
}

function keepOtherRead(image: Image, shadow: Shadow, cell: number, read: Access): void {
  shadow.otherReads ??= new Map();
  const others = shadow.otherReads.get(cell) ?? [];
  shadow.otherReads.set(cell, [
    ...others.filter((other) => other.image !== read.image && isUnordered(image, other)),
    read,
  ]);
}

function begin(image: Image, storage: Storage, offset: number, count: number, kind: AccessKind): number {
  const defines = kind === 'write' || kind === 'atomic write';
  image.configuration.engine.observe?.(image, storage, offset, count, kind);
  const shadow = storage.shadow as Shadow;
  const { touched, end } = shadow;
  shadow.digest = undefined;
  if (touched !== undefined) {
    for (let page = offset >> PAGE_BITS; page <= (offset + count - 1) >> PAGE_BITS; page++) touched[page] = 1;
  }
  if (end) checkAgainst(image, storage, offset, ordinary(end, true), ordinary(currentAccess(image), defines));
  if (storage.loans !== undefined) noteAccessOnLoan(image, storage, offset, count, defines);
  return currentMark(image, shadow);
}

export function noteRead(image: Image, storage: Storage, offset: number, count: number): void {
  const mark = begin(image, storage, offset, count, 'read');
  const shadow = storage.shadow as Shadow;
  const { marks, accesses, atomics } = shadow;
  for (let cell = offset; cell < offset + count; cell++) {
    if (marks[2 * cell + 1] === mark) continue;
    const read = accesses[marks[2 * cell + 1]];
    if (isUnordered(image, accesses[marks[2 * cell]]) || atomics?.has(cell) === true) {
      checkCell(image, storage, cell, ordinary(currentAccess(image), false));
    }
    if (isUnordered(image, read)) keepOtherRead(image, shadow, cell, read as Access);
    marks[2 * cell + 1] = mark;
  }
}

function isPlainInSegment({ index, sync }: Image, access: Access | undefined): boolean {
  return access?.image === index && access.segment === sync.clock[index] && !access.notifies;
}

export function noteWrite(image: Image, storage: Storage, offset: number, count: number): void {
  const mark = begin(image, storage, offset, count, 'write');
  const shadow = storage.shadow as Shadow;
  const { marks, accesses, otherReads, atomics } = shadow;
  image.sync.sharedWrites++;
  const notifies = currentAccess(image).notifies === true;
  if (storage.image !== image.index) {
    image.sync.effects++;
    (image.sync.definedElsewhere ??= new Set()).add(storage);
  }
  for (let cell = offset; cell < offset + count; cell++) {
    const unordered =
      isUnordered(image, accesses[marks[2 * cell]]) || isUnordered(image, accesses[marks[2 * cell + 1]]);
    if (unordered || otherReads?.has(cell) === true || atomics?.has(cell) === true) {
      checkCell(image, storage, cell, ordinary(currentAccess(image), true));
      otherReads?.delete(cell);
      atomics?.delete(cell);
    }
    // NOTIFY WAIT orders this definition alone, so it does not stand for the segment's other accesses.
    if (notifies && isPlainInSegment(image, accesses[marks[2 * cell]])) continue;
    marks[2 * cell] = mark;
    if (!notifies || !isPlainInSegment(image, accesses[marks[2 * cell + 1]])) marks[2 * cell + 1] = 0;
  }
  if (otherReads?.size === 0) shadow.otherReads = undefined;
}

export function noteAtomic(image: Image, storage: Storage, cell: number, defines: boolean): void {
  const { shadow } = storage;
  if (shadow === undefined) return;
  begin(image, storage, cell, 1, defines ? 'atomic write' : 'atomic read');
  const latest: Participant = { access: currentAccess(image), defines, atomic: true };
  checkCell(image, storage, cell, latest);
  shadow.atomics ??= new Map();
  const others = (shadow.atomics.get(cell) ?? []).filter(
    (other) => other.access.image !== image.index || other.defines !== defines,
  );
  shadow.atomics.set(cell, [...others, latest]);
}

/** To another image, the end of a storage is a definition of all of it. */
export function noteEnd(image: Image, storage: Storage): void {
  const shadow = storage.shadow as Shadow;
  const { marks, accesses, otherReads, atomics } = shadow;
  const end = ordinary((shadow.end = currentAccess(image)), true);
  image.sync.sharedWrites++;
  image.configuration.engine.observe?.(image, storage, 0, storage.cells, 'write');
  if (accesses.some((access) => isUnordered(image, access))) {
    forEachTouched(shadow, (from, to) => {
      for (let cell = from; cell < to; cell++) {
        if (marks[2 * cell] !== 0 || marks[2 * cell + 1] !== 0) checkCell(image, storage, cell, end);
      }
    });
  } else {
    for (const cell of [...(otherReads?.keys() ?? []), ...(atomics?.keys() ?? [])])
      checkCell(image, storage, cell, end);
  }
  storage.shadow = { ...newShadow(0, shadow.serial), end: shadow.end };
}
