// The types and functions of the IEEE modules (17). Arithmetic rounds to nearest and keeps no exception flags, and the
// inquiries say so.
import type { Expression } from '../../core/expressions.js';
import {
  derived,
  INTEGER,
  kindOf,
  type DerivedType,
  type Real,
  type Scalar,
  type Structure,
} from '../../core/types.js';
import { Violation } from '../faults.js';
import { conversion, toInteger } from '../operators.js';
import { isNegative } from '../values.js';
import { arithmeticIn, productOf, REAL_MODELS } from '../wide/reals.js';
import {
  agreeing,
  elemental,
  fixed,
  likeFirst,
  numeric,
  predicate,
  roundAway,
  scalar,
  withKind,
  type Definition,
  type Definitions,
} from './definition.js';
import { exponentOf, kindSelection, nearest, scaled, tinyOf } from './model.js';

/** The named constants of each type. A value's one component is its position here. */
const enumerations = {
  ieee_class_type: `other_value signaling_nan quiet_nan negative_inf negative_normal negative_subnormal negative_zero
    positive_zero positive_subnormal positive_normal positive_inf`,
  ieee_round_type: 'other nearest to_zero up down away',
  ieee_flag_type: 'overflow divide_by_zero invalid underflow inexact',
  ieee_features_type: `datatype subnormal divide halting inexact_flag inf invalid_flag nan rounding sqrt underflow_flag`,
  ieee_status_type: '',
  ieee_modes_type: '',
};

export type IeeeTypeName = keyof typeof enumerations;

/** A type whose one component is an integer that no program can name. */
export function opaqueType(name: string, initial?: Expression): DerivedType {
  const plain = { holder: 'value', polymorphic: false, rank: 0, corank: 0, lower: [], shape: [] } as const;
  const components = [{ ...plain, name: ' state', initial, type: INTEGER }];
  return { name, components, bindings: new Map(), finalizers: [] };
}

export const ieeeTypes = Object.fromEntries(
  Object.keys(enumerations).map((name) => [name, opaqueType(name)]),
) as Record<IeeeTypeName, DerivedType>;

export const wordsOf = (type: IeeeTypeName): string[] => enumerations[type].match(/\w+/g) ?? [];

export function ieeeConstant(type: IeeeTypeName, word: string): Structure {
  return { definition: ieeeTypes[type], components: [wordsOf(type).indexOf(word)] };
}

export function wordOf(value: Structure, type: IeeeTypeName): string {
  if (value.definition !== ieeeTypes[type])
    throw new Violation(`an argument is not of type ${type.toUpperCase()}`, '17.11');
  return wordsOf(type)[value.components[0] as number];
}

function classOf(x: number, kind: number): string {
  if (Number.isNaN(x)) return 'quiet_nan';
  const size =
    x === 0 ? 'zero' : Math.abs(x) < Number(tinyOf(kind)) ? 'subnormal' : Number.isFinite(x) ? 'normal' : 'inf';
  return `${isNegative(x) ? 'negative' : 'positive'}_${size}`;
}

export function ieeeValue(word: string, kind: number): number {
  const [sign, size] = word.split('_');
  const magnitude = { zero: 0, subnormal: Number(tinyOf(kind)) / 2, normal: 42, inf: Infinity }[size] ?? NaN;
  return sign === 'negative' ? -magnitude : magnitude;
}

const toEven = (x: number): number => (Math.abs(x % 1) === 0.5 ? 2 * roundAway(x / 2) : roundAway(x));
const roundings: Partial<Record<string, (x: number) => number>> = {
  to_zero: Math.trunc,
  up: Math.ceil,
  down: Math.floor,
  away: roundAway,
};
const rounded = (x: number, round?: Structure): number =>
  (roundings[round === undefined ? 'nearest' : wordOf(round, 'ieee_round_type')] ?? toEven)(x);

function remainder(x: number, y: number): number {
  const size = Math.abs(y);
  const twice = Math.abs(x % (2 * y));
  const rest = twice % size;
  const nearer = rest > size - rest || (rest === size - rest && twice >= size) ? rest - size : rest;
  return isNegative(x) ? -nearer : nearer;
}

const stepping = (signature: string, towards: (x: number, y: number) => number): Definition =>
  elemental(signature, likeFirst, (_, { kind }) => (x: number, y: number) => {
    const goal = towards(x, y);
    return x === goal ? x : Number.isNaN(goal) ? NaN : nearest(x, goal > x ? 1 : -1, kind);
  });

/** A NaN loses to any number. */
const choosing = (choose: (x: number, y: number) => number, measure = (x: number): number => x): Definition =>
  numeric(
    'x:r y:r',
    (x, y) => {
      if (Number.isNaN(x) || Number.isNaN(y)) return Number.isNaN(x) ? y : x;
      if (measure(x) === measure(y)) return choose(x, y);
      return choose(measure(x), measure(y)) === measure(x) ? x : y;
    },
    agreeing,
  );

export const ieeeComparisons: Record<string, (a: number, b: number) => boolean> = {
  eq: (a, b) => a === b,
  ne: (a, b) => a !== b,
  lt: (a, b) => a < b,
  le: (a, b) => a <= b,
  gt: (a, b) => a > b,
  ge: (a, b) => a >= b,
};

const support = (signature: string, answer: (first: Structure) => boolean): Definition => ({
  signature,
  typeOnly: ['x'],
  result: fixed('logical'),
  prepare: () => answer,
});

const sameConstant = (a: Structure, b: Structure): boolean => a.components[0] === b.components[0];

/** Those of IEEE_EXCEPTIONS. */
export const ieeeExceptionFunctions: Definitions = {
  ieee_support_flag: support('flag:* x?:r', () => false),
  ieee_support_halting: support('flag:*', () => false),
};

export const ieeeFunctions: Definitions = {
  'ieee ==': elemental('a:* b:*', fixed('logical'), () => sameConstant),
  'ieee /=': elemental('a:* b:*', fixed('logical'), () => (a: Structure, b: Structure) => !sameConstant(a, b)),
  ieee_class: elemental(
    'x:r',
    () => scalar(derived(ieeeTypes.ieee_class_type)),
    ([{ type }]) =>
      (x: number) =>
        ieeeConstant('ieee_class_type', classOf(x, kindOf(type))),
  ),
  ieee_value: {
    ...elemental(
      'x:r class:*',
      likeFirst,
      (_, { kind }) =>
        (_: Scalar, given: Structure) =>
          ieeeValue(wordOf(given, 'ieee_class_type'), kind),
    ),
    unread: [0],
  },
  ieee_is_nan: predicate('x:r', Number.isNaN),
  ieee_is_finite: predicate('x:r', Number.isFinite),
  ieee_is_negative: predicate('x:r', isNegative),
  ieee_signbit: predicate('x:r', isNegative),
  ieee_is_normal: elemental(
    'x:r',
    fixed('logical'),
    ([{ type }]) =>
      (x: number) =>
        /_(zero|normal)/.test(classOf(x, kindOf(type))),
  ),
  ieee_unordered: predicate('x:r y:r', (x, y) => Number.isNaN(x) || Number.isNaN(y)),
  ieee_copy_sign: numeric('x:r y:r', (x, y) => (isNegative(x) === isNegative(y) ? x : -x)),
  ieee_logb: numeric('x:r', (x) => (x === 0 ? -Infinity : Number.isFinite(x) ? exponentOf(x) - 1 : Math.abs(x))),
  ieee_scalb: numeric('x:r i:i', scaled),
  ieee_next_after: stepping('x:r y:r', (_, y) => y),
  ieee_next_up: stepping('x:r', () => Infinity),
  ieee_next_down: stepping('x:r', () => -Infinity),
  ieee_rem: numeric('x:r y:r', remainder, ([x, y]) => scalar((kindOf(y.type) > kindOf(x.type) ? y : x).type)),
  ieee_rint: elemental('x:r round?:*', likeFirst, () => rounded),
  ieee_int: elemental(
    'a:r round:* kind?:i',
    withKind('integer', 2),
    (_, { kind }) =>
      (a: number, round: Structure) =>
        toInteger(kind)(rounded(a, round)),
  ),
  ieee_real: elemental('a:ir kind?:i', withKind('real', 1), ([{ type }], to) => conversion(type, to)),
  ieee_fma: elemental(
    'a:r b:r c:r',
    agreeing,
    (_, { kind }) =>
      (a: Real, b: Real, c: Real) =>
        arithmeticIn(REAL_MODELS[kind]).add(productOf(a, b), c),
  ),
  ieee_max_num: choosing(Math.max),
  ieee_min_num: choosing(Math.min),
  ieee_max_num_mag: choosing(Math.max, Math.abs),
  ieee_min_num_mag: choosing(Math.min, Math.abs),
  ieee_selected_real_kind: kindSelection.selected_real_kind,
  ieee_support_rounding: support('round_value:* x?:r', (round) => wordOf(round, 'ieee_round_type') === 'nearest'),
};
for (const [relation, holds] of Object.entries(ieeeComparisons)) {
  for (const manner of ['quiet', 'signaling'])
    ieeeFunctions[`ieee_${manner}_${relation}`] = predicate('a:r b:r', holds);
}
for (const feature of 'datatype denormal subnormal divide inf nan sqrt io standard underflow_control'.split(' ')) {
  ieeeFunctions[`ieee_support_${feature}`] = support('x?:r', () => !/^(io|standard|underflow_control)$/.test(feature));
}
