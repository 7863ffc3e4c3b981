// Race detection (11.6.2). Each cell that another image can reach remembers its last definition and, per image, the
// last reference since. A new access races with a remembered one unless the accessing image's clock covers that
// segment. Atomic accesses never race with each other, only with ordinary ones.
//
// It sees one execution: an access that this schedule did not perform is the search's business.
import type { Access, Participant, Shadow } from '../state/accesses.js';
import type { Image } from '../state/configuration.js';
import type { Storage } from '../state/store.js';

export class Race extends Error {
  constructor(
    readonly storage: Storage,
    readonly offset: number,
    readonly earlier: Participant,
    readonly later: Participant,
  ) {
    super('race');
  }
}

/** One record serves every access that a statement makes in a segment. */
export function currentAccess(image: Image): Access {
  const { sync, index, instruction } = image;
  if (sync.access?.instruction === instruction) return sync.access;
  sync.access = sync.accesses.get(instruction);
  if (sync.access?.segment !== sync.clock[index]) {
    sync.access = { image: index, segment: sync.clock[index], instruction };
    sync.accesses.set(instruction, sync.access);
  }
  return sync.access;
}

function follows(image: Image, access: Access): boolean {
  return access.segment <= image.sync.clock[access.image];
}

function isUnordered(image: Image, access: Access | undefined): boolean {
  return access !== undefined && access.image !== image.index && !follows(image, access);
}

const ordinary = (access: Access, defines: boolean): Participant => ({ access, defines, atomic: false });

function checkAgainst(image: Image, storage: Storage, cell: number, earlier: Participant, later: Participant): void {
  if ((earlier.defines || later.defines) && !follows(image, earlier.access)) {
    throw new Race(storage, cell, earlier, later);
  }
}

/** The full comparison; `noteRead` and `noteWrite` come here only when their quick tests are not enough. */
function checkCell(image: Image, storage: Storage, shadow: Shadow, cell: number, later: Participant): void {
  const write = shadow.writes[cell];
  const read = shadow.reads[cell];
  const remembered = [
    ...(write ? [ordinary(write, true)] : []),
    ...[...(read ? [read] : []), ...(shadow.otherReads?.get(cell) ?? [])].map((access) => ordinary(access, false)),
    ...((later.atomic ? undefined : shadow.atomics?.get(cell)) ?? []),
  ];
  for (const earlier of remembered) checkAgainst(image, storage, cell, earlier, later);
}

function keepOtherRead(image: Image, shadow: Shadow, cell: number, read: Access): void {
  shadow.otherReads ??= new Map();
  const unordered = (shadow.otherReads.get(cell) ?? []).filter((other) => !follows(image, other));
  shadow.otherReads.set(cell, [...unordered.filter((other) => other.image !== read.image), read]);
}

function addRead(image: Image, storage: Storage, shadow: Shadow, cell: number, access: Access): void {
  const read = shadow.reads[cell];
  if (isUnordered(image, shadow.writes[cell]) || shadow.atomics?.has(cell)) {
    checkCell(image, storage, shadow, cell, ordinary(access, false));
  }
  if (isUnordered(image, read)) keepOtherRead(image, shadow, cell, read as Access);
  shadow.reads[cell] = access;
}

export function noteRead(image: Image, storage: Storage, offset: number, count: number): void {
  const { shadow } = storage;
  if (shadow === undefined) return;
  const access = currentAccess(image);
  for (let cell = offset; cell < offset + count; cell++) {
    if (shadow.reads[cell] !== access) addRead(image, storage, shadow, cell, access);
  }
}

export function noteWrite(image: Image, storage: Storage, offset: number, count: number): void {
  const { shadow } = storage;
  if (shadow === undefined) return;
  const access = currentAccess(image);
  const { writes, reads, otherReads, atomics } = shadow;
  image.sync.sharedWrites++;
  if (storage.image !== image.index) image.sync.effects++;
  for (let cell = offset; cell < offset + count; cell++) {
    const unordered = isUnordered(image, writes[cell]) || isUnordered(image, reads[cell]);
    if (unordered || otherReads?.has(cell) === true || atomics?.has(cell) === true) {
      checkCell(image, storage, shadow, cell, ordinary(access, true));
      otherReads?.delete(cell);
      atomics?.delete(cell);
    }
    writes[cell] = access;
    reads[cell] = undefined;
  }
  if (otherReads?.size === 0) shadow.otherReads = undefined;
}

export function noteAtomic(image: Image, storage: Storage, cell: number, defines: boolean): void {
  const { shadow } = storage;
  if (shadow === undefined) return;
  const latest: Participant = { access: currentAccess(image), defines, atomic: true };
  checkCell(image, storage, shadow, cell, latest);
  shadow.atomics ??= new Map();
  const others = (shadow.atomics.get(cell) ?? []).filter(
    (other) => other.access.image !== image.index || other.defines !== defines,
  );
  shadow.atomics.set(cell, [...others, latest]);
}
