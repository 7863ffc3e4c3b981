// What is remembered of the accesses to a storage that another image can reach. monitors/races.ts keeps it.
//
// A cell has two marks, for its last definition and its latest reference. A mark is a position in a short table of
// accesses, so the record takes four bytes for a cell, and nothing for pages that are never touched.
import type { Instruction } from '../../core/instructions.js';
import type { Variable } from '../../core/program.js';

/** All that one statement does in one segment. Never changed, so copies of a configuration share it. */
export interface Access {
  readonly image: number;
  readonly segment: number;
  readonly instruction: Instruction;
  /** It is an assignment with NOTIFY=. */
  readonly notifies?: boolean;
  /** Set if it stands for what a call does to the whole actual argument of this dummy. */
  readonly argument?: { readonly dummy: Variable; readonly how: 'intent-out' | 'defined' };
}

export interface Participant {
  readonly access: Access;
  readonly defines: boolean;
  readonly atomic: boolean;
}

export interface Shadow {
  /** Counts the storages that its image has shared, so it does not depend on the schedule. */
  readonly serial: number;
  /** For each cell, the definition and then the reference. 0 is none. */
  marks: Uint16Array | Uint32Array;
  readonly accesses: (Access | undefined)[];
  /** The positions in `accesses` that no cell uses. */
  free: number[];
  /** A cache, from the accesses of current segments to their marks. */
  positions: Map<Access, number> | undefined;
  /** 1 for each page of cells that has a mark; absent if there is only one page. */
  readonly touched: Uint8Array | undefined;
  /** Earlier references, by other images, that the latest does not follow. */
  otherReads: Map<number, readonly Access[]> | undefined;
  atomics: Map<number, readonly Participant[]> | undefined;
  /** The end of the storage's life, which is a definition of all of it. */
  end: Access | undefined;
  /** A cache for whoever compares configurations, dropped when a mark may change. */
  digest: readonly number[] | undefined;
}

export const PAGE_BITS = 10;

export function newShadow(cells: number, serial: number): Shadow {
  return {
    serial,
    marks: new Uint16Array(2 * cells),
    accesses: [undefined],
    free: [],
    positions: undefined,
    touched: cells > 1 << PAGE_BITS ? new Uint8Array((cells >> PAGE_BITS) + 1) : undefined,
    otherReads: undefined,
    atomics: undefined,
    end: undefined,
    digest: undefined,
  };
}

/** Visits the ranges of cells that may have a mark. */
export function forEachTouched({ marks, touched }: Shadow, visit: (from: number, to: number) => void): void {
  const cells = marks.length / 2;
  if (touched === undefined) return visit(0, cells);
  for (let page = 0; page < touched.length; page++) {
    if (touched[page] === 1) visit(page << PAGE_BITS, Math.min(cells, (page + 1) * (1 << PAGE_BITS)));
  }
}

const MOST_SHORT_MARKS = 2 ** 16;

/** Frees the marks that no cell uses, and makes enough more to pay for the next sweep. */
function sweep(shadow: Shadow, least: number): void {
  const { accesses, marks } = shadow;
  const used = new Uint8Array(accesses.length);
  shadow.free = [];
  let cells = 0;
  forEachTouched(shadow, (from, to) => {
    cells += to - from;
    for (let at = 2 * from; at < 2 * to; at++) used[marks[at]] = 1;
  });
  for (let mark = 1; mark < used.length; mark++) {
    if (used[mark] === 1) continue;
    shadow.positions?.delete(accesses[mark] as Access);
    accesses[mark] = undefined;
    shadow.free.push(mark);
  }
  const live = used.length - shadow.free.length;
  const wanted = Math.max(live + 5 + least, Math.min(cells >> 3, MOST_SHORT_MARKS / 4));
  while (shadow.free.length < wanted) shadow.free.push(accesses.push(undefined) - 1);
  if (accesses.length > MOST_SHORT_MARKS && marks instanceof Uint16Array) shadow.marks = Uint32Array.from(marks);
}

/** After this, so many marks can be taken without a sweep. */
export function reserveMarks(shadow: Shadow, count: number): void {
  if (shadow.free.length < count) sweep(shadow, count);
}

export function markFor(shadow: Shadow, access: Access): number {
  const positions = (shadow.positions ??= new Map());
  let mark = positions.get(access);
  if (mark === undefined) {
    reserveMarks(shadow, 1);
    mark = shadow.free.pop() as number;
    shadow.accesses[mark] = access;
    positions.set(access, mark);
  }
  return mark;
}

export function rememberedAt({ marks, accesses, otherReads, atomics }: Shadow, cell: number): Participant[] {
  const [write, read] = [accesses[marks[2 * cell]], accesses[marks[2 * cell + 1]]];
  const remembered: Participant[] = write ? [ordinary(write, true)] : [];
  if (read) remembered.push(ordinary(read, false));
  for (const access of otherReads?.get(cell) ?? []) remembered.push(ordinary(access, false));
  return remembered.concat(atomics?.get(cell) ?? []);
}

export const ordinary = (access: Access, defines: boolean): Participant => ({ access, defines, atomic: false });
