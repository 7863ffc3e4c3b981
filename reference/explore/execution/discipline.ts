// Which image took which job, or held a lock last, keeps states apart only because a later access might race with what
// that image did. Most variables cannot have such a race: between two SYNC ALLs, each cell is used under one lock, or
// only read, or only as an atom, or within a single move. For those it is enough to remember how a cell has been used,
// and not by whom or when (after Eraser, by Savage and others, 1997).
//
// So a search may assume that every variable is orderly in this way, and check the assumption as it goes. A variable
// that breaks it is compared exactly from then on, and a search that has relied on it must begin again.
import type { AccessKind, Image } from '../../machine/state/configuration.js';
import type { Storage } from '../../machine/state/store.js';
import { isRunning, type Execution, type Use, type Uses } from './execution.js';
import { Hash } from './hash.js';

const BITS: Readonly<Record<AccessKind, number>> = { read: 1, write: 2, 'atomic read': 4, 'atomic write': 8 };
const ORDINARY = BITS.read | BITS.write;
const DEFINING = BITS.write | BITS['atomic write'];
/** A variable with more cells in use, or more ranges in one move, is compared exactly. */
const MOST_CELLS = 2048;

interface Range extends Use {
  readonly image: number;
  readonly segment: number;
  readonly barriers: number;
  readonly from: number;
  to: number;
}

const keyOf = ({ image, shadow }: Storage): string => `${image}:${shadow?.serial}`;

function mayRace(earlier: Use, { kinds, locks }: Use): boolean {
  const rivals = (kinds & DEFINING ? ~0 : DEFINING) & (kinds & ORDINARY ? ~0 : ORDINARY);
  return (earlier.kinds & rivals) !== 0 && !locks.some((lock) => earlier.locks.includes(lock));
}

function combined(earlier: Use | undefined, { kinds, locks }: Use): Use {
  if (earlier === undefined) return { kinds, locks };
  const common = earlier.locks.filter((lock) => locks.includes(lock));
  const isSame = (earlier.kinds | kinds) === earlier.kinds && common.length === earlier.locks.length;
  return isSame ? earlier : { kinds: earlier.kinds | kinds, locks: common };
}

function withRanges(uses: Uses | undefined, ranges: readonly Range[]): Uses | undefined {
  let changed: Map<number, Use> | undefined;
  for (const range of ranges) {
    for (let cell = range.from; cell < range.to; cell++) {
      const earlier = (changed ?? uses?.cells)?.get(cell);
      const use = combined(earlier, range);
      if (use !== earlier) (changed ??= new Map(uses?.cells)).set(cell, use);
    }
  }
  if (changed === undefined) return uses;
  const hash = new Hash();
  changed.forEach(({ kinds, locks }, cell) => hash.include(new Hash().word(cell).word(kinds).text(locks.join())));
  return { cells: changed, hash, areAtomic: [...changed.values()].every(({ kinds }) => (kinds & ORDINARY) === 0) };
}

function locksOf(image: Image): string[] {
  const held: string[] = [];
  for (const { holder, resource } of image.configuration.sync.locks.values()) if (holder === image) held.push(resource);
  return held.sort();
}

export class Discipline {
  /** A variable that the search has relied on has turned out to be unruly. */
  isRefuted = false;
  /** What a failure undefines depends on who did what, so no variable is orderly. */
  isHopeless = false;
  private readonly unruly = new Set<string>();
  private readonly reliedOn = new Set<string>();
  /** The accesses of the current move. */
  private readonly pending = new Map<string, Range[]>();

  isOrderly(storage: Storage): boolean {
    return !this.unruly.has(keyOf(storage));
  }

  usesOf({ usage }: Execution, storage: Storage): Uses | undefined {
    return usage?.byStorage.get(keyOf(storage));
  }

  observe(image: Image, storage: Storage, from: number, count: number, kind: AccessKind): void {
    const key = keyOf(storage);
    if (this.unruly.has(key) || image.configuration.isRehearsal) return;
    const ranges = this.pending.get(key) ?? [];
    if (storage.loans !== undefined || ranges.length > MOST_CELLS) return this.distrust(key);
    const [kinds, segment, to] = [BITS[kind], image.sync.clock[image.index], from + count];
    const adjacent = ranges.slice(-2).find((range) => {
      const isAlike = range.kinds === kinds && range.image === image.index && range.segment === segment;
      return isAlike && range.from <= from && from <= range.to;
    });
    if (adjacent) return void (adjacent.to = Math.max(adjacent.to, to));
    const { barriers } = image.configuration.sync;
    ranges.push({ image: image.index, segment, barriers, from, to, kinds, locks: locksOf(image) });
    this.pending.set(key, ranges);
  }

  /** Ends a move. Whether two accesses of one move race does not depend on the past, so they are not compared. */
  commit(execution: Execution): void {
    const { usage, configuration } = execution;
    if (usage === undefined) return;
    const { barriers } = configuration.sync;
    const running = configuration.images.filter((image) => isRunning(execution, image));
    const isOpen = ({ image, segment }: Range): boolean =>
      running.some(({ index, sync }) => index !== image && sync.clock[image] < segment);
    let changed = barriers === usage.barriers ? undefined : new Map<string, Uses>();
    for (const [key, ranges] of this.pending) {
      const past = usage.byStorage.get(key);
      const open = ranges.filter(isOpen);
      const kept = barriers === usage.barriers ? past : undefined;
      const isLarge = open.reduce((cells, { from, to }) => cells + to - from, kept?.cells.size ?? 0) > MOST_CELLS;
      if (isLarge || (past && ranges.some((range) => range.barriers === usage.barriers && this.breaks(past, range))))
        this.distrust(key);
      const uses = this.unruly.has(key) ? undefined : withRanges(kept, open);
      if (uses === undefined || uses === kept) continue;
      (changed ??= new Map(usage.byStorage)).set(key, uses);
      this.reliedOn.add(key);
    }
    this.pending.clear();
    if (changed) execution.usage = { barriers, byStorage: changed };
    this.isHopeless ||= configuration.images.some(({ status }) => status === 'failed');
  }

  private breaks({ cells }: Uses, range: Range): boolean {
    for (const [cell, use] of cells) if (cell >= range.from && cell < range.to && mayRace(use, range)) return true;
    return false;
  }

  private distrust(key: string): void {
    this.isRefuted ||= this.reliedOn.has(key) && !this.unruly.has(key);
    this.unruly.add(key);
  }
}
