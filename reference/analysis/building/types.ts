// Questions about types.
import type { Typed } from '../../core/expressions.js';
import {
  definitionOf,
  derived,
  extendsType,
  KINDS,
  sameType,
  type Component,
  type IntrinsicBase,
  type IntrinsicType,
  type Type,
} from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { nameWithParameters } from '../../library/type-parameters.js';
import { reject } from '../../problems.js';

export function withKind(base: IntrinsicBase, kind: number, place: Placed): IntrinsicType {
  if (KINDS[base].includes(kind)) return { base, kind };

  return reject(place, `there is no ${base} kind ${kind}; the kinds are ${KINDS[base].join(', ')}`, '7.4');
}

export function isNumeric({ base }: Type): boolean {
  return base === 'integer' || base === 'real' || base === 'complex';
}

/** Whether an object declared with `declared` may take one of type `given` (7.3.2.3). */
export function accepts(declared: Type, polymorphic: boolean | undefined, given: Type): boolean {
  return polymorphic ? extendsType(given, declared) : sameType(given, declared);
}

export function describeType(type: Type): string {
  if (type.base === 'derived') return `type(${nameWithParameters(type.definition)})`;
  return type.kind === (type.base === 'character' ? 1 : 4) ? type.base : `${type.base}(${type.kind})`;
}

export function describe({ type, rank }: Typed): string {
  return rank === 0 ? describeType(type) : `a rank-${rank} array of ${describeType(type)}`;
}

/** Looks through the components that are held by value. */
export function hasComponent(type: Type, test: (component: Component) => boolean): boolean {
  return (definitionOf(type)?.components ?? []).some(
    (component) => test(component) || (component.holder === 'value' && hasComponent(component.type, test)),
  );
}

export function hasCoarrayComponent(type: Type): boolean {
  return hasComponent(type, ({ corank }) => corank > 0);
}

/** How many types this one extends. */
export function generationOf(type: Type): number {
  const parent = definitionOf(type)?.parent;
  return parent ? 1 + generationOf(derived(parent)) : 0;
}
