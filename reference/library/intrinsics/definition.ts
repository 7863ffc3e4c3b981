// How an intrinsic function is described.
import type { Typed } from '../../core/expressions.js';
import {
  KINDS,
  sameType,
  type IntrinsicBase,
  type IntrinsicType,
  type Scalar,
  type Type,
  type Value,
} from '../../core/types.js';
import { toInteger, toReal } from '../operators.js';

export interface Operand extends Typed {
  readonly constant?: Value;
  /** The size of an array of rank one, if it is known. */
  readonly extent?: number;
}

/** An absent argument's entry is undefined. */
export type Operands = readonly Operand[];

/** The result's type and rank, or what is wrong with the arguments. An elemental's rank is worked out for it. */
export type ResultRule = (operands: Operands) => Typed | string;

export interface Definition {
  /** Each keyword, `?` if optional, and the types it takes: Integer, Real, complex (z), Logical, Character, or `*`. */
  readonly signature: string;
  readonly result: ResultRule;
  readonly elemental?: boolean;
  /** The positions of arguments whose values need not be defined. */
  readonly unread?: readonly number[];
  /** The keywords of arguments of which only the type and kind matter. */
  readonly typeOnly?: readonly string[];
  readonly prepare: (operands: Operands, result: IntrinsicType) => (...values: never[]) => Value;
}

export type Definitions = Record<string, Definition>;

export const scalar = (type: Type): Typed => ({ type, rank: 0 });
export const likeFirst: ResultRule = ([{ type }]) => scalar(type);
export const fixed =
  (base: IntrinsicBase, kind = 4): ResultRule =>
  () =>
    scalar({ base, kind });

/** A scalar whose kind the argument at `position` gives, if it is present. */
export function withKind(
  base: IntrinsicBase,
  position: number,
  otherwise: (first: Operand) => number = () => 4,
): ResultRule {
  return (operands) => {
    const given = operands[position];
    if (given !== undefined && given.constant === undefined) return 'KIND must be a constant';
    const kind = given === undefined ? otherwise(operands[0]) : Number(given.constant);
    return KINDS[base].includes(kind) ? scalar({ base, kind }) : `there is no ${base} type of kind ${kind}`;
  };
}

export function elemental(signature: string, result: ResultRule, prepare: Definition['prepare']): Definition {
  return { signature, result, prepare, elemental: true };
}

export const roundAway = (x: number): number => Math.sign(x) * Math.round(Math.abs(x));

export function fitted({ base, kind }: IntrinsicType): (value: number) => Scalar {
  return base === 'integer' ? toInteger(kind) : toReal(kind);
}

export function numeric(signature: string, compute: (...values: number[]) => number, result = likeFirst): Definition {
  return elemental(signature, result, (_, type) => {
    const fit = fitted(type);
    return (...values: number[]) => fit(compute(...values));
  });
}

export const predicate = (signature: string, holds: (x: number, y: number) => boolean): Definition =>
  elemental(signature, fixed('logical'), () => holds);

export const agreeing: ResultRule = (operands) => {
  const [{ type }] = operands;
  const differs = operands.some((other) => other && !sameType(other.type, type));
  return differs ? 'the arguments must have the same type and kind' : scalar(type);
};

export function zeroOf(type: Type, length = 0): Scalar {
  if (type.base === 'character') return ' '.repeat(length);
  if (type.base === 'complex') return { re: 0, im: 0 };
  if (type.base === 'logical') return false;
  return type.base === 'integer' && type.kind >= 8 ? 0n : 0;
}
