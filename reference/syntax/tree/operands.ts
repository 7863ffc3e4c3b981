// The syntax tree below the level of statements: expressions, and the pieces of declarations.
import type { Placed } from '../../diagnostics.js';

/** A subscript, actual argument, bound or I/O specifier. `*` is an expression of kind `star`. */
export interface Argument extends Placed {
  readonly keyword?: string;
  /** After `@`, it stands for several subscripts. */
  readonly isMultiple?: boolean;
  /** The left side of `=>`. */
  readonly alias?: Reference;
  /** The value, or the start of a range. */
  readonly value?: Expression;
  readonly range?: { readonly to?: Expression; readonly stride?: Expression };
}

/** `KEYWORD = value`. The field that holds it says which; its place includes the keyword. */
export interface Specifier extends Placed {
  readonly kind: 'specifier';
  readonly value: Expression;
}

/** R926 */
export interface ImageSelector extends Placed {
  readonly kind: 'image-selector';
  readonly cosubscripts: readonly Expression[];
  readonly notify?: Specifier;
  readonly stat?: Specifier;
  readonly team?: Specifier;
  readonly teamNumber?: Specifier;
}

export type Part =
  | ImageSelector
  | (Placed &
      (
        | { readonly kind: 'parentheses'; readonly arguments: readonly Argument[] }
        | { readonly kind: 'component'; readonly name: string }
      ));

export interface Reference extends Placed {
  readonly kind: 'reference';
  readonly name: string;
  readonly parts: readonly Part[];
}

export interface TypeSpec extends Placed {
  /** An intrinsic type, `type`, `class` or `procedure`; before `::` in a list, also a derived type's name. */
  readonly keyword: string;
  readonly arguments: readonly Argument[];
  /** As in REAL*8 and CHARACTER*(*). */
  readonly length?: Argument;
}

export interface ImpliedDo extends Placed {
  readonly kind: 'implied-do';
  readonly items: readonly Expression[];
  readonly variable: string;
  readonly limits: readonly Expression[];
  readonly type?: TypeSpec;
}

export interface Literal extends Placed {
  readonly kind: 'literal';
  readonly type: 'integer' | 'real' | 'logical' | 'character' | 'boz';
  /** Without the kind; for a character literal, its value. */
  readonly text: string;
  readonly kindName?: string;
  readonly substring?: readonly Argument[];
}

export type Expression =
  | Reference
  | ImpliedDo
  | Literal
  | (Placed &
      (
        | { readonly kind: 'star' }
        | { readonly kind: 'assumed-rank' }
        /** `.NIL.`, and `*10` for an alternate return. */
        | { readonly kind: 'nil' }
        | { readonly kind: 'label'; readonly label: number }
        /** One of the bounds that a declaration gives as an array; analysis makes these. */
        | { readonly kind: 'element'; readonly list: Expression; readonly position: number }
        | {
            readonly kind: 'conditional';
            readonly condition: Expression;
            readonly ifTrue: Expression;
            readonly ifFalse: Expression;
          }
        | { readonly kind: 'complex'; readonly re: Expression; readonly im: Expression }
        /** Parentheses are the operator `()`. */
        | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
        | { readonly kind: 'binary'; readonly operator: string; readonly left: Expression; readonly right: Expression }
        | { readonly kind: 'array'; readonly type?: TypeSpec; readonly items: readonly Expression[] }
      ));

/** The last codimension has no upper cobound, and a deferred one has neither. */
export interface Cobounds extends Placed {
  readonly lower?: Expression;
  readonly upper?: Expression;
}

/** R809, and R940, which is never deferred. Its place includes the brackets. */
export interface CoarraySpec extends Placed {
  readonly kind: 'coarray-spec';
  readonly deferred: boolean;
  readonly codimensions: readonly Cobounds[];
}

export interface Attribute extends Placed {
  readonly name: string;
  readonly cobounds?: CoarraySpec;
  readonly arguments: readonly Argument[];
}

export interface Entity extends Placed {
  readonly name: string;
  readonly bounds?: readonly Argument[];
  readonly cobounds?: CoarraySpec;
  readonly length?: Argument;
  readonly initial?: Expression;
  /** As in `real x /1.0/`. */
  readonly data?: DataSet['values'];
}

export interface DataSet {
  readonly objects: readonly Expression[];
  readonly values: readonly { readonly repeat?: Expression; readonly value: Expression }[];
}
