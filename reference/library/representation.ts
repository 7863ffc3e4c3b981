// Values as bytes, for TRANSFER, STORAGE_SIZE and unformatted files: little-endian, with components aligned as in C.
import type { Complex, Component, DerivedType, Real, Scalar, Structure, Type, Value } from '../core/types.js';
import { Unsupported } from './faults.js';
import { isArray, sizeOf } from './values.js';
import { bitsOfReal, realOfBits } from './wide/encoding.js';

const DESCRIPTOR_BYTES = 8;

/** Of a number, a character or one part of a complex value. Kind 10 is padded. */
export const bytesOfKind = (kind: number): number => (kind === 10 ? 16 : kind);

function alignmentOf(type: Type): number {
  if (type.base !== 'derived') return bytesOfKind(type.kind);
  return Math.max(1, ...type.definition.components.map(componentAlignment));
}

function componentAlignment({ holder, type }: Component): number {
  return holder === 'value' ? alignmentOf(type) : DESCRIPTOR_BYTES;
}

const aligned = (offset: number, alignment: number): number => Math.ceil(offset / alignment) * alignment;

/** Where each component starts, and then where the last one ends. */
function byteOffsets(components: readonly Component[]): number[] {
  let end = 0;
  const starts = components.map((component) => {
    const { holder, type, length, shape } = component;
    const start = aligned(end, componentAlignment(component));
    end = start + (holder === 'value' ? storageBytes(type, length ?? 0) * sizeOf(shape) : DESCRIPTOR_BYTES);
    return start;
  });
  return [...starts, end];
}

export function storageBytes(type: Type, length: number): number {
  if (type.base === 'derived') return aligned(byteOffsets(type.definition.components).at(-1) ?? 0, alignmentOf(type));
  return bytesOfKind(type.kind) * (type.base === 'character' ? length : type.base === 'complex' ? 2 : 1);
}

function refuseAddress({ name }: DerivedType): never {
  throw new Unsupported(`the bytes of a value of type ${name}, which has an allocatable or pointer component`);
}

function put(view: DataView, at: number, type: Type, length: number, value: Value | undefined): void {
  if (value === undefined) return;
  if (isArray(value)) {
    const bytes = storageBytes(type, length);
    value.elements.forEach((element, position) => put(view, at + position * bytes, type, length, element));
  } else if (type.base === 'derived') {
    const offsets = byteOffsets(type.definition.components);
    type.definition.components.forEach((part, index) => {
      // An address has no bits, unless it is null.
      if (part.holder !== 'value')
        return void ((value as Structure).components[index] && refuseAddress(type.definition));
      put(view, at + offsets[index], part.type, part.length ?? 0, (value as Structure).components[index] as Value);
    });
  } else if (type.base === 'character') {
    const elements = Array.from({ length }, (_, position) => (value as string).charCodeAt(position));
    put(view, at, { base: 'integer', kind: type.kind }, 0, { shape: [length], elements });
  } else if (type.base === 'complex') {
    const { re, im } = value as Complex;
    put(view, at, { base: 'real', kind: type.kind }, 0, { shape: [2], elements: [re, im] });
  } else if (type.base === 'real' && type.kind <= 8) {
    view[type.kind === 4 ? 'setFloat32' : 'setFloat64'](at, value as number, true);
  } else {
    const bits = type.base === 'real' ? bitsOfReal(value as Real, type.kind) : BigInt(value as number);
    for (let byte = 0; byte < type.kind; byte++) view.setUint8(at + byte, Number((bits >> BigInt(8 * byte)) & 255n));
  }
}

export function toBytes(value: Value, type: Type, length: number): Uint8Array {
  const bytes = new Uint8Array(storageBytes(type, length) * (isArray(value) ? value.elements.length : 1));
  put(new DataView(bytes.buffer), 0, type, length, value);
  return bytes;
}

/** TRANSFER can give a logical other bits than 0 or 1, and must get them back (16.9.193). Such a value counts as true. */
export const logicalOf = (bits: number): Scalar => (bits === 0 ? false : bits === 1 || bits);

export function fromBytes(view: DataView, at: number, type: Type, length: number): Scalar {
  const several = (count: number, start: number, part: Type, partLength = 0): Scalar[] =>
    Array.from({ length: count }, (_, n) =>
      fromBytes(view, start + n * storageBytes(part, partLength), part, partLength),
    );
  if (type.base === 'derived') {
    const offsets = byteOffsets(type.definition.components);
    const components = type.definition.components.map(({ shape, ...part }, index) => {
      if (part.holder !== 'value')
        return view.getBigUint64(at + offsets[index]) === 0n ? null : refuseAddress(type.definition);
      const elements = several(sizeOf(shape), at + offsets[index], part.type, part.length);
      return shape.length === 0 ? elements[0] : { shape, elements };
    });
    return { definition: type.definition, components };
  }
  const { base, kind } = type;
  if (base === 'character') {
    const codes = several(length, at, { base: 'integer', kind }) as number[];
    return codes.map((code) => String.fromCharCode(kind === 1 ? code & 255 : code)).join('');
  }
  if (base === 'complex') {
    const [re, im] = several(2, at, { base: 'real', kind }) as number[];
    return { re, im };
  }
  if (kind > 8) {
    const bits = (view.getBigInt64(at + 8, true) << 64n) | view.getBigUint64(at, true);
    return base === 'real' ? realOfBits(bits, kind) : base === 'logical' ? bits !== 0n : bits;
  }
  if (base === 'real') return view[kind === 4 ? 'getFloat32' : 'getFloat64'](at, true);
  const integer = kind === 8 ? view.getBigInt64(at, true) : view[`getInt${(8 * kind) as 8 | 16 | 32}`](at, true);
  return base === 'logical' ? logicalOf(Number(integer)) : integer;
}

/** The value of another type that has the same first bytes. */
export function reinterpreted(value: Scalar, from: Type, to: Type): Scalar {
  return fromBytes(new DataView(toBytes(value, from, 0).buffer), 0, to, 0);
}
