// The syntax tree. Names and keywords are in lower case, and keywords have no blanks ("selectcase").
import type { Placed } from '../diagnostics.js';
import type { CoarrayStmt } from './tree/coarray-statements.js';
import type { Argument, Attribute, DataSet, Entity, Expression, Reference, TypeSpec } from './tree/operands.js';

export type * from './tree/coarray-statements.js';
export type * from './tree/operands.js';

export type StatementBody =
  | CoarrayStmt
  | { readonly kind: 'assignment'; readonly target: Reference; readonly value: Expression; readonly pointer: boolean }
  | { readonly kind: 'call'; readonly callee: Reference }
  /** A keyword and its list: I/O, jumps, NULLIFY and the heads of most serial constructs. */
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
  | { readonly kind: 'end'; readonly ends: string; readonly name?: string }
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
  | {
      readonly kind: 'entry';
      readonly name: string;
      readonly dummies: readonly Argument[];
      readonly suffixes: readonly Reference[];
    }
  | {
      readonly kind: 'type';
      readonly name: string;
      readonly parameters: readonly Argument[];
      readonly isEnumeration: boolean;
      readonly attributes: readonly Attribute[];
    }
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
