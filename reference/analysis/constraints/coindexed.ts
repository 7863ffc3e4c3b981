// What a coindexed object may be, and where it may stand (9.4.2, 15.5.2.4, 15.7).
import { holderOf, isCoindexed, type Designator, type Expression } from '../../core/expressions.js';
import { definitionOf } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import { isPolymorphic, nameOf } from '../building/nodes.js';
import type { Actual, Scope } from '../names/scope.js';
import { hasPointerComponent, imageBoundType, isPointerComponent, potentialComponent } from './coarray-types.js';

/** These hold even for the argument of an inquiry function. */
export function checkCoindexed(designator: Designator, place: Placed): void {
  if (!isCoindexed(designator)) return;
  const bound = imageBoundType(designator.type);
  if (bound) reject(place, `a coindexed object cannot be of type ${bound}`, '9.4.2');
  if (holderOf(designator) === 'procedure-pointer')
    reject(place, `the procedure pointer ${nameOf(designator)} cannot be reached on another image`, '10.2.2.2');
}

/** No image has to find out a dynamic type from another, except to answer an inquiry. */
export function requireKnownType<Checked extends Expression>(value: Checked, place: Placed): Checked {
  if (value.kind !== 'designator' || !isCoindexed(value)) return value;
  const last = value.selectors.findLast(({ kind }) => kind !== 'subscripts');
  if (last?.kind === 'component' && isPolymorphic(value))
    reject(
      place,
      `${nameOf(value)} is a polymorphic part of a coindexed object, so it can only be asked about`,
      '9.4.2',
    );
  const part = potentialComponent(value.type, ({ polymorphic }) => polymorphic);
  if (part) {
    const message = `${nameOf(value)} is coindexed and holds the polymorphic component ${part.name}`;
    reject(place, `${message}, so it can only be asked about`, '9.4.2');
  }
  return value;
}

export function requireNoRemotePointers(actuals: readonly Actual[]): void {
  const actual = actuals.find(({ value }) => isCoindexed(value) && hasPointerComponent(value.type));
  if (actual) reject(actual, 'a coindexed actual argument cannot have a pointer component', '15.5.2.4');
}

/** A copy of the pointers would let a pure procedure define their targets. */
export function requireCopyable({ unit }: Scope, value: Expression, place: Placed): void {
  if (!unit.pure || !isCoindexed(value)) return;
  const hasOwn = ({ type }: Pick<Expression, 'type'>): boolean =>
    definitionOf(type)?.components.some(isPointerComponent) ?? false;
  if (hasOwn(value) || potentialComponent(value.type, hasOwn))
    reject(place, 'a pure procedure cannot copy a coindexed object that has a pointer component', '15.7');
}
