// Types and values. A character length belongs to the object, not to its type.
import type { Expression } from './expressions.js';
import type { Bounds } from './instructions.js';
import type { Procedure } from './program.js';

export type IntrinsicBase = 'integer' | 'real' | 'complex' | 'logical' | 'character';

export interface IntrinsicType {
  readonly base: IntrinsicBase;
  readonly kind: number;
}

export type Type = IntrinsicType | { readonly base: 'derived'; readonly definition: DerivedType };

export const KINDS: Record<IntrinsicBase, readonly number[]> = {
  integer: [1, 2, 4, 8, 16],
  logical: [1, 2, 4, 8, 16],
  real: [4, 8, 10, 16],
  complex: [4, 8, 10, 16],
  character: [1, 4],
};

export const INTEGER: IntrinsicType = { base: 'integer', kind: 4 };
export const WIDE_INTEGER: IntrinsicType = { base: 'integer', kind: 8 };
export const REAL: IntrinsicType = { base: 'real', kind: 4 };
export const DOUBLE: IntrinsicType = { base: 'real', kind: 8 };
export const LOGICAL: IntrinsicType = { base: 'logical', kind: 4 };
export const CHARACTER: IntrinsicType = { base: 'character', kind: 1 };

export function derived(definition: DerivedType): Type {
  return { base: 'derived', definition };
}

export function definitionOf(type: Type): DerivedType | undefined {
  return type.base === 'derived' ? type.definition : undefined;
}

export function kindOf(type: Type): number {
  return type.base === 'derived' ? 0 : type.kind;
}

export const templateOf = (definition: DerivedType): DerivedType => definition.template ?? definition;

/** Lengths do not count. */
export function sameType(first: Type, second: Type): boolean {
  if (first.base === 'derived')
    return second.base === 'derived' && templateOf(first.definition) === templateOf(second.definition);
  return second.base === first.base && second.kind === first.kind;
}

export function isUnlimited(type: Type): boolean {
  return definitionOf(type)?.intrinsic === 'unlimited';
}

export function extendsType(type: Type, ancestor: Type): boolean {
  if (isUnlimited(ancestor) || sameType(type, ancestor)) return true;
  const parent = definitionOf(type)?.parent;
  return parent !== undefined && extendsType(derived(parent), ancestor);
}

/** How a variable or component holds its value. */
export type Holder = 'value' | 'allocatable' | 'pointer' | 'procedure-pointer';

export interface Component {
  readonly name: string;
  readonly type: Type;
  readonly holder: Holder;
  readonly polymorphic: boolean;
  readonly rank: number;
  readonly corank: number;
  /** Empty unless the component is an array held by value. */
  readonly lower: readonly number[];
  readonly shape: readonly number[];
  /** The character length; undefined if deferred or not of character type. */
  readonly length?: number;
  /** Default initialisation: a constant expression of the component's type, or NULL(). */
  readonly initial?: Expression;
  /** What depends on length parameters, in terms of `lengthParameter`. An instance has the values instead. */
  readonly varying?: { readonly bounds: readonly Bounds[]; readonly length?: Expression; readonly lengths?: Lengths };
}

/** The length parameters of a derived type; one that is assumed or deferred is undefined. */
export type Lengths<Each = Expression> = readonly (Each | undefined)[];

export interface TypeParameter {
  readonly name: string;
  readonly type: IntrinsicType;
  readonly isKind: boolean;
  /** A kind parameter's value, or a length parameter's default. */
  readonly value?: number;
}

/**
 * Compared by identity. Each set of kind parameters makes a type of its own. Length parameters belong to the object:
 * the type is a template, and each object has an instance of it as its dynamic type.
 */
export interface DerivedType {
  readonly name: string;
  readonly parent?: DerivedType;
  /** The parent component's name, which is the parent's as EXTENDS gave it. */
  readonly parentName?: string;
  /** Inherited ones first. */
  readonly parameters?: readonly TypeParameter[];
  /** Present if there are length parameters. */
  readonly lengths?: Lengths<number>;
  readonly template?: DerivedType;
  /** For an enum or enumeration type, whose one component is an integer. Only the latter has a last value. */
  readonly enumeration?: { readonly last?: number };
  /** Inherited components first. */
  readonly components: Component[];
  /** Specific type-bound procedures, inherited ones included. */
  readonly bindings: Map<string, Procedure>;
  readonly finalizers: Procedure[];
  /** Set for C_PTR and C_FUNPTR. */
  readonly isCPointer?: boolean;
  /** The bindings that define its assignment. */
  assignments?: readonly string[];
  /**
   * The first four have one default integer component: for a team its identity, else a count that starts at zero.
   * `unlimited` is the declared type of CLASS(*) and TYPE(*).
   */
  readonly intrinsic?: 'event' | 'lock' | 'notify' | 'team' | 'unlimited';
}

export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** `significand` times two to the `power`, and never zero. */
export interface Dyadic {
  readonly significand: bigint;
  readonly power: number;
}

/** Only a real of kind 10 or 16 may be more than a number. */
export type Real = number | Dyadic;

export interface WideComplex {
  readonly re: Real;
  readonly im: Real;
}

/** An undefined component is undefined; an unallocated or disassociated one is null. */
export interface Structure {
  readonly definition: DerivedType;
  readonly components: readonly (Value | Held | null | undefined)[];
}

/** The value of an allocated component, or the machine's record of a pointer component's target. */
export type Held =
  | { readonly allocated: Value; readonly type: Type; readonly length: number; readonly lower: readonly number[] }
  | { readonly target: object };

/** Integers of kinds 8 and 16 are bigints, and the others numbers. A character is one UTF-16 code unit. */
export type Scalar = Real | bigint | boolean | string | WideComplex | Structure;

export interface ArrayValue {
  readonly shape: readonly number[];
  /** In array element order. */
  readonly elements: readonly Scalar[];
  /** The character length, which a zero-sized array cannot show otherwise. */
  readonly length?: number;
  /** Likewise, the instance of a type with length parameters. */
  readonly definition?: DerivedType;
}

export type Value = Scalar | ArrayValue;

export function ancestorNamed({ parent, parentName }: DerivedType, name: string): DerivedType | undefined {
  return parent === undefined || parentName === name ? parent : ancestorNamed(parent, name);
}

/** Real and complex numbers of one kind lie alike in memory, and old programs pass one for the other. */
export function areRealAndComplex(first: Type, second: Type): boolean {
  return [first.base, second.base].sort().join() === 'complex,real' && kindOf(first) === kindOf(second);
}

/** The type of the numbers, logicals or characters that make up a value, if they are all alike. */
export function pieceOf(type: Type): Type | undefined {
  if (type.base !== 'derived') return type.base === 'complex' ? { ...type, base: 'real' } : type;
  const [first, ...others] = type.definition.components.map((part) =>
    part.holder === 'value' ? pieceOf(part.type) : undefined,
  );
  return first && others.every((other) => other && sameType(first, other)) ? first : undefined;
}
