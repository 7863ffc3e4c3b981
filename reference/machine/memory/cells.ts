// Every reference to a cell and every definition of one passes through here.
import { Violation } from '../../library/faults.js';
import { noteInIteration } from '../monitors/iterations.js';
import { noteRead, noteWrite } from '../monitors/races.js';
import type { Shadow } from '../state/accesses.js';
import type { Image } from '../state/configuration.js';
import { report } from '../state/frames.js';
import { describeCell, nameOf, subjectAt } from '../state/naming.js';
import { expose, setLink, type Link, type Reference, type Storage } from '../state/store.js';
import { undefineOverlaps } from './overlaps.js';

/** If not, `reading` and `writing` have nothing to do. */
export function isWatched(image: Image, storage: Storage): boolean {
  return (
    storage.shadow !== undefined || image.iterations !== undefined || !storage.live || storage.overlaps !== undefined
  );
}

/** Like `isWatched`, before cells are defined in place. */
export function openForWriting(image: Image, storage: Storage): boolean {
  storage.digest = undefined;
  return isWatched(image, storage);
}

/** The marks of the cells, where a mark is all that `reading` leaves. */
export function recordedMarks(image: Image, storage: Storage): Shadow['marks'] | undefined {
  return image.iterations === undefined ? storage.shadow?.marks : undefined;
}

export function reading(image: Image, storage: Storage, offset: number, count: number): void {
  if (storage.shadow !== undefined) noteRead(image, storage, offset, count);
  if (image.iterations !== undefined) noteInIteration(image, storage, offset, count, false);
}

export function writing(image: Image, storage: Storage, offset: number, count: number): void {
  storage.digest = undefined;
  if (storage.shadow !== undefined) noteWrite(image, storage, offset, count);
  if (!storage.live) throw ceasedToExist(storage);
  if (storage.overlaps !== undefined) undefineOverlaps(image, storage, offset, count);
  if (storage.pinned !== undefined) notePinnedWrite(image, storage, offset, count);
  if (image.iterations !== undefined) noteInIteration(image, storage, offset, count, true);
}

export function notePinnedWrite(image: Image, storage: Storage, offset: number, count: number): void {
  const pin = storage.pinned?.find(({ cell }) => cell >= offset && cell < offset + count);
  if (pin === undefined) return;
  report(image, 'team', () => {
    const message = `${describeCell(storage, pin.cell)} is changed inside the CHANGE TEAM construct that names it`;
    const places = [
      { span: image.instruction.span, image: image.index, note: 'changes it' },
      { span: pin.by.span, image: storage.image, note: 'names it' },
    ];
    return new Violation(message, '11.1.5.2', 'use another team variable inside the construct', { places });
  });
}

export function ceasedToExist({ name }: Storage): Violation {
  return new Violation(`${name} is used after it was deallocated or its scope ended`, '19.5.2.5');
}

/** Undefined for a pointer whose association status is undefined. */
export function readLink(image: Image, { storage, offset }: Reference): Link | undefined {
  reading(image, storage, offset, 1);
  return storage.defined[offset] === 1 ? (storage.links?.[offset] ?? null) : undefined;
}

export function writeLink(image: Image, { storage, offset }: Reference, link: Link | undefined): void {
  writing(image, storage, offset, 1);
  setLink(storage, offset, link ?? null);
  if (link === undefined) storage.defined[offset] = 0;
  if (storage.shadow !== undefined && link && 'storage' in link) expose(image, link.storage);
}

/** What an allocatable or data pointer holds. */
export function linkAt(image: Image, descriptor: Reference): Reference | null {
  const link = readLink(image, descriptor) as Reference | null | undefined;
  if (link === null || link?.storage.live) return link;
  throw lostTarget(image, descriptor, link === undefined);
}

function lostTarget(image: Image, descriptor: Reference, neverHadOne: boolean): Violation {
  const subject = subjectAt(descriptor.storage, descriptor.offset, image.instruction.span);
  const name = nameOf(descriptor);
  if (neverHadOne) {
    const hint = 'nullify it or give it a target first';
    return new Violation(`the association status of the pointer ${name} is undefined`, '19.5.2.5', hint, { subject });
  }
  return new Violation(`the target of the pointer ${name} was deallocated, or its scope ended`, '19.5.2.5', '', {
    subject,
  });
}
