// The little that the bridge must know about names: type, rank and corank. The reference's analysis is no help here,
// since a file is compiled alone and may use any of gfortran's Fortran.

export interface DerivedType {
  readonly name: string;
  readonly components: Map<string, Symbol>;
  /** It is defined in a main program or procedure, not in a module. */
  readonly isLocal?: boolean;
  /** It is known to have no bindings and no final subroutines. */
  isPlain?: boolean;
  isOfCoarray?: boolean;
}

/** One subscript of a section. It is a single one if it has no `last`. */
export interface Triplet {
  readonly first: string;
  readonly last?: string;
  readonly step?: string;
}

export interface Symbol {
  /** An intrinsic type's name, or `derived`. */
  type?: string;
  derived?: DerivedType;
  /** The name is that of this type. */
  defines?: DerivedType;
  rank: number;
  corank: number;
  allocatable?: boolean;
  pointer?: boolean;
  procedure?: boolean;
  protected?: boolean;
  polymorphic?: boolean;
  /** A real or complex whose kind is evidently not 10, or a named constant for such a kind. */
  ordinaryKind?: boolean;
  /** Its name in ISO_FORTRAN_ENV, if it comes from there. */
  standardName?: string;
  /** The name of its derived type, where it was declared in this file. */
  typeName?: string;
  isDummy?: boolean;
  assumedShape?: boolean;
  intent?: string;
  optional?: boolean;
  saved?: boolean;
  byValue?: boolean;
  /** Of a procedure: its dummy arguments, in order. */
  formals?: readonly (readonly [string, Symbol | undefined])[];
  /** An integer that is not declared as one of default kind. */
  hasKind?: boolean;
  deferredLength?: boolean;
  /** A scalar complex coarray that the bridge declares as an array of one element. */
  padded?: boolean;
  /** An associating coarray: the coarray that it stands for, one with its cobounds, and which section it is. */
  association?: {
    readonly selector: string;
    readonly corank: number;
    readonly shadow: string;
    readonly section?: readonly Triplet[];
  };
}

export type Symbols = Map<string, Symbol>;

/** The only subscript of a padded coarray. It is odd enough to identify one in a module file. */
export const paddedSubscript = '-32749';

/** Looks through components of components too, but not through pointers. */
export function hasComponent(
  type: DerivedType | undefined,
  test: (component: Symbol) => boolean | undefined,
  seen = new Set<DerivedType>(),
): boolean {
  if (!type || seen.has(type)) return false;
  seen.add(type);
  return [...type.components.values()].some(
    (component) => test(component) || (!component.pointer && hasComponent(component.derived, test, seen)),
  );
}

export const hasDynamicComponents = (type: DerivedType | undefined): boolean =>
  hasComponent(type, ({ allocatable, pointer }) => allocatable || pointer);

/** Before release 15, gfortran initialises such a component of a coarray through its null pointer. */
export function hasAllocatableText(type: DerivedType | undefined, seen = new Set<DerivedType>()): boolean {
  const isText = (one: Symbol): boolean =>
    one.type === 'character' && !!one.allocatable && !one.rank && !one.deferredLength;
  return hasComponent(type, (one) => isText(one) || (one.pointer && hasAllocatableText(one.derived, seen)), seen);
}

/**
 * Before release 15, gfortran can reach an allocatable or pointer scalar of a local type only if it first meets the type
 * in a coarray. An array of structures may lead to one.
 */
export const mustBeMetInCoarray = (type: DerivedType | undefined): boolean =>
  !!type?.isLocal &&
  hasComponent(
    type,
    ({ allocatable, pointer, rank, derived }) => (allocatable || pointer) && (rank === 0 || !!derived),
  );

/**
 * The bridge's procedure that takes this object. TYPE(*) does not take a type with bindings, while CLASS(*) makes the
 * compiler meet the type outside a coarray.
 */
export const procedureFor = (name: string, { derived, type, polymorphic }: Symbol): string =>
  `coracle_${name}${!polymorphic && (derived ? derived.isPlain : type !== 'derived') ? '' : '_class'}`;

/**
 * gfortran lays out a type with an array pointer in one of two ways, depending on whether it first meets the type in a
 * coarray. So files disagree, and from release 15 even the procedures of one file. These are the coarrays at risk.
 */
export function ambiguouslyLaidOut(name: string, { corank, derived, rank, polymorphic }: Symbol): string[] {
  if (polymorphic) return [];
  const hasArrayPointer = (type?: DerivedType): boolean =>
    hasComponent(type, ({ pointer, rank }) => pointer && rank > 0);
  // The remedy crashes the compiler if the pointer is within an allocatable scalar.
  const isBeyondHelp = hasComponent(
    derived,
    (one) => one.allocatable && one.rank === 0 && hasArrayPointer(one.derived),
  );
  if (corank) return hasArrayPointer(derived) && !isBeyondHelp ? [name] : [];
  const holders = rank > 0 ? [] : [...(derived?.components ?? [])];
  return holders
    .filter(([, { corank, allocatable, pointer }]) => corank || !(allocatable || pointer))
    .flatMap(([component, symbol]) => ambiguouslyLaidOut(`${name}%${component}`, symbol));
}

/** The type of `model` as a declaration spells it. `length` counts only for characters. */
export function typeLike(model: string, type: string, typeName: string | undefined, length: string): string {
  if (typeName) return `type(${typeName})`;
  return `${type}(${type === 'character' ? `${length}, ` : ''}kind(${model}))`;
}
