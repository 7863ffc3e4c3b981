// Statement functions (15.6.4), which are expanded where they are referenced.
import { whole, type Designator, type Expression } from '../../core/expressions.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { parenthesised } from '../building/nodes.js';
import { coerce } from '../constraints/operands.js';
import { Scope, type Actual, type DeclaredType, type StatementFunction } from '../names/scope.js';
import { nameIn } from '../reading/arguments.js';
import { lowerValue } from './expressions.js';
import { declaredType, implicitType, lowerLength } from './type-specs.js';

export type Assignment = ast.StatementOf<'assignment'>;

function typeOfDummy(owner: Scope, name: string, place: Placed): DeclaredType {
  const declaration = owner.declarations.get(name);
  return declaration ? declaredType(owner, declaration) : implicitType(owner, name, place);
}

/** A new variable with this value. */
function holding(scope: Scope, name: string, declared: DeclaredType, value: Expression, place: Placed): Designator {
  const target = whole(scope.code.temporary(name, { type: declared.type, rank: 0 }));
  const length = lowerLength(scope, declared);
  scope.code.emit({ op: 'declare', variable: target.variable, bounds: [], cobounds: [], length });
  scope.code.emit({ op: 'assign', target, value: coerce(value, target, place) });
  return target;
}

const expanding = new Set<Assignment>();

export function expandStatementFunction(
  scope: Scope,
  { scope: owner, name, declared, definition }: StatementFunction,
  actuals: readonly Actual[],
  place: Placed,
): Expression {
  const [list] = definition.target.parts;
  const names = list.kind === 'parentheses' ? list.arguments.map(nameIn) : [];
  if (expanding.has(definition)) reject(definition, `the statement function ${name} refers to itself`, '15.6.4');
  if (actuals.length !== names.length) reject(place, `${name} takes ${names.length} arguments`, '15.6.4');
  const inner = new Scope(scope.unit, owner);
  const dummies = names.map((dummy, at) =>
    holding(inner, dummy, typeOfDummy(owner, dummy, definition), actuals[at].value, actuals[at]),
  );
  for (const { variable } of dummies) inner.bind(variable);
  expanding.add(definition);
  try {
    return parenthesised(holding(inner, name, declared, lowerValue(inner, definition.value), definition.value));
  } finally {
    expanding.delete(definition);
  }
}
