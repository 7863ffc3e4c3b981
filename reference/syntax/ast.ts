// The syntax tree. Names and keywords are in lower case, and keywords have no blanks ("syncall").
import type { Placed } from '../diagnostics.js';

/** A subscript, actual argument, bound, cosubscript or specifier. `*` is an expression of kind `star`. */
export interface Argument extends Placed {
  readonly keyword?: string;
  /** The left side of `=>`. */
  readonly alias?: Reference;
  /** The value, or the start of a range. */
  readonly value?: Expression;
  readonly range?: { readonly to?: Expression; readonly stride?: Expression };
}

export type Part = Placed &
  (
    | { readonly kind: 'parentheses' | 'brackets'; readonly arguments: readonly Argument[] }
    | { readonly kind: 'component'; readonly name: string }
  );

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
        | { readonly kind: 'complex'; readonly re: Expression; readonly im: Expression }
        /** Parentheses are the operator `()`. */
        | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
        | { readonly kind: 'binary'; readonly operator: string; readonly left: Expression; readonly right: Expression }
        | { readonly kind: 'array'; readonly type?: TypeSpec; readonly items: readonly Expression[] }
      ));

export interface Attribute extends Placed {
  readonly name: string;
  readonly arguments: readonly Argument[];
}

export interface Entity extends Placed {
  readonly name: string;
  readonly bounds?: readonly Argument[];
  readonly cobounds?: readonly Argument[];
  readonly length?: Argument;
  readonly initial?: Expression;
  /** As in `real x /1.0/`. */
  readonly data?: DataSet['values'];
}

export interface DataSet {
  readonly objects: readonly Expression[];
  readonly values: readonly { readonly repeat?: Expression; readonly value: Expression }[];
}

export type StatementBody =
  | { readonly kind: 'assignment'; readonly target: Reference; readonly value: Expression; readonly pointer: boolean }
  | { readonly kind: 'call'; readonly callee: Reference }
  /** A keyword and its list: image control, allocation, I/O, STOP, PARAMETER and the heads of most constructs. */
  | {
      readonly kind: 'keyword';
      readonly keyword: string;
      readonly arguments: readonly Argument[];
      readonly type?: TypeSpec;
      readonly items?: readonly Expression[];
      /** The statement under a one-line IF, WHERE or FORALL. */
      readonly guarded?: Statement;
      /** The construct name or label that the statement refers to, or the name that it gives a unit or interface. */
      readonly name?: string;
      /** Where an arithmetic IF or a computed GO TO may go. */
      readonly labels?: readonly number[];
    }
  /** `arguments` are the condition of WHILE or the header of CONCURRENT. */
  | {
      readonly kind: 'do';
      readonly form: 'forever' | 'while' | 'concurrent' | 'counted';
      readonly endLabel?: number;
      readonly variable?: string;
      readonly limits: readonly Expression[];
      readonly arguments: readonly Argument[];
      readonly type?: TypeSpec;
      readonly locality: readonly Reference[];
    }
  /** `ends` is empty for a bare END. */
  | { readonly kind: 'end'; readonly ends: string; readonly name?: string; readonly arguments: readonly Argument[] }
  /** Without `type`, an attribute statement. */
  | {
      readonly kind: 'declaration';
      readonly type?: TypeSpec;
      readonly attributes: readonly Attribute[];
      readonly entities: readonly Entity[];
    }
  | { readonly kind: 'data'; readonly sets: readonly DataSet[] }
  /** COMMON or NAMELIST. Blank common has the empty name. */
  | {
      readonly kind: 'common' | 'namelist';
      readonly groups: readonly { readonly name: string; readonly members: readonly Entity[] }[];
    }
  | { readonly kind: 'equivalence'; readonly sets: readonly (readonly Argument[])[] }
  | { readonly kind: 'format'; readonly text: string }
  /** IMPLICIT NONE has no rules, and `none` is its list. */
  | {
      readonly kind: 'implicit';
      readonly none: readonly Argument[];
      readonly rules: readonly { type: TypeSpec; letters: readonly Argument[] }[];
    }
  | {
      readonly kind: 'use';
      readonly module: string;
      readonly nature?: string;
      readonly only: boolean;
      readonly items: readonly { readonly local: string; readonly remote: string }[];
    }
  | {
      readonly kind: 'procedure';
      readonly keyword: 'function' | 'subroutine';
      readonly name: string;
      readonly prefixes: readonly string[];
      readonly type?: TypeSpec;
      readonly dummies: readonly Argument[];
      readonly suffixes: readonly Reference[];
    }
  | { readonly kind: 'type'; readonly name: string; readonly attributes: readonly Attribute[] }
  /** PROCEDURE, GENERIC or FINAL in a type's CONTAINS part; without `=>`, an item's two names are the same. */
  | {
      readonly kind: 'binding';
      readonly keyword: string;
      readonly attributes: readonly Attribute[];
      readonly items: readonly { readonly local: string; readonly remote: string }[];
    }
  | { readonly kind: 'module-procedure'; readonly names: readonly string[] };

export type Statement = StatementBody & Placed & { readonly label?: number; readonly constructName?: string };
export type StatementOf<Kind extends Statement['kind']> = Statement & { readonly kind: Kind };

/** The first section's head opens the construct; ELSE, CASE, ELSEWHERE and CONTAINS begin the others. */
export interface Section {
  readonly head: Statement;
  readonly body: Node[];
}

/** Anything with an END: an executable construct, a type definition, an interface block or a program unit. */
export interface Construct {
  readonly kind: 'construct';
  /** The word that may follow its END, such as `if`, `team` or `module`. */
  readonly keyword: string;
  readonly sections: Section[];
  end: Statement;
}

export type Node = Statement | Construct;
export type ProgramUnit = Construct;
