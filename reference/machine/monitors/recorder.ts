// The fast path's way into the monitors. It records an access as they do, or declines if the access might be part of a
// finding. A recorder serves one storage while one region runs, and so within one segment.
import type { Instruction } from '../../core/instructions.js';
import { PAGE_BITS, rememberedAt, reserveMarks, type Shadow } from '../state/accesses.js';
import type { Image } from '../state/configuration.js';
import { covers } from '../state/segments.js';
import type { Storage } from '../state/store.js';
import { watchesOf, type Watch } from './iterations.js';
import { currentMark, noteRead, noteWrite } from './races.js';

/** The references, or the definitions, that one statement makes. */
export interface Site {
  readonly instruction: Instruction;
  readonly defines: boolean;
}

/** A cell's two short marks are handled as one word, in which the reference's lies so many bits up. */
const READ_SHIFT = new Uint8Array(new Uint16Array([1]).buffer)[0] * 16;
const WRITE_SHIFT = 16 - READ_SHIFT;
const READ_BITS = 0xffff << READ_SHIFT;

/** No cell has this word. */
export const NO_WORD = -1;

class RaceRecorder {
  readonly words: Int32Array;
  /** What the latest access did to its cell's word, if an access at that site would do just the same to any such word. */
  before = NO_WORD;
  after = NO_WORD;
  private wasPlain = false;
  private readonly shadow: Shadow;
  /** By site, its mark in place in a word, once an access there needs nothing more; else 0. */
  private readonly marks: number[];

  constructor(
    private readonly image: Image,
    private readonly storage: Storage,
    private readonly sites: readonly Site[],
  ) {
    this.shadow = storage.shadow as Shadow;
    // No mark may change its meaning while the region runs.
    reserveMarks(this.shadow, sites.length);
    this.words = new Int32Array(this.shadow.marks.buffer, this.shadow.marks.byteOffset, storage.cells);
    this.marks = sites.map(() => 0);
  }

  access(site: number, cell: number): boolean {
    const { accesses, atomics, otherReads, touched } = this.shadow;
    const { clock } = this.image.sync;
    const mark = this.marks[site];
    const word = this.words[cell];
    if (mark === 0) return this.byRule(site, cell);
    const write = accesses[(word >>> WRITE_SHIFT) & 0xffff];
    const read = accesses[(word >>> READ_SHIFT) & 0xffff];
    if ((write && !covers(clock, write)) || (read && !covers(clock, read))) return this.byRule(site, cell);
    const { defines } = this.sites[site];
    if (atomics?.has(cell) || (defines && otherReads?.has(cell))) return this.byRule(site, cell);
    if (touched !== undefined) touched[cell >> PAGE_BITS] = 1;
    const after = (this.words[cell] = defines ? mark : (word & ~READ_BITS) | mark);
    const isAll = atomics === undefined && !(defines && otherReads !== undefined);
    this.before = isAll && word !== 0 ? word : NO_WORD;
    this.after = isAll ? after : NO_WORD;
    return (this.wasPlain = true);
  }

  /** For `count` elements of so many cells each, `stride` apart. */
  run(site: number, offset: number, stride: number, count: number, cells: number): boolean {
    if (stride === cells) return this.range(site, offset, offset + count * cells);
    for (let first = offset, left = count; left > 0; left--, first += stride)
      if (!this.range(site, first, first + cells)) return false;
    return true;
  }

  /** Neighbours mostly have the same record, so what one cell comes to serves for those after it in its page. */
  private range(site: number, from: number, to: number): boolean {
    const { words, shadow } = this;
    for (let cell = from; cell < to;) {
      const before = words[cell];
      if (!this.access(site, cell)) return false;
      const after = words[cell++];
      if (!this.wasPlain || shadow.atomics !== undefined) continue;
      const end = Math.min(to, (((cell - 1) >> PAGE_BITS) + 1) << PAGE_BITS);
      const otherReads = this.sites[site].defines ? shadow.otherReads : undefined;
      while (cell < end && words[cell] === before && otherReads?.has(cell) !== true) words[cell++] = after;
    }
    return true;
  }

  private byRule(site: number, cell: number): boolean {
    const { image, storage, shadow } = this;
    const { clock } = image.sync;
    const { instruction, defines } = this.sites[site];
    const isRecent = storage.loans?.every(
      (loan) => loan.image === image.index && loan.entered[loan.image] === clock[loan.image],
    );
    if (isRecent === false || shadow.end) return false;
    // A reference beside another image's is no race, but the first to be kept changes what a definition must look at.
    const mayKeep = !defines && shadow.otherReads !== undefined;
    if (rememberedAt(shadow, cell).some((other) => !(mayKeep && !other.defines) && !covers(clock, other.access)))
      return false;
    image.instruction = instruction;
    (defines ? noteWrite : noteRead)(image, storage, cell, 1);
    const hasWatcher = image.configuration.engine.observe || (defines && storage.loans?.some((loan) => !loan.defined));
    if (!hasWatcher && shadow.accesses.length < 0xffff)
      this.marks[site] = currentMark(image, shadow) << (defines ? WRITE_SHIFT : READ_SHIFT);
    this.before = this.after = NO_WORD;
    this.wasPlain = false;
    return true;
  }
}

/** Within DO CONCURRENT. */
class IterationRecorder {
  constructor(
    private readonly watches: readonly Watch[],
    private readonly races: RaceRecorder | undefined,
    private readonly sites: readonly Site[],
  ) {}

  access(site: number, cell: number): boolean {
    const { watches, races } = this;
    const { defines } = this.sites[site];
    for (let at = 0; at < watches.length; at++) if (watches[at].objects(cell, defines)) return false;
    if (races !== undefined && !races.access(site, cell)) return false;
    for (let at = 0; at < watches.length; at++) watches[at].note(cell, defines);
    return true;
  }

  run(site: number, offset: number, stride: number, count: number, cells: number): boolean {
    for (let first = offset, left = count; left > 0; left--, first += stride)
      for (let cell = first; cell < first + cells; cell++) if (!this.access(site, cell)) return false;
    return true;
  }
}

type Recorder = RaceRecorder | IterationRecorder;

export class Recorders {
  private all: Map<Storage, Recorder | undefined> | undefined;

  constructor(
    private readonly image: Image,
    private readonly sites: readonly Site[],
  ) {}

  /** Undefined if nothing watches the storage. */
  of(storage: Storage): Recorder | undefined {
    if (storage.shadow === undefined && this.image.iterations === undefined) return undefined;
    const all = (this.all ??= new Map());
    if (!all.has(storage)) all.set(storage, this.newRecorder(storage));
    return all.get(storage);
  }

  private newRecorder(storage: Storage): Recorder | undefined {
    const { image, sites } = this;
    const races = storage.shadow && new RaceRecorder(image, storage, sites);
    const watches = watchesOf(image, storage);
    return watches.length > 0 ? new IterationRecorder(watches, races, sites) : races;
  }
}
