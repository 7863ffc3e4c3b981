// From a designator to the memory that it names (9.4, 9.5).
import { entityOf, type Designator, type Expression, type Selector } from '../../core/expressions.js';
import type { Variable } from '../../core/program.js';
import { derived, kindOf, type DerivedType, type IntrinsicType } from '../../core/types.js';
import { Violation } from '../../library/faults.js';
import { asDeclared } from '../../library/type-parameters.js';
import { follow, prepareVariable } from '../memory/variables.js';
import type { Frame } from '../state/configuration.js';
import { cellsOf, componentAt } from '../state/layout.js';
import { arrayAt, changed, ones, type Reference } from '../state/store.js';
import { prepareImageSelector } from './coindexing.js';
import { prepareOptionalInteger } from './expressions.js';
import { prepareSubscripts } from './subscripts.js';

export type Locator = (frame: Frame) => Reference;
type Selection = (frame: Frame, parent: Reference) => Reference;

/** The same part of each element. */
function partOfEach(parent: Reference, offset: number, type: Reference['type'], length: number): Reference {
  const { storage, shape, strides, scattered, cobounds, size, copyStrides } = parent;
  const lower = ones(shape.length);
  return arrayAt(storage, offset, type, length, lower, shape, strides, scattered, cobounds, size, copyStrides);
}

/** With length parameters, only the object's own type says where its components lie. */
function laidOut(declared: DerivedType, { type }: Reference): DerivedType {
  return declared.lengths !== undefined && type.base === 'derived' ? type.definition : declared;
}

function prepareComponent({ definition, index }: Selector & { kind: 'component' }, followed: boolean): Selection {
  const { holder } = definition.components[index];
  return (frame, parent) => {
    const part = componentAt(parent.storage, parent.offset, laidOut(definition, parent), index);
    if (holder !== 'value') return followed ? follow(frame.image, part, holder) : part;
    if (parent.shape.length > 0) return partOfEach(parent, part.offset, part.type, part.length);
    return parent.cobounds === undefined ? part : changed(part, { cobounds: parent.cobounds });
  };
}

function prepareSubstring(name: string, selector: Selector & { kind: 'substring' }): Selection {
  const [from, to] = [selector.from, selector.to].map(prepareOptionalInteger);
  return (frame, parent) => {
    const first = from?.(frame) ?? 1;
    const last = to?.(frame) ?? parent.length;
    if (first > last) return partOfEach(parent, parent.offset, parent.type, 0);
    if (first < 1 || last > parent.length) {
      throw new Violation(`the substring ${first}:${last} is outside ${name}, of length ${parent.length}`, '9.4.1');
    }
    return partOfEach(parent, parent.offset + first - 1, parent.type, last - first + 1);
  };
}

function prepareSelector(
  name: string,
  selector: Exclude<Selector, { kind: 'subscripts' }>,
  followed: boolean,
): Selection {
  switch (selector.kind) {
    case 'component':
      return prepareComponent(selector, followed);
    case 'parent':
      return (_, parent) => partOfEach(parent, parent.offset, asDeclared(parent.type, derived(selector.definition)), 0);
    case 'substring':
      return prepareSubstring(name, selector);
    case 'complex-part':
      return (_, parent) => {
        const part: IntrinsicType = { base: 'real', kind: kindOf(parent.type) };
        return partOfEach(parent, parent.offset + (selector.part === 're' ? 0 : cellsOf(part, 0)), part, 0);
      };
    case 'image':
      return prepareImageSelector(name, selector);
  }
}

/** In `a(:)%b(2)`, the subscripts apply to the component of each element. */
function prepareElementOfEach(component: Selector & { kind: 'component' }, subscripts: Selection): Selection {
  const select = prepareComponent(component, true);
  return (frame, parent) => {
    if (parent.shape.length === 0) return subscripts(frame, select(frame, parent));
    const part = subscripts(
      frame,
      componentAt(parent.storage, parent.offset, laidOut(component.definition, parent), component.index),
    );
    return partOfEach(parent, part.offset, part.type, part.length);
  };
}

function prepareChain({ variable, selectors }: Designator, followLast: boolean): Locator {
  const isDescriptor = selectors.length === 0 && !followLast;
  let locate = prepareVariable(isDescriptor ? { ...variable, holder: 'value' } : variable);
  let { name } = variable;
  for (let position = 0; position < selectors.length; position++) {
    const [selector, next] = selectors.slice(position);
    if (selector.kind === 'component') name += `%${selector.definition.components[selector.index].name}`;
    let select: Selection;
    if (selector.kind === 'component' && next?.kind === 'subscripts') {
      select = prepareElementOfEach(selector, prepareSubscripts(name, next.subscripts));
      position++;
    } else if (selector.kind === 'subscripts') {
      select = prepareSubscripts(name, selector.subscripts, position === 0 && variable.assumedSize);
    } else {
      select = prepareSelector(name, selector, followLast || next !== undefined);
    }
    const parent = locate;
    locate = (frame) => select(frame, parent(frame));
  }
  return locate;
}

export function prepareDesignator(designator: Designator): Locator {
  return prepareChain(designator, true);
}

/** The allocatable or pointer itself, and not what it holds. */
export function prepareDescriptor(designator: Designator): Locator {
  return prepareChain(designator, false);
}

/** The attributes of a whole variable or component; anything else is held by value. */
export function attributesOf(expression: Expression): Pick<Variable, 'holder' | 'polymorphic' | 'corank'> {
  return entityOf(expression) ?? { holder: 'value', corank: 0 };
}
