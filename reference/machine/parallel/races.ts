// Race detection (11.6.2). Each cell that another image can reach remembers its last definition and, per image, the
// last reference since. A new access races with a remembered one unless the accessing image's clock covers that
// segment. Atomic accesses never race with each other, only with ordinary ones.
//
// It sees one execution: an access that this schedule did not perform is the search's business.
import type { Span } from '../../diagnostics.js';
import type { Image } from '../configuration.js';
import type { Storage } from '../store.js';

export interface Access {
  readonly image: number;
  readonly segment: number;
  readonly span: Span;
}

export interface Participant {
  readonly access: Access;
  readonly defines: boolean;
  readonly atomic: boolean;
}

export interface Shadow {
  readonly writes: (Access | undefined)[];
  /** The latest reference. */
  readonly reads: (Access | undefined)[];
  /** Earlier references, by other images, that the latest does not follow. */
  otherReads: Map<number, Access[]> | undefined;
  atomics: Map<number, Participant[]> | undefined;
}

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

export function newShadow(cells: number): Shadow {
  const empty = (): (Access | undefined)[] => new Array<Access | undefined>(cells).fill(undefined);
  return { writes: empty(), reads: empty(), otherReads: undefined, atomics: undefined };
}

/** One record serves every access that a statement makes in a segment. */
function currentAccess(image: Image): Access {
  const { sync } = image;
  const { span } = image.instruction;
  if (sync.access?.span !== span) sync.access = { image: image.index, segment: sync.clock[image.index], span };
  return sync.access;
}

function follows(image: Image, access: Access): boolean {
  return access.segment <= image.sync.clock[access.image];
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

export function noteRead(image: Image, storage: Storage, offset: number, count: number): void {
  const { shadow } = storage;
  if (shadow === undefined) return;
  const access = currentAccess(image);
  const { writes, reads } = shadow;
  for (let cell = offset; cell < offset + count; cell++) {
    const read = reads[cell];
    if (read === access) continue;
    const write = writes[cell];
    if ((write !== undefined && !follows(image, write)) || shadow.atomics?.has(cell)) {
      checkCell(image, storage, shadow, cell, ordinary(access, false));
    }
    if (read !== undefined && !follows(image, read)) keepOtherRead(image, shadow, cell, read);
    reads[cell] = access;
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
    const read = reads[cell];
    const write = writes[cell];
    const unordered = (write !== undefined && !follows(image, write)) || (read !== undefined && !follows(image, read));
    if (unordered || otherReads?.has(cell) || atomics?.has(cell)) {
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
