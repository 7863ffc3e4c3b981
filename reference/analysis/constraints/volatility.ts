// VOLATILE and ASYNCHRONOUS, where coarrays restrict them (8.5.19, 10.2.2.2, 15.5.2).
import type { Designator, Expression } from '../../core/expressions.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import { corankOf } from '../building/nodes.js';
import { hasCoarrayComponent } from '../building/types.js';
import type { DataObject, Meaning, Scope } from '../names/scope.js';

/** An associate name has these attributes from its selector (11.1.3.3). */
function declaredObject(object: DataObject): DataObject {
  return object.selected ? declaredObject(object.selected) : object;
}

export function isDeclaredWith(object: DataObject, attribute: 'volatile' | 'asynchronous'): boolean {
  return declaredObject(object).declaration?.attributes.has(attribute) ?? false;
}

/** Undefined if a VOLATILE statement in another scope makes it hard to say. */
function isVolatile({ world }: Scope, object: DataObject): boolean | undefined {
  const { name, declaration } = declaredObject(object);
  return declaration?.attributes.has('volatile') || (world.volatileElsewhere.has(name) ? undefined : false);
}

export function differInVolatility(scope: Scope, first: DataObject, second: DataObject): boolean {
  const answers = [first, second].map((each) => isVolatile(scope, each));
  return answers.includes(true) && answers.includes(false);
}

export function checkCoarrayTarget(scope: Scope, pointer: Designator, target: Expression, place: Placed): void {
  if (
    target.kind === 'designator' &&
    corankOf(target) > 0 &&
    differInVolatility(scope, pointer.variable, target.variable)
  )
    reject(place, 'a pointer to a coarray must be VOLATILE exactly if the coarray is', '10.2.2.2');
}

/** For a VOLATILE statement that names something of another scope. */
export function checkOuterVolatile(meaning: Meaning, place: Placed): void {
  if (meaning.kind !== 'object') return;
  const { name, corank, type } = meaning.object;
  if (corank > 0 || hasCoarrayComponent(type))
    reject(place, `${name} is or holds a coarray, so only the scope that declares it can make it VOLATILE`, '8.5.19');
}
