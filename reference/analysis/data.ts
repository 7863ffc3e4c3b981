// DATA statements (8.6.7), as assignments that run before the program starts.
import { isCoindexed, type Designator, type Expression } from '../core/expressions.js';
import { elementsOf } from '../library/values.js';
import { reject, unsupported } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { coerce } from './assignment.js';
import { lowerVariable } from './designators.js';
import { constantInteger, constantValue, lowerExpression } from './expressions.js';
import { fixedShape } from './folding.js';
import { constant } from './nodes.js';
import type { Scope } from './scope.js';
import { INTEGER } from './types.js';

function* objectsOf(scope: Scope, objects: readonly ast.Expression[]): Generator<[Designator, ast.Expression]> {
  for (const object of objects) {
    if (object.kind !== 'implied-do') {
      yield [lowerVariable(scope, object), object];
      continue;
    }
    const [from, to, step = 1] = object.limits.map((limit) => constantInteger(scope, limit));
    if (step === 0) reject(object, 'this loop has a step of zero', '8.6.7');
    for (let index = from; (to - index) * step >= 0; index += step) {
      const inner = scope.nested();
      inner.bind({ ...scope.code.temporary(object.variable, { type: INTEGER, rank: 0 }), constant: index });
      yield* objectsOf(inner, object.items);
    }
  }
}

export function lowerData(scope: Scope, set: ast.DataSet): void {
  const { setUp } = scope.world;
  const values = set.values.flatMap(({ repeat, value }) =>
    Array<ast.Expression>(repeat ? Math.max(0, constantInteger(scope, repeat)) : 1).fill(value),
  );
  let used = 0;
  for (const [target, place] of objectsOf(scope, set.objects)) {
    if (isCoindexed(target)) reject(place, 'DATA cannot initialise a coindexed object', '8.6.7');
    const shape = fixedShape(target) ?? unsupported(place, 'DATA for an object of this form');
    const size = shape.reduce((product, extent) => product * extent, 1);
    if (used + size > values.length) reject(place, 'this DATA statement has more objects than values', '8.6.7');
    const elements = values.slice(used, (used += size)).flatMap((source) => {
      const value: Expression = coerce(lowerExpression(scope, source), { type: target.type, rank: 0 }, source);
      return elementsOf(constantValue(value, source));
    });
    setUp.span = place.span;
    setUp.emit({ op: 'assign', target, value: constant(target.type, target.rank ? { shape, elements } : elements[0]) });
  }
  if (used < values.length) reject(values[used], 'this DATA statement has more values than objects', '8.6.7');
}
