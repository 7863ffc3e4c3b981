// Random numbers. The seed that an image starts with is fixed, so that an execution can be repeated.
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import { INTEGER, kindOf, REAL, type Value } from '../../core/types.js';
import { Violation } from '../faults.js';
import { elementsOf } from '../values.js';
import { defineEach, fill, type Definitions, type Output, type Surroundings } from './definition.js';

const SEED_SIZE = 4;
const ROUNDS = Array.from({ length: 3 * SEED_SIZE }, (_, round) => round);

/**
 * Programs choose seeds such as 0, 1 and 2, and the generator needs well-mixed bits. Each round is its own inverse,
 * so the rounds in reverse give back the seed for GET=.
 */
function mixed(seed: readonly number[], rounds = ROUNDS): number[] {
  const words = [...seed];
  for (const round of rounds) {
    const product = Math.imul(words[round % SEED_SIZE] + round + 1, 0x9e3779b9);
    const hash = Math.imul(product ^ (product >>> 16), 0x85ebca6b);
    words[(round + 1) % SEED_SIZE] ^= hash ^ (hash >>> 13);
  }
  return words;
}

/** The generator's state. */
export const newSeed = (image: number, freshSeeds = 0): number[] => mixed([image, freshSeeds, 0x6a09e667, 0x2545f491]);

function randomNumber(world: Surroundings, harvest: Output): void {
  const generator = xoroshiro128plusFromState(world.seed);
  // One seed gives the same leading digits in every kind.
  const steps = kindOf(harvest.type) === 4 ? 2 ** 24 : 2 ** 53;
  defineEach(harvest, () => Math.floor(uniformFloat64(generator) * steps) / steps);
  world.seed = [...generator.getState()];
}

function randomSeed(world: Surroundings, size?: Output, put?: Value, get?: Output): void {
  if ([size, put, get].filter((argument) => argument !== undefined).length > 1)
    throw new Violation('RANDOM_SEED takes at most one argument', '16.9.157');
  size?.define(SEED_SIZE);
  fill('GET', get, mixed(world.seed, ROUNDS.toReversed()));
  if (put === undefined) return;
  if (elementsOf(put).length < SEED_SIZE) throw new Violation(`PUT has fewer than ${SEED_SIZE} elements`, '16.9.157');
  const words = elementsOf(put).slice(0, SEED_SIZE);
  world.seed = mixed(words.map((word) => Number(BigInt.asIntN(32, BigInt(word as number)))));
}

function randomInit(world: Surroundings, repeatable: boolean, distinct: boolean): void {
  if (!repeatable) world.freshSeeds = (world.freshSeeds ?? 0) + 1;
  world.seed = newSeed(distinct ? world.image : 0, repeatable ? 0 : world.freshSeeds);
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
