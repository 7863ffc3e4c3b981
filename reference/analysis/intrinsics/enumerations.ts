// The intrinsic functions of enum and enumeration types: HUGE, INT, NEXT and PREVIOUS.
import type { Expression } from '../../core/expressions.js';
import { INTEGER, LOGICAL } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { enumerationOf, enumeratorOf, ordinalOf } from '../building/enumerations.js';
import { convert, integer, test } from '../building/nodes.js';
import { localVariable } from '../constraints/variables.js';
import type { Actual, Scope } from '../names/scope.js';
import { byName, parameters } from '../reading/arguments.js';
import { lowerIntrinsicFunction } from './functions.js';

/** With STAT, a step past the end stays where it is and says so (16.9.151). */
function lowerNeighbour(
  scope: Scope,
  name: string,
  actuals: readonly Actual[],
  last: number,
  place: Placed,
): Expression {
  const { a, stat } = byName(actuals, parameters(name.toUpperCase(), 'a stat?'), place);
  const { value } = a as Actual;
  const [ordinal, end] = [ordinalOf(value), integer(name === 'next' ? last : 1)];
  const intrinsic = (called: string, ...operands: Expression[]): Expression => ({
    kind: 'intrinsic',
    name: called,
    arguments: operands,
    type: INTEGER,
    rank: value.rank,
  });
  const moved: Expression = {
    kind: 'binary',
    operator: name === 'next' ? '+' : '-',
    left: ordinal,
    right: integer(1),
    type: INTEGER,
    rank: value.rank,
  };
  if (stat === undefined) return enumeratorOf(value.type, moved, true);
  const target = localVariable(scope, stat, 'integer', 'STAT');
  const atEnd = test(ordinal, '==', end);
  const anyAtEnd: Expression =
    value.rank > 0 ? { kind: 'intrinsic', name: 'any', arguments: [atEnd], type: LOGICAL, rank: 0 } : atEnd;
  scope.code.emit({
    op: 'assign',
    target,
    value: convert({ ...intrinsic('merge', integer(1), integer(0), anyAtEnd), rank: 0 }, target.type),
  });
  return enumeratorOf(value.type, intrinsic('merge', end, moved, atEnd));
}

/** Undefined unless the reference is to one of them, with such an argument. */
export function lowerOfEnumeration(
  scope: Scope,
  name: string,
  actuals: readonly Actual[],
  place: Placed,
): Expression | undefined {
  const subject = actuals.find(({ value }) => enumerationOf(value.type));
  if (subject === undefined) return undefined;
  const { type } = subject.value;
  const last = enumerationOf(type)?.last;
  if (name === 'int') {
    const given = actuals.map((actual) => ({ ...actual, value: ordinalOf(actual.value) }));
    return lowerIntrinsicFunction(scope, name, given, place);
  }
  if (last === undefined) return undefined;
  if (name === 'huge') return enumeratorOf(type, integer(last));
  return name === 'next' || name === 'previous' ? lowerNeighbour(scope, name, actuals, last, place) : undefined;
}
