// The intrinsic functions of values (16.9): analysis checks and folds them, and the machine runs them.
import type { Typed } from '../core/expressions.js';
import type { ArrayValue, IntrinsicType, Scalar, Type, Value } from '../core/types.js';
import { arrayFunctions } from './intrinsics/arrays.js';
import { bitFunctions } from './intrinsics/bits.js';
import { characterFunctions } from './intrinsics/characters.js';
import { checkConformance } from './intrinsics/conformance.js';
import type { Definition, Definitions, Operand, Operands } from './intrinsics/definition.js';
import { enumerationFunctions } from './intrinsics/enumerations.js';
import { ieeeExceptionFunctions, ieeeFunctions } from './intrinsics/ieee.js';
import { mathematicalExtensions, mathematicalFunctions } from './intrinsics/mathematical.js';
import { kindSelection, modelInquiries } from './intrinsics/model.js';
import { numericExtensions, numericFunctions } from './intrinsics/numeric.js';
import { reductionFunctions } from './intrinsics/reductions.js';
import { convertingNames, extensionNames, renamed, specificNames } from './intrinsics/specific-names.js';
import { withWideForms } from './intrinsics/wide.js';
import { entryOf, isArray, requireConformable } from './values.js';

export interface Signature {
  readonly keywords: readonly string[];
  /** How many of the first arguments must be present. */
  readonly required: number;
  /** For each argument, the letters of the types that it takes. */
  readonly takes: readonly string[];
  /** Not an intrinsic procedure of Fortran 2018, so a program's external procedure may have its name. */
  readonly isExtension?: boolean;
}

export function parseSignature(signature: string): Signature {
  const entries = signature === '' ? [] : signature.split(' ').map((entry) => entry.split(':'));
  return {
    keywords: entries.map(([keyword]) => keyword.replace('?', '')),
    required: [...entries, ['?']].findIndex(([keyword]) => keyword.endsWith('?')),
    takes: entries.map(([, letters]) => letters),
  };
}

const typeLetters = { integer: 'i', real: 'r', complex: 'z', logical: 'l', character: 'c', derived: '*' };

/** What is wrong with the presence or types of the arguments, if anything. */
export function checkArguments(signature: Signature, operands: readonly (Typed | undefined)[]): string | undefined {
  const { keywords, required, takes } = signature;
  if (operands.length > keywords.length) return 'there are too many arguments';
  for (const [position, keyword] of keywords.entries()) {
    const base = operands[position]?.type.base;
    if (base === undefined) {
      if (position < required) return `the argument ${keyword.toUpperCase()} is missing`;
    } else if (!takes[position].includes('*') && !takes[position].includes(typeLetters[base])) {
      return `the argument ${keyword.toUpperCase()} cannot be of ${base} type`;
    }
  }
  return undefined;
}

const generics: Definitions = {
  ...withWideForms({ ...numericFunctions, ...mathematicalFunctions }),
  ...bitFunctions,
  ...characterFunctions,
  ...reductionFunctions,
  ...arrayFunctions,
  ...modelInquiries,
  ...kindSelection,
  ...enumerationFunctions,
};

const functionsOfAngles = withWideForms(mathematicalExtensions);

const extensions: Definitions = {
  ...numericExtensions,
  ...functionsOfAngles,
  ...renamed(extensionNames, { ...generics, ...functionsOfAngles }),
  ...withWideForms(ieeeFunctions),
  ...ieeeExceptionFunctions,
};

const definitions = { ...generics, ...renamed(specificNames, generics), ...convertingNames(generics), ...extensions };

export const intrinsics: ReadonlyMap<string, Definition & Signature> = new Map(
  Object.entries(definitions).map(([name, entry]) => [
    name,
    { ...entry, ...parseSignature(entry.signature), isExtension: Object.hasOwn(extensions, name) },
  ]),
);

function intrinsicNamed(name: string): Definition & Signature {
  const intrinsic = intrinsics.get(name);
  if (intrinsic === undefined) throw new TypeError(`there is no intrinsic function ${name}`);
  return intrinsic;
}

/** The type and rank of a reference, or what is wrong with it. */
export function intrinsicResult(name: string, operands: readonly (Operand | undefined)[]): Typed | string {
  const intrinsic = intrinsicNamed(name);
  const result =
    checkArguments(intrinsic, operands) ??
    (intrinsic.elemental ? undefined : checkConformance(intrinsic.keywords, operands)) ??
    intrinsic.result(operands as Operands);
  if (typeof result === 'string' || !intrinsic.elemental) return result;
  const ranks = new Set(operands.flatMap((operand) => (operand?.rank ? [operand.rank] : [])));
  return ranks.size > 1 ? 'the array arguments differ in rank' : { type: result.type, rank: Math.max(0, ...ranks) };
}

export interface PreparedIntrinsic {
  readonly evaluate: (values: readonly (Value | undefined)[]) => Value;
  /** Whether the argument at this position may turn out to be absent when the program runs. */
  readonly isOptional: (position: number) => boolean;
  readonly unread: readonly number[];
}

export function prepareIntrinsic(
  name: string,
  operands: readonly (Typed | undefined)[],
  type: Type,
): PreparedIntrinsic {
  const { prepare, elemental, keywords, required, unread = [] } = intrinsicNamed(name);
  const compute = prepare(operands as Operands, type as IntrinsicType) as (...values: (Value | undefined)[]) => Value;
  const once: PreparedIntrinsic['evaluate'] = (values) => compute(...values);
  const forEach: PreparedIntrinsic['evaluate'] = (values) => {
    const arrays = values.filter((value): value is ArrayValue => isArray(value));
    if (arrays.length === 0) return once(values);
    const [first] = arrays;
    for (const { shape } of arrays) requireConformable(first.shape, shape, '15.8.1');
    const elements = first.elements.map((_, at) => once(values.map((value) => value && entryOf(value, at))));
    return { ...first, elements: elements as Scalar[] };
  };
  // One signature here may cover two forms, which X or DIM tells apart. A shift has only one.
  const picksForm = (keyword: string): boolean => keyword === 'x' || (keyword === 'dim' && !keywords.includes('shift'));
  const isOptional = (position: number): boolean => position >= required && !picksForm(keywords[position]);
  return { evaluate: elemental && operands.some((operand) => operand?.rank) ? forEach : once, isOptional, unread };
}
