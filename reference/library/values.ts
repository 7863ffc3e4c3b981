import type { ArrayValue, Scalar, Value } from '../core/types.js';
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
