// Expressions. Calls of the program's procedures are emitted as instructions, and leave their results behind.
import type { Expression } from '../../core/expressions.js';
import type { Type } from '../../core/types.js';
import { reject } from '../../problems.js';
import { conditional, eitherOf } from '../building/conditionals.js';
import { constantValue } from '../constants/folding.js';
import { requireKnownType } from '../constraints/coindexed.js';
import { requireScalar, requireShape } from '../constraints/operands.js';
import type { Actual, Scope } from '../names/scope.js';
import { lowerOperation } from '../procedures/operators.js';
import { lowerArray } from './constructors.js';
import { lowerReference } from './designators.js';
import { elementOfList } from './dimension-lists.js';
import { lowerComplex, lowerLiteral } from './literals.js';
import type * as ast from '../../syntax/ast.js';

export function lowerExpression(scope: Scope, source: ast.Expression): Expression {
  switch (source.kind) {
    case 'literal':
      return lowerLiteral(scope, source);
    case 'complex':
      return lowerComplex(scope, source.re, source.im);
    case 'reference':
      return requireKnownType(lowerReference(scope, source), source);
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
    case 'conditional':
      return lowerConditional(scope, source, (operand) => lowerValue(scope, operand));
    case 'element':
      return elementOfList(lowerValue(scope, source.list), source.position);
    case 'nil':
      return reject(source, '.NIL. can stand only in a conditional argument', '15.5.1');
    default:
      return reject(source, 'an expression is needed here');
  }
}

export function lowerConditional(
  scope: Scope,
  source: ast.Expression & { kind: 'conditional' },
  lower: (operand: ast.Expression) => Expression,
): Expression {
  const condition = scalarOf(scope, source.condition, 'logical', 'a condition');
  return conditional(
    eitherOf(
      scope.code,
      condition,
      () => lower(source.ifTrue),
      () => lower(source.ifFalse),
    ),
    source,
  );
}

/** An expression whose value is used. */
export function lowerValue(scope: Scope, source: ast.Expression): Expression {
  return requireShape(lowerExpression(scope, source), source);
}

function operand(scope: Scope, source: ast.Expression): Actual {
  return { value: lowerValue(scope, source), span: source.span };
}

export function scalarOf(scope: Scope, source: ast.Expression, base: Type['base'], role: string): Expression {
  return requireScalar(lowerValue(scope, source), base, role, source);
}

export function scalarInteger(scope: Scope, source: ast.Expression, role: string): Expression {
  return scalarOf(scope, source, 'integer', role);
}

export function constantInteger(scope: Scope, source: ast.Expression): number {
  return Number(constantValue(scope.code.aside(() => scalarInteger(scope, source, 'this constant')).result, source));
}
