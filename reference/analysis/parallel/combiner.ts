// The OPERATION of CO_REDUCE (16.9.49).
import { sameType, type Type } from '../../core/types.js';
import { reject } from '../../problems.js';
import { describeType } from '../building/types.js';
import { requireCombiner } from '../intrinsics/functions.js';
import type { Actual, DataObject } from '../names/scope.js';
import { variableOf } from '../names/units.js';

const SHARED_ATTRIBUTES = ['asynchronous', 'target', 'value'];

function faultOf(object: DataObject, type: Type): string | undefined {
  if (object.rank !== 0 || !sameType(object.type, type)) return `must be a scalar of ${describeType(type)}`;
  if (object.holder !== 'value') return 'cannot be allocatable or a pointer';
  if (object.corank > 0) return 'cannot be a coarray';
  if (object.polymorphic) return 'cannot be polymorphic';
  return object.optional ? 'cannot be OPTIONAL' : undefined;
}

export function checkCombiner(operation: Actual, type: Type): void {
  requireCombiner(operation, type, '16.9.49');
  const { dummies = [], result } = operation.procedure?.unit?.signature(operation) ?? {};
  const refuse = (message: string): never => reject(operation, `in the OPERATION of CO_REDUCE, ${message}`, '16.9.49');
  if (dummies.some(({ kind }) => kind !== 'object')) refuse('an argument cannot be a procedure');
  const operands = dummies.map(variableOf);
  for (const object of [...operands, ...(result ? [result] : [])]) {
    const fault = faultOf(object, type);
    if (fault) refuse(`${object === result ? 'the result' : `the argument ${object.name}`} ${fault}`);
  }
  for (const attribute of SHARED_ATTRIBUTES) {
    if (operands.filter(({ declaration }) => declaration?.attributes.has(attribute)).length === 1)
      refuse(`both arguments or neither must have the ${attribute.toUpperCase()} attribute`);
  }
}
