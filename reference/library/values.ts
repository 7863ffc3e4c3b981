import type { ArrayValue, DerivedType, Scalar, Structure, Value } from '../core/types.js';
import { Violation } from './faults.js';

export function sizeOf(shape: readonly number[]): number {
  let size = 1;
  for (const extent of shape) size *= extent;
  return size;
}

export function sameShape(first: readonly number[], second: readonly number[]): boolean {
  return first.length === second.length && first.every((extent, dimension) => extent === second[dimension]);
}

function describeShape(shape: readonly number[]): string {
  return `[${shape.join(',')}]`;
}

export function isArray(value: Value | undefined): value is ArrayValue {
  return typeof value === 'object' && 'elements' in value;
}

export function shapeOf(value: Value): readonly number[] {
  return isArray(value) ? value.shape : [];
}

export function elementsOf(value: Value): readonly Scalar[] {
  return isArray(value) ? value.elements : [value];
}

export function lengthOf(value: Value): number {
  const [first] = elementsOf(value);
  if (typeof first === 'string') return first.length;
  return isArray(value) ? (value.length ?? 0) : 0;
}

/** Of a value of derived type. */
export function dynamicDefinition(value: Value): DerivedType | undefined {
  return ((elementsOf(value)[0] ?? value) as Partial<Structure>).definition;
}

export function requireConformable(first: readonly number[], second: readonly number[], clause: string): void {
  if (sameShape(first, second)) return;
  throw new Violation(`the shapes ${describeShape(first)} and ${describeShape(second)} do not conform`, clause);
}

export function mapElements(value: Value, operation: (element: Scalar) => Scalar): Value {
  return isArray(value)
    ? { ...value, elements: value.elements.map((element) => operation(element)) }
    : operation(value);
}

export function zipElements(left: Value, right: Value, operation: (left: Scalar, right: Scalar) => Scalar): Value {
  if (!isArray(left)) return mapElements(right, (element) => operation(left, element));
  if (!isArray(right)) return mapElements(left, (element) => operation(element, right));
  requireConformable(left.shape, right.shape, '10.1.5');
  return { shape: left.shape, elements: left.elements.map((element, at) => operation(element, right.elements[at])) };
}

export function vectorOf(elements: readonly Scalar[]): ArrayValue {
  return { shape: [elements.length], elements };
}

/** The string, cut or padded. */
export function withLength(text: Scalar, length: number): string {
  return (text as string).slice(0, length).padEnd(length);
}

/** A scalar stands for every element. */
export function entryOf(value: Value, position: number): Scalar {
  return isArray(value) ? value.elements[position] : value;
}

/** The subscripts of the element at a position in array element order. */
export function subscriptsAt(shape: readonly number[], position: number, lower: readonly number[] = []): number[] {
  return shape.map((extent, at) => (lower[at] ?? 1) + (Math.floor(position / sizeOf(shape.slice(0, at))) % extent));
}

/** Such as `(2,1)`; nothing for a scalar. */
export function describeSubscripts(array: Record<'lower' | 'shape', readonly number[]>, position: number): string {
  return array.shape.length === 0 ? '' : `(${subscriptsAt(array.shape, position, array.lower).join()})`;
}

/** How many values a loop or a section takes to go this distance. */
export function tripCount(distance: number, step: number): number {
  return Math.max(0, Math.floor(distance / step) + 1);
}

/** What LBOUND and UBOUND say: a dimension without elements runs from 1 to 0. */
export function reportedBounds(
  which: 'lbound' | 'ubound',
  lower: readonly number[],
  shape: readonly number[],
): number[] {
  return shape.map((extent, at) => (extent === 0 ? 1 : lower[at]) + (which === 'ubound' ? extent - 1 : 0));
}

/** True of a negative zero too. */
export const isNegative = (x: number): boolean => x < 0 || Object.is(x, -0);
