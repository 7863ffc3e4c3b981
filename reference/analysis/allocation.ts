// ALLOCATE, DEALLOCATE and NULLIFY (9.7).
import { holderOf, isCoindexed, type Designator } from '../core/expressions.js';
import type { AllocationItem } from '../core/instructions.js';
import { reject } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { byName, parameters, valueOf } from './arguments.js';
import { coerce } from './assignment.js';
import { lowerDefinable } from './designators.js';
import { finalizeFirst } from './endings.js';
import { lowerValue } from './expressions.js';
import { corankOf, nameOf, nullLike } from './nodes.js';
import type { Scope } from './scope.js';
import { requireImageControl, syncStats } from './specifiers.js';
import type { KeywordStatement } from './statements.js';
import { lowerBounds, lowerCobounds } from './storage.js';
import { lowerLength, resolveType } from './type-specs.js';
import { hasCoarrayComponent, synchronisingType } from './types.js';

function allocateObject(scope: Scope, source: ast.Expression): Designator {
  const object = lowerDefinable(scope, source, true);
  if (isCoindexed(object)) reject(source, 'an image cannot allocate or deallocate on another image', '9.7.1.1');
  if (holderOf(object) === 'value') reject(source, `${nameOf(object)} is neither allocatable nor a pointer`, '9.7.1.1');
  return object;
}

function lowerItem(scope: Scope, allocation: ast.Allocation, statement: ast.AllocateStmt): AllocationItem {
  const { object: source, coshape } = allocation;
  const bounds = allocation.shape?.arguments;
  const object = allocateObject(scope, source);
  const [value, mold] = [statement.source, statement.mold].map((model) => model && lowerValue(scope, model.value));
  const uncopied =
    value && (synchronisingType(value.type) ?? (hasCoarrayComponent(value.type) ? 'coarray component' : undefined));
  if (uncopied) reject(statement.source ?? source, `SOURCE= cannot copy a ${uncopied}`, '9.7.1.1');
  const name = nameOf(object);
  if ((coshape?.codimensions.length ?? 0) !== corankOf(object))
    reject(source, `${name} has corank ${corankOf(object)}, so it needs that many cobounds`, '9.7.1.1');
  const lowered = bounds && lowerBounds(scope, bounds);
  if ((bounds?.length ?? (value ?? mold)?.rank ?? 0) !== object.rank)
    reject(source, `${name} has rank ${object.rank}, so it needs that many bounds`, '9.7.1.1');
  const declared = statement.type && resolveType(scope, statement.type);
  return {
    object,
    bounds: lowered,
    cobounds: coshape && lowerCobounds(scope, coshape),
    type: declared?.type,
    length: declared && lowerLength(scope, declared),
    source: value && coerce(value, object, source),
    mold,
  };
}

export function lowerAllocate(scope: Scope, statement: ast.StatementOf<'allocate'>): void {
  const items = statement.allocations.map((allocation) => lowerItem(scope, allocation, statement));
  const synchronises = items.some(({ cobounds }) => cobounds);
  if (synchronises) requireImageControl(scope, 'ALLOCATE of a coarray', statement);
  const operands = { items, ...syncStats(scope, statement) };
  scope.code.emit(synchronises ? { op: 'allocate-coarrays', ...operands } : { op: 'allocate', ...operands });
}

export function lowerDeallocate(scope: Scope, statement: ast.StatementOf<'deallocate'>): void {
  const objects = statement.allocateObjects.map((source) => allocateObject(scope, source));
  const operands = { objects, ...syncStats(scope, statement) };
  finalizeFirst(scope.code, objects);
  const holders = objects.filter(({ type }) => hasCoarrayComponent(type));
  if (holders.length > 0) scope.code.emit({ op: 'deallocate-coarrays', objects: holders, implicit: true });
  if (!objects.some((object) => corankOf(object) > 0)) return scope.code.emit({ op: 'deallocate', ...operands });
  requireImageControl(scope, 'DEALLOCATE of a coarray', statement);
  scope.code.emit({ op: 'deallocate-coarrays', implicit: false, ...operands });
}

export function lowerNullify(scope: Scope, statement: KeywordStatement): void {
  const sources = statement.arguments.filter(({ keyword }) => keyword === undefined).map(valueOf);
  byName(statement.arguments.slice(sources.length), parameters('NULLIFY', '', 0), statement);
  for (const source of sources) {
    const pointer = allocateObject(scope, source);
    scope.code.emit({ op: 'point', pointer, target: nullLike(pointer) });
  }
}
