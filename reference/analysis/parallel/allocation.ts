// ALLOCATE, DEALLOCATE (9.7) and MOVE_ALLOC, which synchronise when they concern a coarray.
import { entityOf, holderOf, isCoindexed, type Designator, type Expression } from '../../core/expressions.js';
import type { AllocationItem } from '../../core/instructions.js';
import { isUnlimited, type Type } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import { corankOf, isPolymorphic, nameOf } from '../building/nodes.js';
import { accepts, hasCoarrayComponent } from '../building/types.js';
import { imageBoundType, requireOrdinaryType, synchronisingType } from '../constraints/coarray-types.js';
import { requireCopyable } from '../constraints/coindexed.js';
import { requireImageControl } from '../constraints/contexts.js';
import { coerce } from '../constraints/operands.js';
import { definedScalar, requireDefinable, statusTargets } from '../constraints/variables.js';
import { lowerBounds, lowerCobounds } from '../expressions/bounds.js';
import { lowerDefinable } from '../expressions/designators.js';
import { lowerValue } from '../expressions/expressions.js';
import { lowerLengths } from '../expressions/type-parameters.js';
import { lowerLength, resolveType } from '../expressions/type-specs.js';
import type { Given } from '../intrinsics/subroutines.js';
import type { Scope } from '../names/scope.js';
import { finalizeFirst } from '../procedures/endings.js';
import { syncStats } from './sync-stat.js';
import type * as ast from '../../syntax/ast.js';

export function allocateObject(scope: Scope, source: ast.Expression): Designator {
  const object = lowerDefinable(scope, source, true);
  if (isCoindexed(object)) reject(source, 'an image cannot allocate or deallocate on another image', '9.7.1.1');
  if (holderOf(object) === 'value') reject(source, `${nameOf(object)} is neither allocatable nor a pointer`, '9.7.1.1');
  return object;
}

/** A polymorphic object cannot take a type that its declaration could not have had. */
function checkAllocatedType(object: Designator, type: Type, place: Placed): void {
  const refuse = (what: string): never =>
    reject(place, `${nameOf(object)} cannot be allocated with ${what}`, '9.7.1.1');
  if (corankOf(object) > 0 && imageBoundType(type)) refuse(`the type ${imageBoundType(type)}, as it is a coarray`);
  if (isUnlimited(object.type) && hasCoarrayComponent(type))
    refuse('a type that has a coarray component, as it is unlimited polymorphic');
}

function lowerItem(
  scope: Scope,
  allocation: ast.Allocation,
  statement: ast.AllocateStmt,
  [value, mold]: readonly (Expression | undefined)[],
): AllocationItem {
  const { object: source, coshape } = allocation;
  const bounds = allocation.shape?.arguments;
  const object = allocateObject(scope, source);
  const uncopied =
    value && (synchronisingType(value.type) ?? (hasCoarrayComponent(value.type) ? 'a coarray component' : undefined));
  if (uncopied) reject(statement.source ?? source, `SOURCE= cannot copy ${uncopied}`, '9.7.1.1');
  const name = nameOf(object);
  if ((coshape?.codimensions.length ?? 0) !== corankOf(object))
    reject(source, `${name} has corank ${corankOf(object)}, so it needs that many cobounds`, '9.7.1.1');
  const lowered = bounds && lowerBounds(scope, bounds);
  if ((lowered?.length ?? (value ?? mold)?.rank ?? 0) !== object.rank)
    reject(source, `${name} has rank ${object.rank}, so it needs that many bounds`, '9.7.1.1');
  const declared = statement.type && resolveType(scope, statement.type);
  if (value) requireCopyable(scope, value, source);
  const model = declared ?? value ?? mold;
  if (model) checkAllocatedType(object, model.type, source);
  return {
    object,
    bounds: lowered,
    cobounds: coshape && lowerCobounds(scope, coshape),
    type: declared?.type,
    length: declared && lowerLength(scope, declared),
    lengths: declared && lowerLengths(scope, declared),
    source: value && coerce(value, object, source),
    mold,
  };
}

export function lowerAllocate(scope: Scope, statement: ast.StatementOf<'allocate'>): void {
  const models = [statement.source, statement.mold].map((model) => model && lowerValue(scope, model.value));
  const items = statement.allocations.map((allocation) => lowerItem(scope, allocation, statement, models));
  const synchronises = items.some(({ cobounds }) => cobounds);
  if (synchronises) requireImageControl(scope, 'ALLOCATE of a coarray', statement);
  const operands = { items, ...syncStats(scope, statement, definedScalar) };
  scope.code.emit(synchronises ? { op: 'allocate-coarrays', ...operands } : { op: 'allocate', ...operands });
}

export function lowerDeallocate(scope: Scope, statement: ast.StatementOf<'deallocate'>): void {
  const objects = statement.allocateObjects.map((source) => allocateObject(scope, source));
  const operands = { objects, ...syncStats(scope, statement, definedScalar) };
  finalizeFirst(scope.code, objects);
  const holders = objects.filter(({ type }) => hasCoarrayComponent(type));
  if (holders.length > 0) {
    requireImageControl(scope, 'DEALLOCATE of an object with a coarray component', statement);
    scope.code.emit({ op: 'deallocate-coarrays', objects: holders, implicit: true });
  }
  if (!objects.some((object) => corankOf(object) > 0)) return scope.code.emit({ op: 'deallocate', ...operands });
  requireImageControl(scope, 'DEALLOCATE of a coarray', statement);
  scope.code.emit({ op: 'deallocate-coarrays', implicit: false, ...operands });
}

export function moveAlloc(scope: Scope, given: Given, place: Placed): void {
  const [from, to] = [given.from, given.to].map((actual) => {
    if (holderOf(actual.value) !== 'allocatable' || isCoindexed(actual.value))
      reject(actual, 'MOVE_ALLOC needs an allocatable variable of this image', '16.9.137');
    return requireDefinable(scope, actual.value, actual, true);
  });
  if (
    !accepts(to.type, entityOf(to)?.polymorphic, from.type) ||
    from.rank !== to.rank ||
    corankOf(from) !== corankOf(to)
  ) {
    reject(place, 'FROM and TO must have the same type, rank and corank', '16.9.137');
  }
  if (isPolymorphic(from) && !isPolymorphic(to)) reject(given.to, 'TO must be polymorphic, as FROM is', '16.9.137');
  requireOrdinaryType(to.type, 'the TO of MOVE_ALLOC, which has INTENT(OUT)', given.to);
  const operands = { from, to, ...statusTargets(scope, given) };
  if (corankOf(from) === 0) return scope.code.emit({ op: 'move-alloc', ...operands });
  requireImageControl(scope, 'MOVE_ALLOC of a coarray', place);
  scope.code.emit({ op: 'move-coarray', ...operands });
}
