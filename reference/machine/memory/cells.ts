// Every reference to a cell and every definition of one passes through here.
import { Violation } from '../../library/faults.js';
import { noteIterationRead, noteIterationWrite } from '../monitors/iterations.js';
import { noteRead, noteWrite } from '../monitors/races.js';
import type { Shadow } from '../state/accesses.js';
import type { Image } from '../state/configuration.js';
import { describeCell, nameOf } from '../state/naming.js';
import { expose, setLink, type Link, type Reference, type Storage } from '../state/store.js';

/** If not, `reading` and `writing` have nothing to do. */
export function isWatched(image: Image, storage: Storage): boolean {
  return storage.shadow !== undefined || image.iterations !== undefined || !storage.live;
}

/** The latest reference to each cell, where that is all that `reading` keeps. */
export function recordedReads(image: Image, storage: Storage): Shadow['reads'] | undefined {
  return image.iterations === undefined ? storage.shadow?.reads : undefined;
}

export function reading(image: Image, storage: Storage, offset: number, count: number): void {
  if (storage.shadow !== undefined) noteRead(image, storage, offset, count);
  if (image.iterations !== undefined) noteIterationRead(image.iterations, storage, offset, count);
}

export function writing(image: Image, storage: Storage, offset: number, count: number): void {
  if (!storage.live) throw ceasedToExist(storage);
  if (storage.shadow !== undefined) noteWrite(image, storage, offset, count);
  if (image.iterations !== undefined) noteIterationWrite(image.iterations, storage, offset, count);
}

function ceasedToExist({ name }: Storage): Violation {
  return new Violation(`${name} is used after it was deallocated or its scope ended`, '19.5.2.5');
}

export function undefinedValue(image: Image, storage: Storage, cell: number): Violation {
  if (!storage.live) return ceasedToExist(storage);
  const place = storage.image === image.index ? '' : ` on image ${storage.image}`;
  const message = `${describeCell(storage, cell)}${place} is referenced while it is undefined`;
  return new Violation(message, '9.2', 'give it a value first');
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
  if (storage.shadow !== undefined && link && 'storage' in link) expose(link.storage);
}

/** What an allocatable or data pointer holds. */
export function linkAt(image: Image, descriptor: Reference): Reference | null {
  const link = readLink(image, descriptor) as Reference | null | undefined;
  if (link === null || link?.storage.live) return link;
  throw lostTarget(descriptor, link === undefined);
}

function lostTarget(descriptor: Reference, neverHadOne: boolean): Violation {
  const name = nameOf(descriptor);
  if (neverHadOne) {
    const hint = 'nullify it or give it a target first';
    return new Violation(`the association status of the pointer ${name} is undefined`, '19.5.2.5', hint);
  }
  return new Violation(`the target of the pointer ${name} was deallocated, or its scope ended`, '19.5.2.5');
}
