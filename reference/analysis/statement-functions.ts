// Statement functions (15.6.4), which are expanded where they are referenced.
import { whole, type Designator, type Expression } from '../core/expressions.js';
import type { Placed } from '../diagnostics.js';
import { reject } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { nameIn, plainName } from './arguments.js';
import { coerce } from './assignment.js';
import { declarationOf } from './declarations.js';
import { declaredType } from './entities.js';
import { lowerValue } from './expressions.js';
import { parenthesised } from './nodes.js';
import { Scope, type Actual, type StatementFunction } from './scope.js';
import { implicitType, lowerLength, type DeclaredType } from './type-specs.js';

type Assignment = ast.StatementOf<'assignment'>;

/** One reads as an assignment to an element of something that is no array, before any executable statement. */
export function isStatementFunction(scope: Scope, statement: Assignment): boolean {
  const { name, parts } = statement.target;
  const [list] = parts;
  if (statement.pointer || parts.length !== 1 || list.kind !== 'parentheses' || scope.isIncomplete) return false;
  if (!list.arguments.every(({ value, range }) => !range && plainName(value))) return false;
  const own = scope.declarations.get(name);
  if (own) return !own.bounds && !own.role && !own.interfaceBody && own.attributes.size === 0;
  for (let outer: Scope | undefined = scope; outer; outer = outer.parent) if (outer.entries.has(name)) return false;
  return true;
}

export function collectStatementFunction(scope: Scope, statement: Assignment): void {
  declarationOf(scope, statement.target.name, statement).statementFunction = statement;
}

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
