// The end of objects (7.5.6, 9.7.3.2): final subroutines, then coarrays, then storage.
import { entityOf, whole, type Designator } from '../../core/expressions.js';
import { definitionOf, type DerivedType } from '../../core/types.js';
import type { Code } from '../building/code.js';
import { corankOf } from '../building/nodes.js';
import { hasCoarrayComponent, hasComponent } from '../building/types.js';
import type { DataObject, Scope } from '../names/scope.js';

/** Whether the end of the object may call a final subroutine. */
export function mayFinalize(object: Designator): boolean {
  const { type } = object;
  const hasFinalizer = (definition?: DerivedType): boolean =>
    definition !== undefined && (definition.finalizers.length > 0 || hasFinalizer(definition.parent));
  return (
    entityOf(object)?.polymorphic === true ||
    hasFinalizer(definitionOf(type)) ||
    hasComponent(type, (part) =>
      part.holder === 'allocatable'
        ? part.type.base === 'derived'
        : part.holder === 'value' && hasFinalizer(definitionOf(part.type)),
    )
  );
}

/** Calls final subroutines while the objects still have their coarrays, and as steps of their own. */
export function finalizeFirst(code: Code, candidates: readonly Designator[]): void {
  const objects = candidates.filter((object) => corankOf(object) === 0 && mayFinalize(object));
  if (objects.length > 0) code.emit({ op: 'finalize', objects });
}

export function leaveScope({ code }: Scope, variables: readonly DataObject[]): void {
  finalizeFirst(code, variables.filter(({ holder }) => holder !== 'pointer').map(whole));
  const objects = variables
    .filter(({ corank, type, holder }) => corank > 0 || (holder !== 'pointer' && hasCoarrayComponent(type)))
    .map(whole);
  if (objects.length > 0) code.emit({ op: 'deallocate-coarrays', objects, implicit: true });
  if (variables.length > 0) code.emit({ op: 'release', variables });
}
