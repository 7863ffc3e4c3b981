// Array constructors (7.8) and structure constructors (7.5.10).
import type { Expression } from '../core/expressions.js';
import type { ArrayValue, Component, DerivedType, Scalar, Structure } from '../core/types.js';
import { elementsOf, mapElements, shapeOf } from '../library/values.js';
import { load } from './access.js';
import { requireValueFits } from './capacity.js';
import type { Frame } from './configuration.js';
import { prepareItems } from './control.js';
import { prepareAbsence, prepareDescribed, prepareExpression, prepareOptionalInteger } from './expressions.js';
import { prepareTarget } from './pointers.js';
import { Violation } from '../library/faults.js';

function fitted(text: Scalar, length: number): string {
  return (text as string).slice(0, length).padEnd(length);
}

export function prepareArray(array: Expression & { kind: 'array' }): (frame: Frame) => ArrayValue {
  const collect = prepareItems<Scalar[]>(array.items, (item) => {
    const value = prepareExpression(item);
    return (frame, elements) => {
      for (const element of elementsOf(value(frame))) elements.push(element);
      requireValueFits(array.type, elements.length);
    };
  });
  const specifiedLength = prepareOptionalInteger(array.length);
  return (frame) => {
    const elements: Scalar[] = [];
    collect(frame, elements);
    const shape = [elements.length];
    if (specifiedLength !== undefined) {
      const length = Math.max(0, specifiedLength(frame));
      return { shape, elements: elements.map((text) => fitted(text, length)), length };
    }
    const [first] = elements;
    if (typeof first === 'string' && elements.some((text) => (text as string).length !== first.length)) {
      throw new Violation('the strings in an array constructor differ in length', '7.8', 'give it a type-spec');
    }
    return { shape, elements };
  };
}

type Part = Structure['components'][number];

function prepareDefault({ holder, type }: Component): (frame: Frame) => Part {
  if (holder === 'allocatable') return () => null;
  if (holder === 'value' && type.base === 'derived') return prepareStructure(type.definition, []);
  return () => undefined;
}

function preparePart(component: Component, source: Expression | undefined): (frame: Frame) => Part {
  if (source === undefined) return prepareDefault(component);
  const { holder, length, polymorphic } = component;
  if (holder === 'value') {
    const value = prepareExpression(source);
    const isText = component.type.base === 'character' && length !== undefined;
    return isText ? (frame) => mapElements(value(frame), (text) => fitted(text, length)) : value;
  }
  if (holder !== 'allocatable') {
    const target = prepareTarget(source, holder);
    return (frame) => {
      const link = target(frame);
      return link && { target: link };
    };
  }
  const isAbsent = prepareAbsence(source);
  const described = prepareDescribed(source, load);
  return (frame) => {
    if (isAbsent(frame)) return null;
    const { value, type, lower, ...form } = described(frame);
    if (shapeOf(value).length !== component.rank) {
      throw new Violation(`the value for the component ${component.name} has the wrong rank`, '7.5.10');
    }
    return { allocated: value, type: polymorphic ? type : component.type, length: length ?? form.length, lower };
  };
}

/** A component without a source takes its default. */
export function prepareStructure(
  definition: DerivedType,
  sources: readonly (Expression | undefined)[],
): (frame: Frame) => Structure {
  const parts = definition.components.map((component, at) => preparePart(component, sources[at] ?? component.initial));
  return (frame) => ({ definition, components: parts.map((part) => part(frame)) });
}
