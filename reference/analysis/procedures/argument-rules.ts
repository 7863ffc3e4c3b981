// What an actual argument must be, for its dummy argument (15.5.2).
import { holderOf, isCoindexed, type Expression } from '../../core/expressions.js';
import { areRealAndComplex } from '../../core/types.js';
import { reject } from '../../problems.js';
import { hasVectorSubscript, isPolymorphic, nullLike } from '../building/nodes.js';
import { accepts, describe } from '../building/types.js';
import { protectionOf } from '../constraints/variables.js';
import type { Actual, DataObject, Meaning, Scope } from '../names/scope.js';
import { variableOf, type Unit } from '../names/units.js';
import { checkCoarrayArgument } from './coarray-arguments.js';

/** An array element or a string may stand for the sequence that begins with it (15.5.2.11). */
function beginsSequence(value: Expression): boolean {
  if (value.rank > 0 || value.type.base === 'character') return true;
  return (
    value.kind === 'designator' && !isCoindexed(value) && value.selectors.some(({ kind }) => kind === 'subscripts')
  );
}

function rankFits(unit: Unit, { rank, form }: DataObject, value: Expression): boolean {
  if (rank === value.rank || rank < 0 || unit.elemental) return true;
  return (form === 'explicit' || form === 'assumed-size') && beginsSequence(value);
}

export function checkArgument(
  scope: Scope,
  unit: Unit,
  meaning: Meaning,
  actual: Actual,
  hasInterface = true,
): Expression {
  const dummy = variableOf(meaning);
  const { name, type, rank, holder, intent } = dummy;
  const { value } = actual;
  const refuse = (message: string, clause = '15.5.2.4'): never =>
    reject(actual, `the argument ${name} of ${unit.name} ${message}`, clause);
  if (value.kind === 'null') {
    if (holder === 'value' && !dummy.optional) refuse('cannot be NULL()');
    return rank < 0 ? value : nullLike(dummy);
  }
  if (meaning.kind === 'procedure') return actual.procedure ? value : refuse('must be a procedure', '15.5.2.9');
  if (actual.procedure) refuse('cannot be a procedure');
  // No compiler need see this, so it is a finding when the call is made, and can be waived.
  if (!hasInterface && areRealAndComplex(type, value.type) && holder === 'value' && dummy.corank === 0) return value;
  if (!accepts(type, dummy.polymorphic, value.type) || !rankFits(unit, dummy, value)) {
    refuse(`is ${describe(dummy)}, but is given ${describe(value)}`);
  }
  const isAssumedSize = value.kind === 'designator' && value.selectors.length === 0 && value.variable.assumedSize;
  if (isAssumedSize && isPolymorphic(value) && !dummy.polymorphic)
    refuse('must be polymorphic to take a polymorphic array of assumed size');
  const isTarget = holder === 'pointer' && intent === 'in';
  if (holder !== 'value' && holderOf(value) !== holder && !isTarget)
    refuse(`must be ${holder === 'pointer' ? 'a pointer' : holder}`, '15.5.2.5');
  checkCoarrayArgument(scope, dummy, actual, refuse);
  if (intent === 'out' || intent === 'inout') {
    if (value.kind !== 'designator' || (hasVectorSubscript(value) && !unit.elemental))
      return refuse('may be defined, so it must be a variable');
    const protection = protectionOf(scope, value, holder === 'pointer');
    if (protection) refuse(`may be defined, but ${value.variable.name} is ${protection}`);
  }
  return value;
}
