// Functions that reduce a whole array, or each line along one dimension.
import { INTEGER, type ArrayValue, type IntrinsicType, type Real, type Scalar, type Value } from '../../core/types.js';
import { ErrorCondition, Violation } from '../faults.js';
import { binaryOperation, conversion, extremeOperation, toInteger } from '../operators.js';
import { isArray, lengthOf, requireConformable, sizeOf, subscriptsAt, vectorOf } from '../values.js';
import { isWideReal, negate, productOf, REAL_MODELS, remainderOf, roundTo, working } from '../wide/reals.js';
import {
  likeFirst,
  withKind,
  type Definition,
  type Definitions,
  type Operands,
  type ResultRule,
} from './definition.js';
import { hugeOf } from './model.js';

/** The positions of the elements in each line along DIM, and the shape that the lines make. */
export function linesAlong(shape: readonly number[], dim: Scalar): { lines: number[][]; shape: number[] } {
  const at = Number(dim) - 1;
  if (at < 0 || at >= shape.length) throw new Violation(`DIM is ${at + 1}, outside 1:${shape.length}`, '16.9');
  const stride = sizeOf(shape.slice(0, at));
  const rest = shape.toSpliced(at, 1);
  const lines = Array.from({ length: sizeOf(rest) }, (_, line) => {
    const start = (line % stride) + Math.floor(line / stride) * stride * shape[at];
    return Array.from({ length: shape[at] }, (_, index) => start + index * stride);
  });
  return { lines, shape: rest };
}

export function selectedBy(mask: Value | undefined, { shape }: ArrayValue): (position: number) => boolean {
  if (!isArray(mask)) return () => mask !== false;
  requireConformable(shape, mask.shape, '16.9');
  return (position) => mask.elements[position] as boolean;
}

/** MASK may stand in DIM's place. */
function withDim<Entry>(operands: Operands, at: number, entries: readonly Entry[]): readonly Entry[] {
  if (operands[at]?.type.base !== 'logical') return entries;
  return [...entries.slice(0, at), undefined as Entry, entries[at], ...entries.slice(at + 2)];
}

function alongDim(array: ArrayValue, dim: Scalar, reduce: (line: number[]) => Scalar): Value {
  const { lines, shape } = linesAlong(array.shape, dim);
  return shape.length === 0 ? reduce(lines[0]) : { shape, elements: lines.map(reduce) };
}

function reducedRank(typeRule: ResultRule, at: number, wholeRank: number): ResultRule {
  return (given) => {
    const operands = withDim(given, at, given);
    const typed = typeRule(operands);
    if (operands[0].rank === 0) return 'the first argument must be an array';
    return typeof typed === 'string' ? typed : { ...typed, rank: operands[at] ? operands[0].rank - 1 : wholeRank };
  };
}

type Reducer = (type: IntrinsicType) => (elements: readonly Scalar[], array: ArrayValue) => Scalar;

function reduction(signature: string, reducer: Reducer, typeRule = likeFirst): Definition {
  const isMasked = signature.includes('mask?');
  return {
    signature,
    result: reducedRank(typeRule, 1, 0),
    prepare: (operands, type) => {
      const reduce = reducer(type);
      return (...values: Value[]) => {
        const [array, dim, mask] = withDim(operands, 1, values) as [ArrayValue, Scalar?, Value?];
        const isSelected = selectedBy(isMasked ? mask : undefined, array);
        if (dim === undefined)
          return reduce(
            array.elements.filter((_, position) => isSelected(position)),
            array,
          );
        return alongDim(array, dim, (line) =>
          reduce(
            line.filter(isSelected).map((at) => array.elements[at]),
            array,
          ),
        );
      };
    },
  };
}

const folding =
  (operator: '+' | '*', start: number): Reducer =>
  (type) => {
    const combine = binaryOperation(operator, type, type);
    const first = conversion(INTEGER, type)(start);
    return (elements) => elements.reduce((so, element) => combine(so, element), first);
  };

const bitFolding =
  (combine: (so: bigint, element: bigint) => bigint, start: bigint): Reducer =>
  ({ kind }) =>
  (elements) =>
    toInteger(kind)(elements.reduce<bigint>((so, element) => combine(so, BigInt(element as number)), start));

function extremeOfNothing(operator: '<' | '>', type: IntrinsicType, length: number): Scalar {
  if (type.base === 'character') return (operator === '>' ? '\0' : '\xff').repeat(length);
  const huge = hugeOf(type);
  if (operator === '<') return huge;
  return type.base === 'integer' ? ~(huge as bigint) : negate(huge as Real);
}

const extreme =
  (operator: '<' | '>'): Reducer =>
  (type) => {
    const better = extremeOperation(operator, type);
    return (elements, array) =>
      elements.length === 0 ? extremeOfNothing(operator, type, lengthOf(array)) : elements.reduce(better);
  };

/** Picks one of the candidates, which come in the order of preference. */
type Chooser = (operands: Operands) => (candidates: number[], array: ArrayValue, value: Scalar) => number | undefined;

function location(signature: string, at: number, chooser: Chooser): Definition {
  return {
    signature,
    result: reducedRank(withKind('integer', at + 2), at, 1),
    prepare: (operands, { kind }) => {
      const [choose, fit] = [chooser(operands), toInteger(kind)];
      return (...values: Value[]) => {
        const array = values[0] as ArrayValue;
        const [dim, mask, , back] = withDim(operands, at, values).slice(at);
        const isSelected = selectedBy(mask, array);
        const find = (line: number[]): number =>
          choose((back ? line.toReversed() : line).filter(isSelected), array, values[1] as Scalar) ?? -1;
        if (dim !== undefined) return alongDim(array, dim as Scalar, (line) => fit(line.indexOf(find(line)) + 1));
        const found = find([...array.elements.keys()]);
        return vectorOf((found < 0 ? array.shape.map(() => 0) : subscriptsAt(array.shape, found)).map(fit));
      };
    },
  };
}

const bestOf =
  (operator: '<' | '>'): Chooser =>
  ([{ type }]) => {
    const beats = binaryOperation(operator, type, type);
    const isBetter = (one: Scalar, other: Scalar): boolean =>
      Boolean(beats(one, other)) || (Number.isNaN(other) && !Number.isNaN(one));
    return (candidates, { elements }) =>
      candidates.reduce((so, at) => (isBetter(elements[at], elements[so]) ? at : so), candidates[0]);
  };

const firstEqual: Chooser = ([{ type }, wanted]) => {
  const [equal, convert] = [binaryOperation('==', type, type), conversion(wanted.type, type)];
  const [realPart, isInteger] = [conversion(wanted.type, { base: 'real', kind: 16 }), type.base === 'integer'];
  const isFractional = (value: Scalar): boolean => isInteger && remainderOf(realPart(value) as Real, 1) !== 0;
  return (candidates, { elements }, value) =>
    isFractional(value) ? undefined : candidates.find((at) => equal(elements[at], convert(value)));
};

function norm(elements: readonly number[]): number {
  const square = elements.reduce((sum, element) => sum + element * element, 0);
  return square > 1e-290 && square < Infinity ? Math.sqrt(square) : elements.reduce((so, x) => Math.hypot(so, x), 0);
}

const wideNorm = (elements: readonly Real[]): Real =>
  working.sqrt(elements.reduce((sum, x) => working.add(sum, productOf(x, x)), 0));

export function reduceWith(
  array: ArrayValue,
  operation: (x: Scalar, y: Scalar) => Scalar,
  dim?: Scalar,
  mask?: Value,
  identity?: Scalar,
): Value {
  const isSelected = selectedBy(mask, array);
  const ofLine = (line: number[]): Scalar => {
    const elements = line.filter(isSelected).map((position) => array.elements[position]);
    if (elements.length > 0) return elements.reduce((so, element) => operation(so, element));
    if (identity === undefined) throw new ErrorCondition('REDUCE has no elements and no IDENTITY');
    return identity;
  };
  return dim === undefined ? ofLine([...array.elements.keys()]) : alongDim(array, dim, ofLine);
}

const LOCATING = 'dim?:il mask?:l kind?:i back?:l';

export const reductionFunctions: Definitions = {
  sum: reduction('array:irz dim?:il mask?:l', folding('+', 0)),
  product: reduction('array:irz dim?:il mask?:l', folding('*', 1)),
  maxval: reduction('array:irc dim?:il mask?:l', extreme('>')),
  minval: reduction('array:irc dim?:il mask?:l', extreme('<')),
  iall: reduction(
    'array:i dim?:il mask?:l',
    bitFolding((so, element) => so & element, -1n),
  ),
  iany: reduction(
    'array:i dim?:il mask?:l',
    bitFolding((so, element) => so | element, 0n),
  ),
  iparity: reduction(
    'array:i dim?:il mask?:l',
    bitFolding((so, element) => so ^ element, 0n),
  ),
  all: reduction('mask:l dim?:i', () => (elements) => elements.every(Boolean)),
  any: reduction('mask:l dim?:i', () => (elements) => elements.some(Boolean)),
  parity: reduction('mask:l dim?:i', () => (elements) => elements.filter(Boolean).length % 2 === 1),
  count: reduction(
    'mask:l dim?:i kind?:i',
    ({ kind }) =>
      (elements) =>
        toInteger(kind)(elements.filter(Boolean).length),
    withKind('integer', 2),
  ),
  norm2: reduction(
    'x:r dim?:i',
    (type) => (elements) => roundTo(REAL_MODELS[type.kind], (isWideReal(type) ? wideNorm : norm)(elements as number[])),
  ),
  maxloc: location(`array:irc ${LOCATING}`, 1, bestOf('>')),
  minloc: location(`array:irc ${LOCATING}`, 1, bestOf('<')),
  findloc: location(`array:irzlc value:irzlc ${LOCATING}`, 2, firstEqual),
};
