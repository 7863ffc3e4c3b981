// The state of a running program. It is plain data, which refers to the program's text and to two named interfaces
// (`Engine` here, and `Outside` for files); copy.ts relies on that.
import type { Instruction } from '../../core/instructions.js';
import type { Procedure, Variable } from '../../core/program.js';
import type { Value } from '../../core/types.js';
import type { Units } from '../../library/io/units.js';
import type { Surroundings } from '../../library/subroutines/definition.js';
import type { Continuation } from './continuations.js';
import type { Statement } from './io-statement.js';
import type { Closure, Reference, Storage } from './store.js';
import type { ImageSync, SharedSync } from './synchronisation.js';

/** What a name stands for; undefined for an absent argument or a variable that is out of scope. */
export type Binding = Reference | Closure | undefined;

export interface Frame {
  readonly image: Image;
  readonly procedure: Procedure;
  readonly level: number;
  readonly slots: Binding[];
  readonly host: Frame | undefined;
  readonly caller: Frame | undefined;
  readonly depth: number;
  pc: number;
  /** Counts the calls that one statement makes in a series, as for each element of an array. */
  turn: number;
  readonly continuation: Continuation | undefined;
  /** The assignments of a FORALL statement that have yet to take effect. */
  staged: { readonly variable: Reference; readonly value: Value }[] | undefined;
  /** The lists of iterations that FORALL constructs have noted. */
  noted?: Map<
    number,
    { readonly iterations: { readonly indices: Value[]; readonly bindings: Binding[] }[]; next: number }
  >;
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
  readonly sync: ImageSync;
  storagesMade: number;
  /** The innermost DO CONCURRENT in progress. */
  iterations: Iterations | undefined;
  readonly surroundings: Surroundings;
  readonly units: Units;
  /** The I/O statements in progress, innermost last. */
  readonly statements: Statement[];
}

/**
 * Fortran is recursive here: to store a value may finalise the old one, which runs a procedure. This is the one way
 * from the lower layers back up to the rules.
 */
export interface Engine {
  /** Runs a procedure that has just been entered, as part of the current step. */
  runUntilReturn(callee: Frame): void;
}

export interface Configuration {
  readonly engine: Engine;
  /** Image 1 first. */
  readonly images: Image[];
  readonly savedCoarrays: Map<Variable, (Storage | undefined)[]>;
  /** What counts against the limit on memory. */
  readonly largeObjects: Set<Storage>;
  readonly sync: SharedSync;
}

/** The iterations of a DO CONCURRENT that have defined and referenced one cell. */
export interface IterationUse {
  writer: number;
  reader: number;
  rewritten: boolean;
}

export interface Iterations {
  readonly outer: Iterations | undefined;
  readonly locals: Set<Storage>;
  readonly uses: Map<Storage, IterationUse[]>;
  readonly image: number;
  /** A storage with this serial or a later one was made inside the construct, so it is local to an iteration. */
  readonly firstSerial: number;
  /** 0 before the first iteration. */
  current: number;
}
