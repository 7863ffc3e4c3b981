// Array constructors (7.8) and structure constructors (7.5.10).
import type { ArrayItem, Expression } from '../../core/expressions.js';
import {
  definitionOf,
  derived,
  isUnlimited,
  type ArrayValue,
  type Component,
  type DerivedType,
  type Scalar,
  type Structure,
  type Type,
} from '../../core/types.js';
import { Violation } from '../../library/faults.js';
import { asDeclared, lengthsOf } from '../../library/type-parameters.js';
import {
  dynamicDefinition,
  elementsOf,
  lengthOf,
  mapElements,
  shapeOf,
  vectorOf,
  withLength,
} from '../../library/values.js';
import { loadPartly, store } from '../memory/access.js';
import { requireValueFits } from '../state/capacity.js';
import type { Frame, Image } from '../state/configuration.js';
import { layoutOf } from '../state/layout.js';
import type { Reference } from '../state/store.js';
import { prepareAbsence, prepareDescribed, prepareExpression, prepareOptionalInteger } from './expressions.js';
import { prepareTarget } from './targets.js';
import { prepareImpliedDo } from './trips.js';
import { instantiated, prepareSpecifiedType } from './type-parameters.js';

/** An array as it grows. The length is its latest item's, which may have no elements. */
interface Gathered {
  readonly elements: Scalar[];
  length: number;
  definition?: DerivedType;
}

/** An array constructor is not polymorphic, though its items may be. */
function narrowed(value: Structure, declared: DerivedType): Structure {
  const definition = definitionOf(asDeclared(derived(value.definition), derived(declared))) as DerivedType;
  return value.definition === definition
    ? value
    : { definition, components: value.components.slice(0, definition.components.length) };
}

function prepareItems(
  items: readonly ArrayItem[],
  type: Type,
  prepare: typeof prepareExpression,
): (frame: Frame, gathered: Gathered) => void {
  const definition = isUnlimited(type) ? undefined : definitionOf(type);
  const visitors = items.map((item): ReturnType<typeof prepareItems> => {
    if (item.kind === 'implied-do') return prepareImpliedDo(item, prepareItems(item.items, type, prepare));
    const evaluate = prepare(item);
    return (frame, gathered) => {
      const value = evaluate(frame);
      for (const element of elementsOf(value))
        gathered.elements.push(definition ? narrowed(element as Structure, definition) : element);
      gathered.length = lengthOf(value);
      if (lengthsOf(type)) gathered.definition = dynamicDefinition(value);
      requireValueFits(frame.image, type, gathered.elements.length);
    };
  });
  return (frame, gathered) => visitors.forEach((visit) => visit(frame, gathered));
}

export function prepareArray(
  array: Expression & { kind: 'array' },
  prepare = prepareExpression,
): (frame: Frame) => ArrayValue {
  const collect = prepareItems(array.items, array.type, prepare);
  const specifiedLength = prepareOptionalInteger(array.length);
  return (frame) => {
    const gathered: Gathered = { elements: [], length: 0 };
    collect(frame, gathered);
    const { elements } = gathered;
    if (specifiedLength !== undefined) {
      const length = Math.max(0, specifiedLength(frame));
      return { ...vectorOf(elements.map((text) => withLength(text, length))), length };
    }
    const [first] = elements;
    if (typeof first === 'string' && elements.some((text) => (text as string).length !== first.length)) {
      throw new Violation('the strings in an array constructor differ in length', '7.8', 'give it a type-spec');
    }
    return { ...vectorOf(elements), length: gathered.length, definition: gathered.definition };
  };
}

type Part = Structure['components'][number];

function prepareDefault({ holder, type }: Component): (frame: Frame) => Part {
  if (holder === 'allocatable') return () => null;
  if (holder === 'value' && type.base === 'derived') return prepareStructure(type.definition, []);
  return () => undefined;
}

function preparePart(
  component: Component,
  source: Expression | undefined,
  prepare: typeof prepareExpression,
): (frame: Frame) => Part {
  if (source === undefined) return prepareDefault(component);
  const { holder, length, polymorphic } = component;
  if (holder === 'value') {
    const value = prepare(source);
    const isText = component.type.base === 'character' && length !== undefined;
    return isText ? (frame) => mapElements(value(frame), (text) => withLength(text, length)) : value;
  }
  if (holder !== 'allocatable') {
    const target = prepareTarget(source, holder);
    return (frame) => {
      const link = target(frame);
      return link && { target: link };
    };
  }
  const isAbsent = prepareAbsence(source.kind === 'convert' ? source.operand : source);
  const described = prepareDescribed(source, loadPartly);
  return (frame) => {
    if (isAbsent(frame)) return null;
    const { value, type, lower, ...form } = described(frame);
    if (shapeOf(value).length !== component.rank) {
      throw new Violation(`the value for the component ${component.name} has the wrong rank`, '7.5.10');
    }
    return {
      allocated: value,
      type: polymorphic ? type : asDeclared(type, component.type),
      length: length ?? form.length,
      lower,
    };
  };
}

/** A component without a source takes its default. */
function prepareStructure(
  definition: DerivedType,
  sources: readonly (Expression | undefined)[],
  prepare = prepareExpression,
): (frame: Frame) => Structure {
  const parts = definition.components.map((component, at) =>
    preparePart(component, sources[at] ?? component.initial, prepare),
  );
  return (frame) => ({ definition, components: parts.map((part) => part(frame)) });
}

export function prepareConstructor(
  { type, components, lengths }: Expression & { kind: 'structure' },
  prepareValue = prepareExpression,
): (frame: Frame) => Structure {
  const prepare = (of: Type): ((frame: Frame) => Structure) =>
    prepareStructure(definitionOf(of) as DerivedType, components, prepareValue);
  if (lengths === undefined) return prepare(type);
  const specified = prepareSpecifiedType(type, lengths);
  return (frame) => prepare(instantiated(frame, specified(frame)))(frame);
}

const defaultValues = new WeakMap<DerivedType, ReturnType<typeof prepareStructure>>();

/** Default initialisation (7.5.4.6), of an object that is undefined. */
export function initialize(image: Image, object: Reference): void {
  if (object.type.base !== 'derived' || !layoutOf(object.type.definition).isInitialized) return;
  const { definition } = object.type;
  let defaultValue = defaultValues.get(definition);
  if (defaultValue === undefined) defaultValues.set(definition, (defaultValue = prepareStructure(definition, [])));
  store(image, object, defaultValue(image.frame));
}
