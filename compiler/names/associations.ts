// The names that ASSOCIATE, SELECT TYPE, SELECT RANK and CHANGE TEAM give to their selectors.
import type { CoarraySpec, Expression, Statement } from '../../reference/syntax/ast.js';
import { integerValue, nameIn } from '../source/tree.js';
import { coarrayIn, designatorOf, isScalar, rankOf, rankOfStep, typeOfDesignator } from './designators.js';
import type { Entity, Scope } from './scope.js';
import { typeOfSpec } from './types.js';

/** The selector is read in the scope's parent. `cobounds` are the name's own, if it has any. */
export function associate(scope: Scope, name: string, selector: Expression, cobounds?: CoarraySpec): Entity {
  const outer = scope.parent ?? scope;
  const designator = designatorOf(outer, selector);
  const coarray = designator && coarrayIn(designator)?.entity;
  const entity: Entity = { name, scope, attributes: new Set(), role: 'associate', type: { base: 'unknown' } };
  if (designator) {
    entity.type = typeOfDesignator(designator);
    // A coarray has no vector subscript.
    entity.rank = coarray
      ? Math.max(...designator.steps.map((step) => rankOfStep(step) ?? 0))
      : rankOf(outer, designator);
  } else if (isScalar(outer, selector)) entity.rank = 0;
  if (coarray) {
    entity.cobounds = cobounds ?? coarray.cobounds;
    entity.partOf = coarray.partOf ?? coarray;
    entity.coboundsFrom = cobounds ? undefined : (coarray.coboundsFrom ?? coarray);
  }
  scope.names.set(name, { kind: 'object', entity });
  return entity;
}

/** For the head of ASSOCIATE, SELECT TYPE or SELECT RANK, and the statement that begins one of the latter's blocks. */
export function associateAll(scope: Scope, head: Statement, guard: Statement): void {
  if (head.kind !== 'keyword' || guard.kind !== 'keyword') return;
  for (const { alias, value } of head.arguments) {
    const name = nameIn(alias ?? value);
    if (!name || !value) continue;
    const entity = associate(scope, name, value);
    if (guard.keyword === 'rank') entity.rank = integerValue(guard.arguments[0]?.value);
    if (guard.keyword === 'typeis' || guard.keyword === 'classis') {
      const keyword = guard.keyword === 'typeis' ? 'type' : 'class';
      entity.type = typeOfSpec(scope, { keyword, arguments: guard.arguments, span: guard.span });
    }
  }
}
