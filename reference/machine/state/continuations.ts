// What remains of a statement while a procedure that it has called is running.
import type { Procedure, Variable } from '../../core/program.js';
import type { DerivedType, Holder, Scalar } from '../../core/types.js';
import type { Closure, Reference, Storage } from './store.js';

export interface Call {
  readonly kind: 'call';
  readonly procedure: Procedure;
  readonly actuals: readonly Reference[];
}

/** Finalisation (7.5.6.2). With `ends`, the object's allocatable components go too. */
export type FinalizationTask =
  | Call
  /** An elemental call, for the element at `position` and those after it. */
  | { readonly kind: 'call-each'; readonly call: Call; readonly position: number }
  | { readonly kind: 'finalize'; readonly object: Reference; readonly ends: boolean }
  | {
      readonly kind: 'finalize-elements';
      readonly object: Reference;
      readonly ends: boolean;
      readonly position: number;
    }
  | { readonly kind: 'finalize-held'; readonly place: Reference; readonly holder: Holder }
  | { readonly kind: 'mark-finalized'; readonly storage: Storage }
  | { readonly kind: 'discard'; readonly descriptor: Reference };

/** The assignment of structures, component by component (10.2.1.3). */
export type AssignmentTask = { readonly variable: Reference; readonly value: Reference } & (
  | { readonly kind: 'assign-elements'; readonly position: number }
  | { readonly kind: 'assign-component'; readonly definition: DerivedType; readonly index: number }
);

/** A piece of work that may have to call the program's procedures. Doing one gives the tasks that replace it. */
export type Task = FinalizationTask | AssignmentTask;

export interface ElementalCall {
  readonly kind: 'elemental';
  readonly closure: Closure;
  readonly actuals: readonly (Reference | undefined)[];
  readonly shape: readonly number[];
  readonly positions: readonly number[];
  readonly result: Variable | undefined;
  /** The function's results so far. */
  readonly elements: Scalar[];
}

export type Continuation =
  | { readonly kind: 'result'; readonly variable: Variable }
  | ElementalCall
  /** The next task is the last. */
  | { readonly kind: 'tasks'; readonly tasks: Task[] };
