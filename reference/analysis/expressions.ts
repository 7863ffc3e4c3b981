// Expressions. Calls of the program's procedures are emitted as instructions, and leave their results behind.
import type { Expression } from '../core/expressions.js';
import type { Type, Value } from '../core/types.js';
import type { Placed } from '../diagnostics.js';
import { reject } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { lowerArray } from './constructors.js';
import { lowerReference } from './designators.js';
import { fold } from './folding.js';
import { lowerComplex, lowerLiteral } from './literals.js';
import { lowerOperation } from './operators.js';
import type { Actual, Scope } from './scope.js';
import { describe } from './types.js';

export function lowerExpression(scope: Scope, source: ast.Expression): Expression {
  switch (source.kind) {
    case 'literal':
      return lowerLiteral(scope, source);
    case 'complex':
      return lowerComplex(scope, source.re, source.im);
    case 'reference':
      return lowerReference(scope, source);
    case 'array':
      return lowerArray(scope, source);
    case 'unary':
      return lowerOperation(scope, source.operator, [operand(scope, source.operand)], source);
    case 'binary':
      return lowerOperation(
        scope,
        source.operator,
        [operand(scope, source.left), operand(scope, source.right)],
        source,
      );
    default:
      return reject(source, 'an expression is needed here');
  }
}

export function requireShape(value: Expression, place: Placed): Expression {
  if (value.kind !== 'designator' || value.selectors.length > 0) return value;
  const { name, rank, assumedSize } = value.variable;
  if (assumedSize) {
    reject(place, `the size of ${name} is not known, so it cannot be used whole`, '8.5.8.5');
  }
  if (rank < 0) reject(place, `${name} has assumed rank, so it can only be passed on or asked about`, '8.5.8.7');
  return value;
}

/** An expression whose value is used. */
export function lowerValue(scope: Scope, source: ast.Expression): Expression {
  return requireShape(lowerExpression(scope, source), source);
}

function operand(scope: Scope, source: ast.Expression): Actual {
  return { value: lowerValue(scope, source), span: source.span };
}

export function requireScalar<Checked extends Expression>(
  value: Checked,
  base: Type['base'],
  role: string,
  place: Placed,
): Checked {
  if (value.type.base !== base || value.rank !== 0)
    reject(place, `${role} must be a scalar of type ${base}, not ${describe(value)}`);
  return value;
}

export function scalarOf(scope: Scope, source: ast.Expression, base: Type['base'], role: string): Expression {
  return requireScalar(lowerValue(scope, source), base, role, source);
}

export function scalarInteger(scope: Scope, source: ast.Expression, role: string): Expression {
  return scalarOf(scope, source, 'integer', role);
}

export function constantValue(expression: Expression, place: Placed): Value {
  return fold(expression, place) ?? reject(place, 'a constant expression is needed here', '10.1.12');
}

export function constantInteger(scope: Scope, source: ast.Expression): number {
  return Number(constantValue(scope.code.aside(() => scalarInteger(scope, source, 'this constant')).result, source));
}
