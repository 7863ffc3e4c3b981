// The future of a state: the competing operations that any execution from there performs or waits at.
//
// A move has to be tried after another image's operation only if that operation is in its future, conflicts with it,
// and does not follow it in segment order. Futures are built from the ends of executions backwards. A state that has
// been searched keeps its future, so that a second path to it learns the same without searching it again.
//
// Two posts to one event conflict only if a wait consumes one of them and not the other. So a future also says where
// its waits will cut the posts that are already queued; once a cut lies between a post and the move that is being
// looked at, the post counts as a plain write.
import type { Clock } from '../../machine/state/clocks.js';
import { usesConflict, type Use } from '../../machine/state/competition.js';
import type { Contender } from '../execution/execution.js';
import type { Consumption } from '../execution/runner.js';

interface Operation {
  readonly image: number;
  use: Use;
  /** What all of its occurrences follow. */
  clock: Clock;
}

export interface PackedFuture {
  /** From `start` to `end`, pairs of an operation's number and the images whose past it follows, as bits. */
  readonly words: Int32Array;
  readonly start: number;
  readonly end: number;
  readonly cuts: readonly Consumption[] | 'anywhere' | undefined;
}

/** A failure conflicts with everything, so all failures go by one name. */
const FAILURE = 'failure';
const MOST_BITS = 31;
const WORDS_IN_CHUNK = 2 ** 14;

function meet(first: Clock, second: Clock): Clock {
  if (first === second) return first;
  for (let image = 1; image < first.length; image++) {
    if (second[image] < first[image]) return first.map((segment, at) => Math.min(segment, second[at]));
  }
  return first;
}

export class Future {
  size = 0;
  /** By resource. */
  readonly operations = new Map<string, Operation[]>();
  /** Each wait that is to come, with the number of posts now queued that it and the waits before it will leave. */
  cuts: Consumption[] | 'anywhere' = [];

  add(resource: string, image: number, use: Use, clock: Clock): void {
    const key = use === 'fail' ? FAILURE : resource;
    let operations = this.operations.get(key);
    if (operations === undefined) this.operations.set(key, (operations = []));
    for (const known of operations) {
      if (known.image === image && known.use === use) return void (known.clock = meet(known.clock, clock));
    }
    operations.push({ image, use, clock });
    this.size++;
  }

  addContender({ claims, image, clock }: Contender): void {
    for (const { resource, use } of claims) this.add(resource, image, use, clock);
  }

  addCuts(cuts: PackedFuture['cuts']): void {
    if (cuts === 'anywhere' || this.cuts === 'anywhere') return void (this.cuts = 'anywhere');
    for (const cut of cuts ?? []) {
      if (!this.cuts.some(({ resource, left }) => resource === cut.resource && left === cut.left)) this.cuts.push(cut);
    }
  }

  /** The two together; either may be used up. */
  joinedWith(other: Future | undefined): Future {
    if (other === undefined) return this;
    if (other.size > this.size) return other.joinedWith(this);
    other.operations.forEach((operations, resource) => {
      for (const { image, use, clock } of operations) this.add(resource, image, use, clock);
    });
    this.addCuts(other.cuts);
    return this;
  }

  /** Makes this the future of the state before a move, and tells of each image that could have gone before it. */
  precedeBy(move: Contender, reverse: (image: number) => void): void {
    const { image, claims, clock } = move;
    const consider = (operations: readonly Operation[] = [], conflicts: (use: Use) => boolean): void => {
      for (const other of operations) {
        if (other.image !== image && conflicts(other.use) && other.clock[image] < clock[image]) reverse(other.image);
      }
    };
    for (const { resource, use } of claims) {
      if (use === 'post') this.passPost(resource);
      if (use === 'fail') this.operations.forEach((operations) => consider(operations, (other) => other !== 'fail'));
      else
        consider(
          this.operations.get(resource),
          (other) => usesConflict(use, other) && !(use === 'post' && other === 'post'),
        );
      if (use !== 'fail') consider(this.operations.get(FAILURE), () => true);
    }
    this.addContender(move);
  }

  private passPost(resource: string): void {
    const { cuts } = this;
    if (cuts === 'anywhere' || cuts.some((cut) => cut.resource === resource && cut.left === 0)) {
      const posts = this.operations.get(resource) ?? [];
      this.operations.delete(resource);
      this.size -= posts.length;
      for (const { image, use, clock } of posts) this.add(resource, image, use === 'post' ? 'write' : use, clock);
    }
    if (cuts === 'anywhere') return;
    this.cuts = cuts.flatMap((cut) =>
      cut.resource !== resource ? [cut] : cut.left > 0 ? [{ resource, left: cut.left - 1 }] : [],
    );
  }
}

/** Keeps futures in a form that is small, and does not depend on the absolute values of clocks. */
export class FuturePacker {
  private words = new Int32Array(0);
  private used = 0;
  private readonly numbers = new Map<string, Partial<Record<Use, number[]>>>();
  private readonly operations: { resource: string; image: number; use: Use }[] = [];

  /** `clocks` are the images' clocks in the state whose future it is. Without them, it is known to follow nothing. */
  pack(future: Future, clocks: readonly Clock[] | undefined): PackedFuture {
    if (this.used + 2 * future.size > this.words.length) {
      [this.words, this.used] = [new Int32Array(Math.max(WORDS_IN_CHUNK, 2 * future.size)), 0];
    }
    const { words, used: start } = this;
    future.operations.forEach((list, resource) => {
      for (const { image, use, clock } of list) {
        let follows = 0;
        for (let other = 1; clocks && other <= Math.min(clocks.length, MOST_BITS); other++) {
          if (clock[other] >= clocks[other - 1][other]) follows |= 1 << (other - 1);
        }
        words[this.used++] = this.numberOf(resource, image, use);
        words[this.used++] = follows;
      }
    });
    const { cuts } = future;
    return {
      words,
      start,
      end: this.used,
      cuts: !clocks || cuts === 'anywhere' ? 'anywhere' : cuts.length > 0 ? cuts.slice() : undefined,
    };
  }

  unpack({ words, start, end, cuts }: PackedFuture, clocks: readonly Clock[]): Future {
    const future = new Future();
    for (let at = start; at < end; at += 2) {
      const [{ resource, image, use }, follows] = [this.operations[words[at]], words[at + 1]];
      const own = clocks[image - 1];
      const isKnown = (other: number): boolean =>
        other > 0 && other <= MOST_BITS && ((follows >> (other - 1)) & 1) === 1;
      const clock =
        follows === 1 << (image - 1)
          ? own
          : own.map((segment, other) => (isKnown(other) ? clocks[other - 1][other] : segment));
      future.add(resource, image, use, clock);
    }
    future.addCuts(cuts);
    return future;
  }

  private numberOf(resource: string, image: number, use: Use): number {
    let byUse = this.numbers.get(resource);
    if (byUse === undefined) this.numbers.set(resource, (byUse = {}));
    return ((byUse[use] ??= [])[image] ??= this.operations.push({ resource, image, use }) - 1);
  }
}
