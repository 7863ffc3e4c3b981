// Hashes the memory that images can reach. A storage is known by the order in which it is met, since each call makes
// its variables anew. Large storages keep their digests until they change.
import { forEachTouched, type Shadow } from '../../machine/state/accesses.js';
import type { Binding, Image } from '../../machine/state/configuration.js';
import { interfaceFields, isProgramText } from '../../machine/state/deep-copy.js';
import { causeAt, type Link, type Reference, type Storage } from '../../machine/state/store.js';
import type { Team } from '../../machine/state/teams.js';
import { Hash, type Digest } from '../execution/hash.js';

/** Storages with more cells than this keep a digest. */
const SMALL = 64;

/** Thrown when a changed storage is larger than the work that the caller can afford. */
export const tooDear = Symbol('too dear');

/** Gives each part of the program, and each name, a number of its own. */
export class Numbering {
  private readonly numbers = new Map<unknown, number>();

  of(thing: unknown): number {
    let number = this.numbers.get(thing);
    if (number === undefined) this.numbers.set(thing, (number = this.numbers.size + 1));
    return number;
  }
}

export class MemoryHasher {
  readonly storages: Storage[] = [];
  /** The work done, in cells. */
  work = 0;
  private readonly positions = new Map<Storage, number>();
  private visited = 0;

  constructor(
    private readonly numbering: Numbering,
    private readonly allowance: number,
  ) {}

  charge(cells: number): void {
    if (this.work + cells > this.allowance && cells > SMALL) throw tooDear;
    this.work += cells;
  }

  storage(hash: Hash, storage: Storage): void {
    let position = this.positions.get(storage);
    if (position === undefined) this.positions.set(storage, (position = this.storages.push(storage)));
    hash.word(position);
  }

  binding(hash: Hash, binding: Binding | Link): void {
    if (!binding) return void hash.word(binding === null ? -1 : -2);
    if ('procedure' in binding)
      return void hash.word(this.numbering.of(binding.procedure)).word(binding.host?.depth ?? 0);
    const { storage, offset, type, length, lower, shape, strides, scattered, cobounds, size, copyStrides } = binding;
    if (!storage.live && !storage.shadow) return void hash.word(-3);
    this.storage(hash, storage);
    hash
      .word(offset)
      .word(length)
      .word(type.base === 'derived' ? -this.numbering.of(type.definition) : type.kind * 256 + type.base.charCodeAt(1));
    if (shape.length > 0)
      hash
        .numbers(lower)
        .numbers(shape)
        .numbers(strides)
        .word(size ?? -1);
    if (scattered) hash.numbers(scattered);
    if (copyStrides) hash.numbers(copyStrides);
    if (cobounds)
      hash
        .numbers(cobounds.lower)
        .numbers(cobounds.extents)
        .word(cobounds.depth)
        .word(Number(cobounds.isAssociating === true));
  }

  /** Only whether the cells are defined, and why not. */
  definedness(hash: Hash, storage: Storage): void {
    if (storage.cells > SMALL) return this.storage(hash, storage);
    for (let cell = 0; cell < storage.defined.length; cell++) hash.word(this.markAt(storage, cell));
  }

  values(hash: Hash, storage: Storage): void {
    const { numbers, defined, integers } = storage;
    // An integer's bits may be those of a NaN, which the engine need not keep.
    const words =
      integers || numbers.length > SMALL
        ? new Int32Array(numbers.buffer, numbers.byteOffset, 2 * numbers.length)
        : undefined;
    for (let cell = 0; cell < defined.length; cell++) {
      if (defined[cell] !== 1) hash.word(this.markAt(storage, cell));
      else if (words)
        hash
          .word(1)
          .word(words[2 * cell])
          .word(words[2 * cell + 1]);
      else hash.word(1).number(numbers[cell]);
    }
  }

  /** The contents of all the storages that have been met, and of those that they lead to. */
  contents(hash: Hash): void {
    for (; this.visited < this.storages.length; this.visited++) {
      const storage = this.storages[this.visited];
      const { cells, shadow, links, pinned, counterparts } = storage;
      hash
        .word(cells)
        .word(shadow?.serial ?? -1)
        .word(Number(storage.live) + 2 * Number(storage.finalized) + 4 * storage.origin.length)
        .word(pinned?.length ?? 0);
      if (cells <= SMALL || !storage.live) {
        this.work += Math.min(cells, SMALL) + 8;
        this.values(hash, storage);
      } else {
        hash.numbers((storage.digest ??= this.digestOf(storage)));
      }
      if (!storage.live) continue;
      links?.forEach((link, cell) => this.binding(hash.word(cell), link));
      // An image that has ended keeps its coarrays.
      if (counterparts && counterparts.find(Boolean) === storage)
        for (const other of counterparts) if (other) this.storage(hash, other);
      if (counterparts) this.storage(hash, counterparts.find(Boolean) as Storage);
    }
  }

  /** Any plain data. `skipped` names the fields that are hashed elsewhere, or cannot matter. */
  data(hash: Hash, value: unknown, skipped: ReadonlySet<string>): void {
    this.work++;
    if (typeof value === 'number') return void hash.word(1).number(value);
    if (typeof value !== 'object' || value === null) return void hash.text(String(value));
    if (ArrayBuffer.isView(value)) {
      this.charge((value as Uint8Array).length);
      return void hash.numbers(value as Uint8Array);
    }
    if (Array.isArray(value) || value instanceof Map || value instanceof Set) {
      if (Array.isArray(value)) value.forEach((element, position) => this.data(hash.word(position), element, skipped));
      else for (const entry of value) this.data(hash, entry, skipped);
      return void hash.word(-1);
    }
    if ('strides' in value || ('procedure' in value && 'host' in value)) return this.binding(hash, value as Reference);
    if ('numbers' in value) return this.storage(hash, value as Storage);
    if ('statics' in value) return void hash.word((value as Image).index);
    if ('members' in value) return void hash.word((value as Team).id);
    if (isProgramText(value)) return void hash.word(this.numbering.of(value));
    for (const field in value) {
      const part = (value as Record<string, unknown>)[field];
      if (part !== undefined && !skipped.has(field) && !interfaceFields.has(field))
        this.data(hash.word(this.numbering.of(field)), part, skipped);
    }
    hash.word(-2);
  }

  private markAt(storage: Storage, cell: number): number {
    const mark = storage.defined[cell];
    const cause = mark > 1 ? causeAt(storage, cell) : undefined;
    return cause ? 2 * this.numbering.of(cause.instruction) + Number(cause.origin !== undefined) : mark;
  }

  private digestOf(storage: Storage): Digest {
    this.charge(storage.cells);
    const hash = new Hash();
    this.values(hash, storage);
    return hash.digest;
  }

  /** For each mark that is in use: the mark, and the sum of the hashes of the places where it stands. */
  marksOf(shadow: Shadow): readonly number[] {
    if (shadow.digest) return shadow.digest;
    const { marks } = shadow;
    const sums: number[] = [];
    const starts: number[] = [];
    forEachTouched(shadow, (from, to) => {
      this.charge(to - from);
      for (let at = 2 * from; at < 2 * to; at++) {
        const mark = marks[at];
        if (mark === 0) continue;
        const start = (starts[mark] ??= sums.push(mark, 0, 0, 0) - 4);
        const { a, b, c } = new Hash().word(at).word(0);
        sums[start + 1] = (sums[start + 1] + a) | 0;
        sums[start + 2] = (sums[start + 2] + b) | 0;
        sums[start + 3] = (sums[start + 3] + c) | 0;
      }
    });
    return (shadow.digest = sums);
  }
}
