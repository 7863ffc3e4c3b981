// The fast path's way into race detection. It records an access as races.ts does, or declines if the access might be part
// of a finding. A recorder serves one storage while one region runs, and so within one segment.
import type { Instruction } from '../../core/instructions.js';
import { PAGE_BITS, rememberedAt, type Shadow } from '../state/accesses.js';
import type { Clock } from '../state/clocks.js';
import type { Image } from '../state/configuration.js';
import { covers } from '../state/segments.js';
import type { Storage } from '../state/store.js';
import { currentMark, noteRead, noteWrite } from './races.js';

/** The references, or the definitions, that one statement makes. */
export interface Site {
  readonly instruction: Instruction;
  readonly defines: boolean;
}

class Recorder {
  private readonly shadow: Shadow;
  private readonly clock: Clock;
  /** By site, once an access there needs nothing but its mark; else 0. */
  private readonly marks: number[];
  /** Two marks that are known to precede this segment, or to be its own. */
  private orderedWrite = 0;
  private orderedRead = 0;

  constructor(
    private readonly image: Image,
    readonly storage: Storage,
    private readonly sites: readonly Site[],
  ) {
    this.shadow = storage.shadow as Shadow;
    this.clock = image.sync.clock;
    this.marks = sites.map(() => 0);
  }

  read(site: number, cell: number): boolean {
    const mark = this.marks[site];
    const { marks } = this.shadow;
    if (mark !== 0 && marks[2 * cell + 1] === mark) return true;
    if (mark === 0 || !this.isPlain(cell)) return this.byRule(site, cell);
    marks[2 * cell + 1] = mark;
    return true;
  }

  write(site: number, cell: number): boolean {
    const mark = this.marks[site];
    const { marks, otherReads } = this.shadow;
    if (mark === 0 || !this.isPlain(cell) || otherReads?.has(cell) === true) return this.byRule(site, cell);
    marks[2 * cell] = mark;
    marks[2 * cell + 1] = 0;
    return true;
  }

  /** For `count` elements of so many cells each, `stride` apart. */
  run(site: number, offset: number, stride: number, count: number, cells: number): boolean {
    if (stride === cells && count > 1) return this.run(site, offset, 0, 1, count * cells);
    const { defines } = this.sites[site];
    for (let first = offset, left = count; left > 0; left--, first += stride) {
      for (let cell = first; cell < first + cells; cell++)
        if (!(defines ? this.write(site, cell) : this.read(site, cell))) return false;
    }
    return true;
  }

  /** Whether the cell's record holds only accesses that precede this segment. Its page is marked as touched. */
  private isPlain(cell: number): boolean {
    const { marks, atomics, touched } = this.shadow;
    const write = marks[2 * cell];
    const read = marks[2 * cell + 1];
    if ((write !== this.orderedWrite || read !== this.orderedRead) && !this.areOrdered(write, read)) return false;
    if (touched !== undefined) touched[cell >> PAGE_BITS] = 1;
    return atomics === undefined || !atomics.has(cell);
  }

  private areOrdered(write: number, read: number): boolean {
    const { accesses } = this.shadow;
    const first = accesses[write];
    const second = accesses[read];
    if ((first && !covers(this.clock, first)) || (second && !covers(this.clock, second))) return false;
    this.orderedWrite = write;
    this.orderedRead = read;
    return true;
  }

  private byRule(site: number, cell: number): boolean {
    const { image, storage, shadow, clock } = this;
    const { instruction, defines } = this.sites[site];
    const isRecent = storage.loans?.every(
      (loan) => loan.image === image.index && loan.entered[loan.image] === clock[loan.image],
    );
    if (isRecent === false || shadow.end) return false;
    if (rememberedAt(shadow, cell).some((other) => (defines || other.defines) && !covers(clock, other.access)))
      return false;
    // To find a free mark, the table may be swept of those that no cell uses.
    if (shadow.free.length === 0) this.forget();
    image.instruction = instruction;
    (defines ? noteWrite : noteRead)(image, storage, cell, 1);
    const hasWatcher = image.configuration.engine.observe || (defines && storage.loans?.some((loan) => !loan.defined));
    if (!hasWatcher) this.marks[site] = currentMark(image, shadow);
    return true;
  }

  private forget(): void {
    this.marks.fill(0);
    this.orderedWrite = this.orderedRead = 0;
  }
}

export class Recorders {
  private all: Map<Storage, Recorder> | undefined;
  private latest: Recorder | undefined;

  constructor(
    private readonly image: Image,
    private readonly sites: readonly Site[],
  ) {}

  /** Undefined if no other image can reach the storage. */
  of(storage: Storage): Recorder | undefined {
    if (storage.shadow === undefined) return undefined;
    if (this.latest?.storage === storage) return this.latest;
    this.latest = this.all?.get(storage);
    if (this.latest === undefined)
      (this.all ??= new Map()).set(storage, (this.latest = new Recorder(this.image, storage, this.sites)));
    return this.latest;
  }
}
