// How an intrinsic subroutine, or a function that asks the world outside, is described.
import type { IntrinsicType, Type, Value } from '../../core/types.js';
import { Violation } from '../faults.js';
import { sizeOf } from '../values.js';

/** What one image knows of the world. */
export interface Surroundings {
  readonly image: number;
  readonly arguments: readonly string[];
  /** The simulated time. Each look at a clock moves it on, so that a loop that waits for a moment ends. */
  milliseconds: number;
  clockReadings: number;
  seed: number[];
  /** How often RANDOM_INIT has been asked for a seed that does not repeat. */
  freshSeeds?: number;
  /** The state of gfortran's RAND. */
  legacySeed?: number;
}

/** An argument that the procedure defines. */
export interface Output {
  readonly type: Type;
  readonly length: number;
  readonly shape: readonly number[];
  readonly define: (value: Value) => void;
}

export interface Definition {
  /** As for a function. `>` marks an output, and `[` an argument that may be an array. */
  readonly signature: string;
  /** Present for a function. */
  readonly result?: IntrinsicType;
  /** If CALL may be used with the function too, the keyword of a last argument that takes the result. */
  readonly resultKeyword?: string;
  readonly isPure?: boolean;
  /** The image's `FileSystem` follows the operands. */
  readonly run: (world: Surroundings, ...operands: never[]) => unknown;
}

export type Definitions = Record<string, Definition>;

/** Defines the first elements of an array, and the rest as zero. */
export function fill(name: string, output: Output | undefined, values: readonly number[]): void {
  if (output === undefined) return;
  const { shape, define } = output;
  if (sizeOf(shape) < values.length) throw new Violation(`${name} has fewer than ${values.length} elements`, '16.9');
  define({ shape, elements: Array.from({ length: sizeOf(shape) }, (_, position) => values[position] ?? 0) });
}

/** Defines every element of an array, or a scalar. */
export function defineEach({ shape, define }: Output, next: () => number | boolean): void {
  define(shape.length === 0 ? next() : { shape, elements: Array.from({ length: sizeOf(shape) }, next) });
}
