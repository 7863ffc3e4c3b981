// The state of a running program. It is plain data, which refers to the program's text and to two named interfaces
// (`Engine` here, and `Outside` for files). A new field must find its way into copy.ts, and into the search's
// fingerprint if it can change what happens next.
import type { Instruction } from '../../core/instructions.js';
import type { Procedure, Variable } from '../../core/program.js';
import type { Value } from '../../core/types.js';
import type { Violation } from '../../library/faults.js';
import type { Units } from '../../library/io/units.js';
import type { Surroundings } from '../../library/subroutines/definition.js';
import type { RuleName } from '../../rule-names.js';
import type { Continuation } from './continuations.js';
import type { Statement } from './io-statement.js';
import type { Cause, Closure, Loan, Reference, Storage } from './store.js';
import type { ImageSync, SharedSync } from './synchronisation.js';

/** What a name stands for; undefined for an absent argument or a variable that is out of scope. */
export type Binding = Reference | Closure | undefined;

export interface Frame {
  readonly image: Image;
  readonly procedure: Procedure;
  readonly level: number;
  slots: Binding[];
  readonly host: Frame | undefined;
  readonly caller: Frame | undefined;
  readonly depth: number;
  pc: number;
  /** Counts the calls that one statement makes in a series, as for each element of an array. */
  turn: number;
  continuation: Continuation | undefined;
  /** The assignments of a FORALL statement that have yet to take effect. */
  staged: { readonly variable: Reference; readonly value: Value }[] | undefined;
  /** The lists of iterations that FORALL constructs have noted. */
  noted:
    | Map<number, { readonly iterations: { readonly indices: Value[]; readonly bindings: Binding[] }[]; next: number }>
    | undefined;
  /** The actual arguments that other images can reach. */
  loans: Loan[] | undefined;
  /** The call of the present statement that has executed an image control statement, if one has. */
  synchronisingCall: number | undefined;
}

export type ImageStatus = 'active' | 'stopped' | 'failed';

export interface Image {
  /** In the initial team. */
  readonly index: number;
  readonly configuration: Configuration;
  statics: Binding[];
  /** The top of the control stack. */
  frame: Frame;
  /** The instruction being executed: the place of any access or finding. */
  instruction: Instruction;
  status: ImageStatus;
  sync: ImageSync;
  storagesMade: number;
  storagesExposed: number;
  /** Why what this instruction stores is undefined, where it is. */
  cause: Cause | undefined;
  /** The innermost DO CONCURRENT in progress. */
  iterations: Iterations | undefined;
  surroundings: Surroundings;
  units: Units;
  /** The I/O statements in progress, innermost last. */
  statements: Statement[];
}

export type AccessKind = 'read' | 'write' | 'atomic read' | 'atomic write';

/** The ways from the lower layers back up to whatever runs the machine. */
export interface Engine {
  /** Runs a procedure that has just been entered, within the current step. To store a value may finalise the old one. */
  runUntilReturn(callee: Frame): void;
  /** Told of a fault after which the image goes on. `other` is the second statement of a fault that has two. */
  report(image: Image, rule: RuleName, describe: () => Violation, other?: Instruction): void;
  /** Told before one statement takes much memory; may throw to end the run. */
  reserve(bytes: number): void;
  /** Told of accesses to cells that another image can reach. */
  readonly observe?: (image: Image, storage: Storage, from: number, count: number, kind: AccessKind) => void;
}

export interface Configuration {
  readonly engine: Engine;
  /** Image 1 first. */
  images: Image[];
  /** While the images are set up: the corresponding storages of each saved coarray. */
  readonly savedCoarrays: Map<Variable, (Storage | undefined)[]>;
  /** What counts against the limit on memory. */
  largeObjects: Set<Storage>;
  sync: SharedSync;
  /** Whether an image that goes round a polling loop is parked (monitors/spinning.ts). */
  parks: boolean;
  /** The images' units are also another configuration's, until one of the two is about to change them. */
  sharesUnits: boolean;
  /** A cache for whoever compares configurations, dropped when a unit or file may change. */
  unitsDigest: readonly number[] | undefined;
  /** It is a copy that looks ahead of a real run, and so may not touch a file. */
  isRehearsal: boolean;
}

/** How the iterations of a DO CONCURRENT have used one storage. monitors/iterations.ts keeps it. */
export interface IterationUses {
  /** Sparse. For each cell, the iteration that has defined it and the one that has referenced it. */
  readonly pages: number[][];
  isRewritten: boolean;
  reported: Set<number> | undefined;
}

export interface Iterations {
  readonly outer: Iterations | undefined;
  readonly locals: Set<Storage>;
  readonly uses: Map<Storage, IterationUses>;
  readonly image: number;
  /** A storage with this serial or a later one was made inside the construct, so it is local to an iteration. */
  readonly firstSerial: number;
  /** 0 before the first iteration. */
  current: number;
}
