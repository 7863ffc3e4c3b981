// What the vector clocks and the records of accesses mean for races that are still to come.
//
// A future access races with a remembered one unless the accessing image's clock covers it, and a clock can grow only
// by joining other clocks of the configuration. So all that matters is which remembered accesses each clock covers.
// An access that every other running image already follows is dropped. The rest of an image's segments are numbered
// afresh, with one number for those that no clock tells apart, and each clock entry is replaced by the number of the
// last segment that it covers.
import type { Access } from '../../machine/state/accesses.js';
import type { Clock } from '../../machine/state/clocks.js';
import type { Hash } from '../execution/hash.js';

export class Orderings {
  /** By image: the last segment that all the others follow. */
  private readonly floors: number[];
  /** By image: the segments of the accesses that count, in order. */
  private readonly segments: number[][];
  private readonly ranks: number[][] = [];
  private readonly clocks: Clock[] = [];

  constructor(images: number) {
    this.floors = new Array<number>(images + 1).fill(Infinity);
    this.segments = this.floors.map(() => []);
  }

  /** A clock against which accesses will be checked, and its image. These come first. */
  addObserver(clock: Clock, image: number): void {
    const { floors } = this;
    for (let other = 1; other < floors.length; other++)
      if (other !== image && clock[other] < floors[other]) floors[other] = clock[other];
    this.clocks.push(clock);
  }

  addClock(clock: Clock | undefined): void {
    if (clock !== undefined) this.clocks.push(clock);
  }

  counts({ image, segment }: Access): boolean {
    return segment > this.floors[image];
  }

  addAccess(access: Access): void {
    const segments = this.segments[access.image];
    if (this.counts(access) && !segments.includes(access.segment)) segments.push(access.segment);
  }

  /** `current` has each image's current segment, which differs from its others in that it can still grow. */
  close(current: (image: number) => number): void {
    this.segments.forEach((segments, image) => {
      const ranks = (this.ranks[image] = segments.map(() => 1));
      if (segments.length < 2) return;
      segments.sort((one, other) => one - other);
      const isLast = segments.map(() => false);
      const cut = (segment: number): void => {
        const last = this.lastCovered(image, segment);
        if (last >= 0) isLast[last] = true;
      };
      cut(current(image) - 1);
      for (const clock of this.clocks) cut(clock[image]);
      for (let at = 1; at < ranks.length; at++) ranks[at] = ranks[at - 1] + Number(isLast[at - 1]);
    });
  }

  rank(image: number, segment: number): number {
    const last = this.lastCovered(image, segment);
    return last < 0 ? 0 : this.ranks[image][last];
  }

  /** Tells whether the clock covers anything that counts. */
  hashClock(hash: Hash, clock: Clock | undefined): boolean {
    let covers = false;
    for (let image = 1; clock !== undefined && image < clock.length; image++) {
      const rank = this.rank(image, clock[image]);
      if (rank > 0) hash.word(image).word(rank);
      covers ||= rank > 0;
    }
    hash.word(0);
    return covers;
  }

  private lastCovered(image: number, segment: number): number {
    const segments = this.segments[image];
    let [low, high] = [0, segments.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (segments[middle] <= segment) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }
}
