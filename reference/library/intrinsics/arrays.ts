// Functions that build one array from others.
import {
  derived,
  kindOf,
  type ArrayValue,
  type IntrinsicType,
  type Scalar,
  type Type,
  type Value,
  type WideComplex,
} from '../../core/types.js';
import { Violation } from '../faults.js';
import { binaryOperation, conversion } from '../operators.js';
import { fromBytes, storageBytes, toBytes } from '../representation.js';
import { asDeclared } from '../type-parameters.js';
import {
  dynamicDefinition,
  elementsOf,
  entryOf,
  isArray,
  lengthOf,
  requireConformable,
  shapeOf,
  sizeOf,
} from '../values.js';
import { zeroOf, type Definitions, type Operands, type ResultRule } from './definition.js';
import { conjugateOf } from './numeric.js';
import { linesAlong, selectedBy } from './reductions.js';

function like(source: Value, shape: readonly number[], elements: readonly Scalar[]): ArrayValue {
  return elements.length === 0
    ? { shape, elements, length: lengthOf(source), definition: dynamicDefinition(source) }
    : { shape, elements };
}

const ranked =
  (rank: (operands: Operands) => number): ResultRule =>
  (operands) => ({ type: operands[0].type, rank: rank(operands) });
const ofArray = ranked(([{ rank }]) => rank);

function tooFew(name: string): never {
  throw new Violation(`${name} is given too few elements`, '16.9');
}

function reshape(source: ArrayValue, extents: ArrayValue, pad?: ArrayValue, order?: ArrayValue): ArrayValue {
  const shape = extents.elements.map(Number);
  const dimensions = order?.elements.map((dimension) => Number(dimension) - 1) ?? [...shape.keys()];
  if (shape.some((extent, at) => extent < 0 || !dimensions.includes(at)) || dimensions.length !== shape.length) {
    throw new Violation('RESHAPE is given a negative extent, or an ORDER that is no permutation', '16.9.163');
  }
  const strides = shape.map((_, dimension) => sizeOf(shape.slice(0, dimension)));
  const elements = new Array<Scalar>(sizeOf(shape));
  const beyond = source.elements.length;
  if (elements.length > beyond && !pad?.elements.length) tooFew('RESHAPE');
  for (let taken = 0; taken < elements.length; taken++) {
    let [position, rest] = [0, taken];
    for (const dimension of dimensions) {
      position += (rest % shape[dimension]) * strides[dimension];
      rest = Math.floor(rest / shape[dimension]);
    }
    elements[position] =
      taken >= beyond && pad ? pad.elements[(taken - beyond) % pad.elements.length] : source.elements[taken];
  }
  return like(source, shape, elements);
}

function shifted(array: ArrayValue, shift: Value, dim: Scalar, boundary: Value | undefined): ArrayValue {
  const elements = new Array<Scalar>(array.elements.length);
  const { lines, shape } = linesAlong(array.shape, dim);
  for (const each of [shift, boundary]) if (isArray(each)) requireConformable(shape, each.shape, '16.9');
  lines.forEach((line, number) => {
    const distance = Number(entryOf(shift, number));
    line.forEach((position, index) => {
      const from = boundary === undefined ? line.at((index + distance) % line.length) : line[index + distance];
      elements[position] = from === undefined ? entryOf(boundary as Value, number) : array.elements[from];
    });
  });
  return like(array, array.shape, elements);
}

function spread(source: Value, dim: Scalar, copies: Scalar): ArrayValue {
  const shape = shapeOf(source).toSpliced(Number(dim) - 1, 0, Math.max(0, Number(copies)));
  const elements = new Array<Scalar>(sizeOf(shape));
  linesAlong(shape, dim).lines.forEach((line, number) =>
    line.forEach((at) => (elements[at] = entryOf(source, number))),
  );
  return like(source, shape, elements);
}

function productType([a, b]: Operands): IntrinsicType {
  const base = (['complex', 'real', 'integer', 'logical'] as const).find((each) =>
    [a, b].some(({ type }) => type.base === each),
  );
  const deciding = [a, b].filter(({ type }) => type.base === base || type.base === 'real');
  return { base: base ?? 'integer', kind: Math.max(...deciding.map(({ type }) => kindOf(type))) };
}

function innerProduct(
  [a, b]: Operands,
  type: IntrinsicType,
): (count: number, left: (at: number) => Scalar, right: (at: number) => Scalar) => Scalar {
  const add = binaryOperation(type.base === 'logical' ? '.or.' : '+', type, type);
  const multiply = binaryOperation(type.base === 'logical' ? '.and.' : '*', type, type);
  const [first, second] = [conversion(a.type, type), conversion(b.type, type)];
  return (count, left, right) => {
    let sum = zeroOf(type);
    for (let at = 0; at < count; at++) sum = add(sum, multiply(first(left(at)), second(right(at))));
    return sum;
  };
}

/** A mold that is not read may have no value. */
function withLengthsOf(value: Value | undefined, declared: Type): Type {
  const definition = value !== undefined && dynamicDefinition(value);
  return definition ? asDeclared(derived(definition), declared) : declared;
}

export const arrayFunctions: Definitions = {
  reshape: {
    signature: 'source:* shape:i pad?:* order?:i',
    result: ([source, { constant, extent }]) => {
      const rank = constant === undefined ? extent : elementsOf(constant).length;
      if (source.rank === 0) return 'SOURCE must be an array';
      return rank ? { type: source.type, rank } : 'the size of SHAPE must be a positive constant';
    },
    prepare: () => reshape,
  },
  // One dimension's value, from bounds or subscripts that are given as an array.
  'element of': { signature: 'list:i position:i', result: ranked(() => 0), prepare: () => entryOf },
  transpose: {
    signature: 'matrix:*',
    result: ([{ type, rank }]) => (rank === 2 ? { type, rank } : 'MATRIX must have rank 2'),
    prepare: () => (matrix: ArrayValue) =>
      reshape(matrix, { shape: [2], elements: matrix.shape.toReversed() }, undefined, { shape: [2], elements: [2, 1] }),
  },
  spread: { signature: 'source:* dim:i ncopies:i', result: ranked(([{ rank }]) => rank + 1), prepare: () => spread },
  cshift: {
    signature: 'array:* shift:i dim?:i',
    result: ofArray,
    prepare:
      () =>
      (array: ArrayValue, shift: Value, dim = 1) =>
        shifted(array, shift, dim, undefined),
  },
  eoshift: {
    signature: 'array:* shift:i boundary?:* dim?:i',
    result: ofArray,
    prepare:
      (_, type) =>
      (array: ArrayValue, shift: Value, boundary?: Value, dim = 1) =>
        shifted(array, shift, dim, boundary ?? zeroOf(type, lengthOf(array))),
  },
  pack: {
    signature: 'array:* mask:l vector?:*',
    result: ranked(() => 1),
    prepare: () => (array: ArrayValue, mask: Value, vector?: ArrayValue) => {
      const isSelected = selectedBy(mask, array);
      const packed = array.elements.filter((_, position) => isSelected(position));
      if (vector && vector.elements.length < packed.length) tooFew('PACK');
      const elements = packed.concat(vector?.elements.slice(packed.length) ?? []);
      return like(array, [elements.length], elements);
    },
  },
  unpack: {
    signature: 'vector:* mask:l field:*',
    result: ranked(([, { rank }]) => rank),
    prepare: () => (vector: ArrayValue, mask: ArrayValue, field: Value) => {
      if (isArray(field)) requireConformable(mask.shape, field.shape, '16.9.198');
      let taken = 0;
      const elements = mask.elements.map((isSet, at) =>
        isSet ? (vector.elements[taken++] ?? tooFew('UNPACK')) : entryOf(field, at),
      );
      return like(vector, mask.shape, elements);
    },
  },
  dot_product: {
    signature: 'vector_a:irzl vector_b:irzl',
    result: (operands) =>
      operands.every(({ rank }) => rank === 1)
        ? { type: productType(operands), rank: 0 }
        : 'the arguments must have rank 1',
    prepare: (operands, type) => {
      const product = innerProduct(operands, type);
      const conjugate = (x: Scalar): Scalar =>
        operands[0].type.base === 'complex' ? conjugateOf(x as WideComplex) : x;
      return (a: ArrayValue, b: ArrayValue) => {
        requireConformable(a.shape, b.shape, '16.9.63');
        return product(
          a.shape[0],
          (at) => conjugate(a.elements[at]),
          (at) => b.elements[at],
        );
      };
    },
  },
  matmul: {
    signature: 'matrix_a:irzl matrix_b:irzl',
    result: (operands) => {
      const ranks = operands.map(({ rank }) => rank);
      const isValid = ['1,2', '2,1', '2,2'].includes(ranks.join());
      return isValid
        ? { type: productType(operands), rank: Math.min(...ranks) }
        : 'the arguments must be matrices, or a matrix and a vector';
    },
    prepare: (operands, type) => {
      const product = innerProduct(operands, type);
      return (a: ArrayValue, b: ArrayValue) => {
        const [inner] = b.shape;
        requireConformable(a.shape.slice(-1), [inner], '16.9.124');
        const rows = sizeOf(a.shape.slice(0, -1));
        const shape = [...a.shape.slice(0, -1), ...b.shape.slice(1)];
        const elements = Array.from({ length: sizeOf(shape) }, (_, position) => {
          const [row, column] = [position % rows, Math.floor(position / rows)];
          return product(
            inner,
            (at) => a.elements[row + at * rows],
            (at) => b.elements[at + column * inner],
          );
        });
        return { shape, elements };
      };
    },
  },
  transfer: {
    signature: 'source:* mold:* size?:i',
    unread: [1],
    result: ([, mold, size]) => ({ type: mold.type, rank: size || mold.rank > 0 ? 1 : 0 }),
    prepare:
      ([from], declared) =>
      (source: Value, mold: Value, size?: number) => {
        const type = withLengthsOf(mold, declared);
        const bytes = toBytes(source, withLengthsOf(source, from.type), lengthOf(source));
        const length = lengthOf(mold);
        const each = storageBytes(type, length);
        const count = size === undefined ? (isArray(mold) ? Math.ceil(bytes.length / (each || 1)) : 1) : Number(size);
        const padded = new Uint8Array(Math.max(bytes.length, count * each));
        padded.set(bytes);
        const view = new DataView(padded.buffer);
        const elements = Array.from({ length: count }, (_, position) => fromBytes(view, position * each, type, length));
        return size === undefined && !isArray(mold) ? elements[0] : like(mold, [count], elements);
      },
  },
};
