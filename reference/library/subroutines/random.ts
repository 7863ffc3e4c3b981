// Random numbers. The seed that an image starts with is fixed, so that an execution can be repeated.
import { INTEGER, kindOf, REAL, type Value } from '../../core/types.js';
import { Violation } from '../faults.js';
import { elementsOf } from '../values.js';
import { defineEach, fill, type Definitions, type Output, type Surroundings } from './definition.js';

const SEED_SIZE = 4;

export function newSeed(image: number): number[] {
  return [0x2545f491, 0x1b873593 ^ Math.imul(image, 0x9e3779b9), 0x6a09e667, image];
}

/** A counter mixed into three words of state, so that no seed is a bad one. */
function nextWord(seed: number[]): number {
  const [a, b, c, counter] = seed;
  const word = (a + b + counter) | 0;
  seed.splice(
    0,
    SEED_SIZE,
    b ^ (b >>> 9),
    (c + (c << 3)) | 0,
    (((c << 21) | (c >>> 11)) + word) | 0,
    (counter + 1) | 0,
  );
  return Math.imul(word ^ (word >>> 15), 0x85ebca6b) >>> 0;
}

function randomNumber({ seed }: Surroundings, harvest: Output): void {
  defineEach(harvest, () => {
    const high = (nextWord(seed) >>> 8) / 2 ** 24;
    return kindOf(harvest.type) === 4 ? high : high + (nextWord(seed) >>> 3) / 2 ** 53;
  });
}

function randomSeed(world: Surroundings, size?: Output, put?: Value, get?: Output): void {
  size?.define(SEED_SIZE);
  fill('GET', get, world.seed);
  if (put === undefined) return;
  if (elementsOf(put).length < SEED_SIZE) throw new Violation(`PUT has fewer than ${SEED_SIZE} elements`, '16.9.157');
  world.seed = elementsOf(put)
    .slice(0, SEED_SIZE)
    .map((word) => Number(word) | 0);
}

function randomInit(world: Surroundings, repeatable: boolean, distinct: boolean): void {
  world.seed = newSeed(distinct ? world.image : 0);
  if (repeatable) return;
  world.freshSeeds = (world.freshSeeds ?? 0) + 1;
  world.seed[0] ^= Math.imul(world.freshSeeds, 0x9e3779b9);
}

export const randomProcedures: Definitions = {
  random_number: { signature: 'harvest:>[r', run: randomNumber },
  random_seed: { signature: 'size?:>i put?:[i get?:>[i', run: randomSeed },
  random_init: { signature: 'repeatable:l image_distinct:l', run: randomInit },
};

const MODULUS = 2 ** 31 - 1;

function seedLegacy(world: Surroundings, seed: number): void {
  world.legacySeed = Math.abs(Number(seed)) % MODULUS || 123459876;
}

/** Park and Miller's generator. A flag of 1 restarts it, and any other but 0 is a seed. */
function nextLegacy(world: Surroundings, flag = 0): number {
  if (Number(flag) !== 0) seedLegacy(world, Number(flag) === 1 ? 0 : flag);
  return (world.legacySeed = (16807 * (world.legacySeed ?? 1)) % MODULUS);
}

export const randomExtensions: Definitions = {
  srand: { signature: 'seed:i', run: seedLegacy },
  irand: { signature: 'flag?:i', result: INTEGER, run: nextLegacy },
  rand: {
    signature: 'flag?:i',
    result: REAL,
    run: (world, flag?: number) => ((nextLegacy(world, flag) - 1) >>> 9) / 2 ** 22,
  },
};
randomExtensions.ran = randomExtensions.rand;
