import { createHash } from 'node:crypto';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

export interface Random {
  /** Both ends are included. */
  integer(least: number, most: number): number;
  chance(probability: number): boolean;
  pick<Item>(items: readonly Item[]): Item;
  shuffled<Item>(items: readonly Item[]): Item[];
}

/** Each program has a stream of its own, so that it can be made without those before it. */
export function randomFor(seed: number, index: number): Random {
  const stream = xoroshiro128plus(createHash('sha256').update(`${seed}/${index}`).digest().readInt32LE());
  // The generator's first values follow its seed closely.
  stream.jump();
  const integer = (least: number, most: number): number => uniformInt(stream, least, most);
  return {
    integer,
    chance: (probability) => integer(0, 999) < probability * 1000,
    pick: (items) => items[integer(0, items.length - 1)],
    shuffled(items) {
      const left = [...items];
      return items.map(() => left.splice(integer(0, left.length - 1), 1)[0]);
    },
  };
}
