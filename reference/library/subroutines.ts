// Intrinsic subroutines, and functions that ask the world outside. Clocks and random numbers are simulated, so that
// an execution can be repeated.
import type { IntrinsicType, Value } from '../core/types.js';
import { Violation } from './faults.js';
import { parseSignature, type Signature } from './intrinsics.js';
import { trimBlanks } from './intrinsics/characters.js';
import { hugeOf } from './intrinsics/model.js';
import { elementsOf, sizeOf } from './values.js';

/** What one image knows of the world. */
export interface Surroundings {
  readonly image: number;
  readonly arguments: readonly string[];
  readonly environmentVariable: (name: string) => string | undefined;
  /** The simulated time. Each look at a clock moves it on, so that a loop that waits for a moment ends. */
  milliseconds: number;
  seed: number[];
}

/** An argument that the procedure defines. */
export interface Output {
  readonly type: IntrinsicType;
  readonly length: number;
  readonly shape: readonly number[];
  readonly define: (value: Value) => void;
}

interface Definition {
  /** As for a function; `>` marks an output. */
  readonly signature: string;
  readonly result?: IntrinsicType;
  readonly run: (world: Surroundings, ...operands: never[]) => unknown;
}

const COMMAND = 'program';
const SEED_SIZE = 4;
const INTEGER: IntrinsicType = { base: 'integer', kind: 4 };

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

function randomNumber({ seed }: Surroundings, { shape, type, define }: Output): void {
  const elements = Array.from({ length: sizeOf(shape) }, () => {
    const high = (nextWord(seed) >>> 8) / 2 ** 24;
    return type.kind === 4 ? high : high + (nextWord(seed) >>> 3) / 2 ** 53;
  });
  define(shape.length === 0 ? elements[0] : { shape, elements });
}

/** Defines the first elements of an array, and the rest as zero. */
function fill(name: string, output: Output | undefined, values: readonly number[]): void {
  if (output === undefined) return;
  const { shape, define } = output;
  if (sizeOf(shape) < values.length) throw new Violation(`${name} has fewer than ${values.length} elements`, '16.9');
  define({ shape, elements: Array.from({ length: sizeOf(shape) }, (_, position) => values[position] ?? 0) });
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

function giveText(text: string | undefined, value?: Output, length?: Output, status?: Output): void {
  value?.define(text ?? '');
  length?.define(text?.length ?? 0);
  status?.define(text === undefined ? 1 : value !== undefined && value.length < text.length ? -1 : 0);
}

function dateAndTime(world: Surroundings, date?: Output, time?: Output, zone?: Output, values?: Output): void {
  const stamp = new Date(Date.UTC(2000, 0, 1) + ++world.milliseconds).toISOString();
  const [year, month, day, ...clock] = stamp.split(/\D/, 7);
  date?.define(year + month + day);
  time?.define(stamp.slice(11, 23).replaceAll(':', ''));
  zone?.define('+0000');
  fill('VALUES', values, [year, month, day, 0, ...clock].map(Number));
}

const commandArgument = (world: Surroundings, number: number, ...outputs: Output[]): void =>
  giveText([COMMAND, ...world.arguments][Number(number)], ...outputs);
const argumentCount: Definition = { signature: '', result: INTEGER, run: (world) => world.arguments.length };

const definitions: Record<string, Definition> = {
  command_argument_count: argumentCount,
  iargc: argumentCount,
  get_command_argument: { signature: 'number:i value?:>c length?:>i status?:>i errmsg?:>c', run: commandArgument },
  getarg: { signature: 'pos:i value:>c', run: commandArgument },
  get_command: {
    signature: 'command?:>c length?:>i status?:>i errmsg?:>c',
    run: (world, ...outputs: Output[]) => giveText([COMMAND, ...world.arguments].join(' '), ...outputs),
  },
  get_environment_variable: {
    signature: 'name:c value?:>c length?:>i status?:>i trim_name?:l errmsg?:>c',
    run: (world, name: string, value?: Output, length?: Output, status?: Output, trims = true) =>
      giveText(world.environmentVariable(trims ? trimBlanks(name) : name), value, length, status),
  },
  cpu_time: { signature: 'time:>r', run: (world, time: Output) => time.define(++world.milliseconds / 1000) },
  system_clock: {
    signature: 'count?:>i count_rate?:>ir count_max?:>i',
    run: (world, count?: Output, rate?: Output, most?: Output) => {
      count?.define(++world.milliseconds);
      rate?.define(1000);
      most?.define(hugeOf(most.type));
    },
  },
  date_and_time: { signature: 'date?:>c time?:>c zone?:>c values?:>i', run: dateAndTime },
  sleep: {
    signature: 'seconds:i',
    run: (world, seconds: number) => void (world.milliseconds += 1000 * Number(seconds)),
  },
  random_number: { signature: 'harvest:>r', run: randomNumber },
  random_seed: { signature: 'size?:>i put?:i get?:>i', run: randomSeed },
  random_init: {
    signature: 'repeatable:l image_distinct:l',
    run: (world, repeatable: boolean, distinct: boolean) => {
      world.seed = newSeed(distinct ? world.image : 0);
      if (!repeatable) world.seed[0] += ++world.milliseconds;
    },
  },
};

export interface IntrinsicSubroutine extends Definition, Signature {
  /** The positions of the arguments that it defines. */
  readonly outputs: readonly number[];
}

export const intrinsicSubroutines: ReadonlyMap<string, IntrinsicSubroutine> = new Map(
  Object.entries(definitions).map(([name, definition]) => {
    const signature = parseSignature(definition.signature);
    const outputs = signature.takes.flatMap((letters, position) => (letters.startsWith('>') ? [position] : []));
    return [name, { ...definition, ...signature, outputs }];
  }),
);
