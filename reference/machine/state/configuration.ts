// The state of a running program.
import type { Instruction } from '../../core/instructions.js';
import type { Procedure, Variable } from '../../core/program.js';
import type { Units } from '../../library/io/units.js';
import type { Surroundings } from '../../library/subroutines/definition.js';
import type { Iterations } from '../monitors/iterations.js';
import type { Statement } from './io-statement.js';
import type { ImageSync, SharedSync } from './synchronisation.js';
import type { Closure, Reference, Storage } from './store.js';

export type Action = (frame: Frame) => void;

/** An instruction, prepared once. `apply` runs with `frame.pc` already past it. */
export interface Rule {
  readonly name: string;
  readonly clause: string;
  /** Whether it concerns one image alone. */
  readonly serial?: true;
  /** Whether it leaves the epoch as it is (straight-line.ts). */
  readonly steady?: boolean;
  readonly apply: Action;
}

/** A procedure with its rules, which are prepared when first reached. */
export interface Routine {
  readonly procedure: Procedure;
  readonly rules: (Rule | undefined)[];
}

/** What a name stands for; undefined for an absent argument or a variable that is out of scope. */
export type Binding = Reference | Closure | undefined;

export interface Frame {
  readonly image: Image;
  readonly routine: Routine;
  readonly level: number;
  readonly slots: Binding[];
  readonly host: Frame | undefined;
  readonly caller: Frame | undefined;
  readonly depth: number;
  pc: number;
  /** Counts the calls that one statement makes in a series, as for each element of an array. */
  turn: number;
  /** Hands over the result, or calls an elemental procedure for the next element. */
  onReturn: ((callee: Frame) => void) | undefined;
}

export type ImageStatus = 'active' | 'stopped' | 'failed';

export interface Image {
  /** In the initial team. */
  readonly index: number;
  readonly configuration: Configuration;
  readonly statics: Binding[];
  /** The top of the control stack. */
  frame: Frame;
  /** The instruction being executed: the place of any access or finding. */
  instruction: Instruction;
  status: ImageStatus;
  sync: ImageSync;
  storagesMade: number;
  /** The innermost DO CONCURRENT in progress. */
  iterations: Iterations | undefined;
  readonly surroundings: Surroundings;
  readonly units: Units;
  /** The I/O statements in progress, innermost last. */
  readonly statements: Statement[];
}

export interface Configuration {
  /** Image 1 first. */
  readonly images: Image[];
  readonly savedCoarrays: Map<Variable, (Storage | undefined)[]>;
  /** What counts against the limit on memory. */
  readonly largeObjects: Set<Storage>;
  sync: SharedSync;
}
