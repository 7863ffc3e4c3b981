// DATA statements (8.6.7), as assignments that run before the program starts.
import { holderOf, isCoindexed, type Designator } from '../../core/expressions.js';
import { INTEGER, type Scalar } from '../../core/types.js';
import { sizeOf } from '../../library/values.js';
import { reject, unsupported } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { constant } from '../building/nodes.js';
import { constantValue, longestConstant } from '../constants/folding.js';
import { fixedShape } from '../constants/inquiries.js';
import { coerce } from '../constraints/operands.js';
import { lowerVariable } from '../expressions/designators.js';
import { constantInteger, lowerExpression } from '../expressions/expressions.js';
import type { Scope } from '../names/scope.js';
import { initialValue } from './initial-values.js';

function* objectsOf(scope: Scope, objects: readonly ast.Expression[]): Generator<[Designator, ast.Expression]> {
  for (const object of objects) {
    if (object.kind !== 'implied-do') {
      yield [lowerVariable(scope, object), object];
      continue;
    }
    const [from, to, step = 1] = object.limits.map((limit) => constantInteger(scope, limit));
    if (step === 0) reject(object, 'this loop has a step of zero', '8.6.7');
    if ((to - from) / step > longestConstant) unsupported(object, `DATA for over ${longestConstant} separate values`);
    for (let index = from; (to - index) * step >= 0; index += step) {
      const inner = scope.nested();
      inner.bind({ ...scope.code.temporary(object.variable, { type: INTEGER, rank: 0 }), constant: index });
      yield* objectsOf(inner, object.items);
    }
  }
}

export function lowerData(scope: Scope, set: ast.DataSet): void {
  const { setUp } = scope.world;
  const runs = set.values
    .map(({ repeat, value }) => ({ value, left: repeat ? constantInteger(scope, repeat) : 1 }))
    .filter(({ left }) => left > 0);
  let [next, objects] = [0, 0];
  for (const [target, place] of objectsOf(scope, set.objects)) {
    if (isCoindexed(target)) reject(place, 'DATA cannot initialise a coindexed object', '8.6.7');
    const nextRun = (): (typeof runs)[number] =>
      runs[next] ?? reject(place, 'this DATA statement has more objects than values', '8.6.7');
    setUp.span = place.span;
    if (holderOf(target) === 'pointer') {
      setUp.emit({
        op: 'point',
        pointer: target,
        target: initialValue(scope, { ...target, holder: 'pointer' }, nextRun().value),
      });
      if (--runs[next].left === 0) next++;
      continue;
    }
    const shape = fixedShape(target) ?? reject(place, 'the subscripts in DATA must be constant', '8.6.7');
    const size = sizeOf(shape);
    // One value for a whole array is not spelt out, so the array may be of any size.
    const isUniform = size <= runs[next]?.left;
    if ((objects += isUniform ? 1 : size) > longestConstant)
      unsupported(place, `DATA for over ${longestConstant} separate values`);
    const elements: Scalar[] = [];
    for (let needed = size; needed > 0;) {
      const run = nextRun();
      const value = coerce(lowerExpression(scope, run.value), { type: target.type, rank: 0 }, run.value);
      const element = constantValue(value, run.value) as Scalar;
      const taken = Math.min(needed, run.left);
      for (let count = isUniform ? 1 : taken; count > 0; count--) elements.push(element);
      needed -= taken;
      if ((run.left -= taken) === 0) next++;
    }
    if (size > 0)
      setUp.emit({ op: 'assign', target, value: constant(target.type, isUniform ? elements[0] : { shape, elements }) });
  }
  if (next < runs.length) reject(runs[next].value, 'this DATA statement has more values than objects', '8.6.7');
}
