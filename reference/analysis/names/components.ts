// What the name after a % stands for (9.4.2).
import type { Designator } from '../../core/expressions.js';
import { ancestorNamed, definitionOf, derived, type Component } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import { nameOf, select } from '../building/nodes.js';
import { describeType } from '../building/types.js';
import { requirePresent } from './absence.js';
import type { Scope } from './scope.js';

export function isAccessible(scope: Scope, component: Component): boolean {
  const owner = scope.world.privateComponents.get(component);
  return owner === undefined || scope.isInside(owner);
}

export function selectComponent(scope: Scope, parent: Designator, name: string, place: Placed): Designator {
  const { type } = parent;
  if (type.base === 'complex' && (name === 're' || name === 'im')) {
    return select(parent, { kind: 'complex-part', part: name }, { base: 'real', kind: type.kind });
  }
  const definition = definitionOf(type);
  const missing = (): never =>
    reject(place, `${nameOf(parent)} is of ${describeType(type)}, which has no component ${name}`, '9.4.2');
  if (definition === undefined || definition.intrinsic) return missing();
  // An extension may reuse the name of a component that is private to its parent's module.
  const index = definition.components.findLastIndex((component) => component.name === name);
  if (index < 0) {
    const ancestor = ancestorNamed(definition, name) ?? missing();
    return select(parent, { kind: 'parent', definition: ancestor }, derived(ancestor));
  }
  const component = definition.components[index];
  requirePresent(component);
  if (!isAccessible(scope, component))
    reject(place, `the component ${name} is private to the module of its type`, '7.5.4.8');
  if (parent.rank > 0 && component.holder !== 'value') {
    reject(
      place,
      `the allocatable or pointer component ${name} cannot be taken from a whole array or section`,
      '9.4.2',
    );
  }
  return select(parent, { kind: 'component', definition, index }, component.type);
}
