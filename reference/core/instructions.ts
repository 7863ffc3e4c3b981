// A procedure is a flat list of instructions; a `target` is a position in it.
import type { Span } from '../diagnostics.js';
import type { Designator, Expression } from './expressions.js';
import type { ParallelInstruction, StatusTargets } from './parallel.js';
import type { Procedure, Variable } from './program.js';
import type { Lengths, Type } from './types.js';

/** `lower` defaults to 1. `upper` is absent for `*` and `:`. */
export interface Bounds {
  readonly lower?: Expression;
  readonly upper?: Expression;
}

export type ProcedureReference =
  | { readonly kind: 'direct'; readonly procedure: Procedure }
  /** A dummy procedure, procedure pointer or procedure pointer component. */
  | { readonly kind: 'indirect'; readonly pointer: Designator }
  /** Looked up in the object's dynamic type. A passed object is also among the arguments. */
  | { readonly kind: 'binding'; readonly object: Designator; readonly name: string };

/** What is absent comes from `source` or `mold`, and else from the object's declaration. */
export interface AllocationItem {
  readonly object: Designator;
  readonly bounds?: readonly Bounds[];
  readonly cobounds?: readonly Bounds[];
  readonly type?: Type;
  readonly length?: Expression;
  readonly lengths?: Lengths;
  readonly source?: Expression;
  readonly mold?: Expression;
}

/** An absent `length` is assumed or deferred, or the type is not character. */
export interface Specification {
  readonly variable: Variable;
  readonly bounds: readonly Bounds[];
  readonly cobounds: readonly Bounds[];
  readonly length?: Expression;
  readonly lengths?: Lengths;
}

/** One index of DO CONCURRENT or FORALL, or the control of a DO loop. */
export interface LoopControl {
  readonly variable: Variable;
  readonly from: Expression;
  readonly to: Expression;
  readonly step?: Expression;
}

export interface Overlap {
  readonly host: Variable;
  readonly start: number;
  readonly piece: Type;
}

interface IterationList {
  readonly list: number;
  readonly indices: readonly Variable[];
  readonly variables: readonly Variable[];
}

export type InputOutputStatement =
  'read' | 'write' | 'open' | 'close' | 'inquire' | 'rewind' | 'backspace' | 'endfile' | 'flush' | 'wait';

type Operation =
  /** Gives a variable storage, with default initialisation and then `initial`. Temporaries need it too. */
  | ({ readonly op: 'declare'; readonly initial?: Expression } & Specification)
  /** On entry, gives a dummy its own bounds, cobounds and length, and applies INTENT(OUT). Skipped if absent. */
  | ({
      readonly op: 'shape-dummy';
      readonly form: 'scalar' | 'explicit' | 'assumed-shape' | 'assumed-size' | 'other';
    } & Specification)
  /** Makes a variable a view of `host`'s storage, from so many values of type `piece` on: COMMON and EQUIVALENCE. */
  | ({ readonly op: 'overlay'; readonly host: Variable; readonly piece: Type; readonly pieces: number } & Specification)
  /** Static objects of unlike types share storage. Each is a row of values of type `piece`, from the byte `start` on. */
  | { readonly op: 'overlap'; readonly parts: readonly Overlap[] }
  /** Finalises objects ahead of their `release` or deallocation. Final subroutines run step by step, like any call. */
  | { readonly op: 'finalize'; readonly objects: readonly Designator[] }
  /** The end of a scope: finalises and deallocates. Coarrays have had their `deallocate-coarrays`. */
  | { readonly op: 'release'; readonly variables: readonly Variable[] }
  /** Binds a name, held by value, to a variable or to a copy of a value: ASSOCIATE, SELECT TYPE, any temporary. */
  | {
      readonly op: 'associate';
      readonly variable: Variable;
      readonly selector: Expression;
      readonly cobounds?: readonly Bounds[];
      /** The cobounds are a saved coarray's own, and not those of an association in CHANGE TEAM. */
      readonly isSaved?: boolean;
    }
  /** `value` has the target's type and kind. With `mask`, a masked array assignment. */
  | { readonly op: 'assign'; readonly target: Designator; readonly value: Expression; readonly mask?: Expression }
  /** Intrinsic assignment for a type with a component that has defined assignment. */
  | {
      readonly op: 'assign-components';
      readonly target: Designator;
      readonly value: Expression;
      readonly mask?: Expression;
    }
  /** An assignment of FORALL, which takes effect at the procedure's next `commit`. */
  | { readonly op: 'stage'; readonly target: Designator; readonly value: Expression }
  | { readonly op: 'commit' }
  /**
   * Adds an iteration of a FORALL to a list: the values of its indices, and its operands as arguments for `variables`.
   * An array that is no variable is evaluated only where `mask` is true.
   */
  | ({
      readonly op: 'note-iteration';
      readonly operands: readonly Expression[];
      readonly mask?: Expression;
    } & IterationList)
  /** Gives the indices and variables those of the next iteration; after the last, starts again and jumps to `target`. */
  | ({ readonly op: 'next-iteration'; target: number } & IterationList)
  | { readonly op: 'forget-iterations'; readonly list: number }
  /** `bounds` with upper bounds remap. */
  | {
      readonly op: 'point';
      readonly pointer: Designator;
      readonly target: Expression;
      readonly bounds?: readonly Bounds[];
    }
  | { readonly op: 'jump'; target: number }
  /** Jumps if the condition is false. */
  | { readonly op: 'branch'; readonly condition: Expression; target: number }
  /** Starts a counted loop, or jumps to `target` if it has no trips. `counter` is a slot for the machine's own use. */
  | ({ readonly op: 'loop-start'; readonly counter: number; target: number } & LoopControl)
  /** Steps the variable, and jumps to `target` if trips remain. */
  | { readonly op: 'loop-next'; readonly variable: Variable; readonly counter: number; target: number }
  /** Around a DO CONCURRENT, and at the start of each iteration; `locals` are its indices and REDUCE variables. */
  | { readonly op: 'concurrent'; readonly phase: 'begin' | 'iteration' | 'end'; readonly locals: readonly Variable[] }
  /**
   * Arguments are in the order of the dummies. A designator is passed by reference, anything else as a copy.
   * `result` is bound to the function's result: held by value, or by `pointer` for a pointer result.
   * An elemental procedure with array arguments is called once for each element, or for those that `mask` selects.
   */
  | {
      readonly op: 'call';
      readonly callee: ProcedureReference;
      readonly arguments: readonly (Expression | undefined)[];
      readonly result?: Variable;
      readonly mask?: Expression;
      /** The length that the caller declares, in case the function assumes it. */
      readonly resultLength?: Expression;
    }
  | { readonly op: 'return' }
  /** Stands for a statement that the reference does not model. */
  | { readonly op: 'unsupported'; readonly message: string }
  /** An intrinsic subroutine or impure intrinsic function; arguments are in the order of its keywords. */
  | {
      readonly op: 'call-intrinsic';
      readonly name: string;
      readonly arguments: readonly (Expression | undefined)[];
      readonly result?: Variable;
    }
  | ({ readonly op: 'allocate'; readonly items: readonly AllocationItem[] } & StatusTargets)
  | ({ readonly op: 'deallocate'; readonly objects: readonly Designator[] } & StatusTargets)
  | ({ readonly op: 'move-alloc'; readonly from: Designator; readonly to: Designator } & StatusTargets)
  /**
   * Begins an I/O statement. Specifiers go by their lower-case keyword; `unit` is absent for `*`, and `fmt` is a
   * character expression, absent when list-directed or unformatted. `io-item` and any other instructions follow,
   * so that an item may call a function, and then `io-end`.
   */
  | {
      readonly op: 'io-begin';
      readonly statement: InputOutputStatement;
      readonly specifiers: Readonly<Partial<Record<string, Expression>>>;
      readonly listDirected?: boolean;
      readonly namelist?: { readonly name: string; readonly objects: readonly { name: string; value: Designator }[] };
    }
  /** After a condition, jumps to `target`, which is the `io-end`. */
  | { readonly op: 'io-item'; readonly item: Expression; target: number }
  /**
   * Goes on with a namelist group. At an item for defined I/O, binds the first of `items` that its type extends, and
   * leaves the others absent. At the group's end, or after a condition, jumps to `target`.
   */
  | { readonly op: 'io-group'; readonly items: readonly Variable[]; target: number }
  /** Around the call of a procedure for defined I/O: binds its arguments after the item, and then reads its status. */
  | {
      readonly op: 'io-child';
      readonly phase: 'begin' | 'end';
      readonly arguments: Readonly<Record<string, Designator>>;
      target: number;
    }
  /** The targets of ERR=, END= and EOR=. */
  | { readonly op: 'io-end'; err?: number; end?: number; eor?: number };

export type SerialInstruction = Operation & { readonly span: Span };
export type SerialInstructionOf<Op extends SerialInstruction['op']> = SerialInstruction & { readonly op: Op };
export type Instruction = SerialInstruction | ParallelInstruction;
