// A program in the core language: names are slots, and control flow is jumps.
import type { Instruction } from './instructions.js';
import type { Holder, Type } from './types.js';

export interface Variable {
  readonly name: string;
  readonly type: Type;
  /** -1 for assumed rank. */
  readonly rank: number;
  readonly corank: number;
  /** A dummy procedure is held by `value`. */
  readonly holder: Holder;
  readonly polymorphic?: boolean;
  /** The `level` of the procedure whose frame holds it, or `static` for one that the image holds. */
  readonly home: number | 'static';
  readonly slot: number;
  /** For an allocatable or pointer of character type: its length is deferred. */
  readonly deferredLength?: boolean;
  readonly intent?: 'in' | 'out' | 'inout';
  /** For a dummy array: it is declared so that a compiler would pass it a contiguous copy. */
  readonly contiguous?: boolean;
  readonly assumedSize?: boolean;
  readonly optional?: boolean;
  /** The TARGET attribute. */
  readonly isTarget?: boolean;
  /** The VALUE attribute. */
  readonly byValue?: boolean;
}

export interface Procedure {
  readonly name: string;
  /** 0, or one more than its host procedure's or main program's. */
  readonly level: number;
  readonly dummies: Variable[];
  /** The procedure declares it like any local variable, but leaves it out of its `release`. */
  result?: Variable;
  /** For a function of assumed character length, an integer that the call binds. */
  resultLength?: Variable;
  readonly elemental?: boolean;
  readonly instructions: Instruction[];
}

export interface Program {
  /** Declares and initialises the static variables. Every image runs it before any image starts `main`. */
  readonly setUp: Procedure;
  /** Ends with a `stop`. */
  readonly main: Procedure;
  /** The rules that comments waive, by file and line. */
  readonly waivers?: ReadonlyMap<string, ReadonlyMap<number, readonly string[]>>;
}
