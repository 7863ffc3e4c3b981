// Pure, typed expressions. Calls of the program's own procedures have been hoisted into instructions.
import type { LoopControl, ProcedureReference } from './instructions.js';
import type { Variable } from './program.js';
import type { Component, DerivedType, Holder, Lengths, Type, Value } from './types.js';

export type Subscript =
  /** A scalar, or a vector subscript. */
  | { readonly kind: 'index'; readonly value: Expression }
  | { readonly kind: 'triplet'; readonly from?: Expression; readonly to?: Expression; readonly stride?: Expression };

/** In source order. Allocatables and pointers are followed implicitly. */
export type Selector =
  | { readonly kind: 'component'; readonly definition: DerivedType; readonly index: number }
  | { readonly kind: 'parent'; readonly definition: DerivedType }
  | { readonly kind: 'subscripts'; readonly subscripts: readonly Subscript[] }
  | { readonly kind: 'substring'; readonly from?: Expression; readonly to?: Expression }
  | { readonly kind: 'complex-part'; readonly part: 're' | 'im' }
  | {
      readonly kind: 'image';
      readonly cosubscripts: readonly Expression[];
      readonly team?: Expression;
      readonly teamNumber?: Expression;
    };

export interface Typed {
  readonly type: Type;
  /** -1 for assumed rank. */
  readonly rank: number;
}

export interface Designator extends Typed {
  readonly kind: 'designator';
  readonly variable: Variable;
  readonly selectors: readonly Selector[];
}

export type UnaryOperator = '-' | '.not.' | '()';
export type ArithmeticOperator = '+' | '-' | '*' | '/' | '**';
export type RelationalOperator = '==' | '/=' | '<' | '<=' | '>' | '>=';
export type LogicalOperator = '.and.' | '.or.' | '.eqv.' | '.neqv.';
export type BinaryOperator = ArithmeticOperator | RelationalOperator | LogicalOperator | '//';

/** The variable of an implied DO is a scalar integer; the loop gives it storage if it has none. */
export type ArrayItem =
  Expression | (LoopControl & { readonly kind: 'implied-do'; readonly items: readonly ArrayItem[] });

/** Intrinsics that ask about a variable or the machine, and not about a value. */
export type Inquiry =
  | 'allocated'
  | 'associated'
  | 'present'
  | 'is_contiguous'
  | 'len'
  | 'length_parameter'
  | 'rank'
  | 'size'
  | 'shape'
  | 'lbound'
  | 'ubound'
  | 'lcobound'
  | 'ucobound'
  | 'coshape'
  | 'storage_size'
  | 'same_type_as'
  | 'extends_type_of'
  | 'this_image'
  | 'num_images'
  | 'image_index'
  | 'team_number'
  | 'get_team';

export interface InquiryOperands {
  /** The array, coarray, pointer or string that is asked about. */
  readonly subject?: Expression;
  /** TARGET, B, MOLD, SUB or LEVEL. */
  readonly other?: Expression;
  readonly dim?: Expression;
  readonly team?: Expression;
  readonly teamNumber?: Expression;
}

type Computation =
  | { readonly kind: 'constant'; readonly value: Value }
  | { readonly kind: 'null' }
  /** Only as a pointer's target or initial value. */
  | { readonly kind: 'procedure'; readonly procedure: ProcedureReference }
  | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Expression }
  /** Numeric operands have one type and kind, but for an integer exponent. */
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: 'convert'; readonly operand: Expression }
  /** Only the chosen operand is evaluated. */
  | {
      readonly kind: 'conditional';
      readonly condition: Expression;
      readonly ifTrue: Expression;
      readonly ifFalse: Expression;
    }
  /** Arguments are in the order of the intrinsic's keywords. */
  | { readonly kind: 'intrinsic'; readonly name: string; readonly arguments: readonly (Expression | undefined)[] }
  | ({ readonly kind: 'inquiry'; readonly inquiry: Inquiry } & InquiryOperands)
  /** Items have the constructor's type; `length` comes from a character type-spec. */
  | {
      readonly kind: 'array';
      readonly items: readonly ArrayItem[];
      readonly length?: Expression;
    }
  /** One entry for each component; undefined takes the default. */
  | { readonly kind: 'structure'; readonly components: readonly (Expression | undefined)[]; readonly lengths?: Lengths }
  /** A guard of SELECT TYPE: TYPE IS when `exact`, else CLASS IS. */
  | { readonly kind: 'type-test'; readonly subject: Designator; readonly guard: Type; readonly exact: boolean };

export type Expression = Designator | (Computation & Typed);

export function isCoindexed(expression: Expression): boolean {
  return expression.kind === 'designator' && expression.selectors.some(({ kind }) => kind === 'image');
}

export function whole(variable: Variable): Designator {
  return { kind: 'designator', variable, selectors: [], type: variable.type, rank: variable.rank };
}

/** The variable or component that the expression names whole. */
export function entityOf(expression: Expression): Variable | Component | undefined {
  if (expression.kind !== 'designator') return undefined;
  const last = expression.selectors.at(-1);
  if (last === undefined) return expression.variable;
  return last.kind === 'component' ? last.definition.components[last.index] : undefined;
}

export function holderOf(expression: Expression): Holder {
  return entityOf(expression)?.holder ?? 'value';
}
