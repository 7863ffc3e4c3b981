// ALLOCATE, DEALLOCATE and NULLIFY (9.7).
import { holderOf, isCoindexed, type Designator } from '../core/expressions.js';
import type { AllocationItem } from '../core/instructions.js';
import { reject } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { byName, isStar, parameters, valueOf, type Named } from './arguments.js';
import { coerce } from './assignment.js';
import { lowerDefinable } from './designators.js';
import { finalizeFirst } from './endings.js';
import { lowerValue } from './expressions.js';
import { corankOf, nameOf, nullLike } from './nodes.js';
import type { Scope } from './scope.js';
import { requireImageControl, statusTargets } from './specifiers.js';
import type { KeywordStatement, Lowerings } from './statements.js';
import { lowerBounds } from './storage.js';
import { lowerLength, resolveType } from './type-specs.js';
import { hasCoarrayComponent, synchronisingType } from './types.js';

function split(
  statement: KeywordStatement,
  keywords: string,
): { objects: ast.Expression[]; given: Named<ast.Argument> } {
  const objects = statement.arguments.filter(({ keyword }) => keyword === undefined).map(valueOf);
  const wanted = parameters(statement.keyword.toUpperCase(), keywords, 0);
  return { objects, given: byName(statement.arguments.slice(objects.length), wanted, statement) };
}

function allocateObject(scope: Scope, source: ast.Expression): Designator {
  const object = lowerDefinable(scope, source, true);
  if (isCoindexed(object)) reject(source, 'an image cannot allocate or deallocate on another image', '9.7.1.1');
  if (holderOf(object) === 'value') reject(source, `${nameOf(object)} is neither allocatable nor a pointer`, '9.7.1.1');
  return object;
}

function lowerItem(
  scope: Scope,
  source: ast.Expression,
  statement: KeywordStatement,
  given: Named<ast.Argument>,
): AllocationItem {
  if (source.kind !== 'reference') reject(source, 'a variable is needed here');
  const parts = [...source.parts];
  const take = (kind: string): readonly ast.Argument[] | undefined => {
    const last = parts.at(-1);
    return last?.kind === kind && 'arguments' in last && parts.pop() ? last.arguments : undefined;
  };
  const [cobounds = [], bounds] = [take('brackets'), take('parentheses')];
  const object = allocateObject(scope, { ...source, parts });
  const [value, mold] = [given.source, given.mold].map((model) => model && lowerValue(scope, valueOf(model)));
  const uncopied =
    value && (synchronisingType(value.type) ?? (hasCoarrayComponent(value.type) ? 'coarray component' : undefined));
  if (uncopied) reject(given.source ?? source, `SOURCE= cannot copy a ${uncopied}`, '9.7.1.1');
  const name = nameOf(object);
  if (cobounds.length !== corankOf(object))
    reject(source, `${name} has corank ${corankOf(object)}, so it needs that many cobounds`, '9.7.1.1');
  if (cobounds.some((each, at) => isStar(each) !== (at === cobounds.length - 1))) {
    reject(source, 'the last upper cobound, and no other, must be *', '9.7.1.1');
  }
  const lowered = bounds && lowerBounds(scope, bounds);
  if ((bounds?.length ?? (value ?? mold)?.rank ?? 0) !== object.rank)
    reject(source, `${name} has rank ${object.rank}, so it needs that many bounds`, '9.7.1.1');
  const declared = statement.type && resolveType(scope, statement.type);
  return {
    object,
    bounds: lowered,
    cobounds: cobounds.length > 0 ? lowerBounds(scope, cobounds) : undefined,
    type: declared?.type,
    length: declared && lowerLength(scope, declared),
    source: value && coerce(value, object, source),
    mold,
  };
}

export const allocationStatements: Lowerings = {
  allocate(scope, statement) {
    const { objects, given } = split(statement, 'stat? errmsg? source? mold?');
    const items = objects.map((source) => lowerItem(scope, source, statement, given));
    const synchronises = items.some(({ cobounds }) => cobounds);
    if (synchronises) requireImageControl(scope, 'ALLOCATE of a coarray', statement);
    const operands = { items, ...statusTargets(scope, given) };
    scope.code.emit(synchronises ? { op: 'allocate-coarrays', ...operands } : { op: 'allocate', ...operands });
  },

  deallocate(scope, statement) {
    const { objects: sources, given } = split(statement, 'stat? errmsg?');
    const objects = sources.map((source) => allocateObject(scope, source));
    const operands = { objects, ...statusTargets(scope, given) };
    finalizeFirst(scope.code, objects);
    const holders = objects.filter(({ type }) => hasCoarrayComponent(type));
    if (holders.length > 0) scope.code.emit({ op: 'deallocate-coarrays', objects: holders, implicit: true });
    if (!objects.some((object) => corankOf(object) > 0)) return scope.code.emit({ op: 'deallocate', ...operands });
    requireImageControl(scope, 'DEALLOCATE of a coarray', statement);
    scope.code.emit({ op: 'deallocate-coarrays', implicit: false, ...operands });
  },

  nullify(scope, statement) {
    for (const source of split(statement, '').objects) {
      const pointer = allocateObject(scope, source);
      scope.code.emit({ op: 'point', pointer, target: nullLike(pointer) });
    }
  },
};
