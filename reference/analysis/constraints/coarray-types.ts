// The types that coarrays restrict: those tied to one image, and those of events, locks and notify variables.
import { definitionOf, type Component, type DerivedType, type Type } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import { hasComponent } from '../building/types.js';

/** The first potential subobject component (3.29) that passes the test; `enters` says which to look inside. */
export function potentialComponent(
  type: Type,
  test: (component: Component) => boolean,
  enters: (component: Component) => boolean = () => true,
): Component | undefined {
  const definitions = new Set<DerivedType | undefined>([definitionOf(type)]);
  for (const definition of definitions) {
    for (const component of definition?.components ?? []) {
      if (component.holder.endsWith('pointer') || !enters(component)) continue;
      if (test(component)) return component;
      definitions.add(definitionOf(component.type));
    }
  }
  return undefined;
}

/** The name of the type, if its values mean nothing on another image. */
export function imageBoundType(type: Type): string | undefined {
  const definition = definitionOf(type);
  return definition?.isCPointer || definition?.intrinsic === 'team' ? definition.name.toUpperCase() : undefined;
}

function synchronisingAncestor(definition: DerivedType | undefined): string | undefined {
  if (definition === undefined) return undefined;
  const { intrinsic, name, parent } = definition;
  const synchronises = intrinsic === 'event' || intrinsic === 'lock' || intrinsic === 'notify';
  return synchronises ? name.toUpperCase() : synchronisingAncestor(parent);
}

/** The name of the event, lock or notify type that this is, or holds in the components that `enters` allows. */
export function synchronisingType(type: Type, enters?: (component: Component) => boolean): string | undefined {
  const nameOf = (each: Type): string | undefined => synchronisingAncestor(definitionOf(each));
  return nameOf(
    (potentialComponent(type, (component) => nameOf(component.type) !== undefined, enters) ?? { type }).type,
  );
}

/** Such a type needs its variables to be coarrays. */
export function noncoarraySynchronisingType(type: Type): string | undefined {
  return synchronisingType(type, ({ corank }) => corank === 0);
}

/** Events, locks and notify variables change only by their own statements (16.10.2). */
export function requireOrdinaryType(type: Type, action: string, place: Placed): void {
  const special = synchronisingType(type);
  if (special) reject(place, `a variable that is of ${special}, or holds one, cannot be ${action}`, '16.10.2');
}

/** What C_PTR and C_FUNPTR hold is the reference's own business, and no component to the program. */
export function isPointerComponent({ holder, name }: Component): boolean {
  return holder.endsWith('pointer') && !name.startsWith(' ');
}

export function hasPointerComponent(type: Type): boolean {
  return hasComponent(type, isPointerComponent);
}
