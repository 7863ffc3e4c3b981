// STOP and ERROR STOP (11.4), and FAIL IMAGE (11.5).
import { reject } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { requireImageControl } from '../constraints/contexts.js';
import { lowerValue, scalarOf } from '../expressions/expressions.js';
import type { Scope } from '../names/scope.js';

export function lowerTermination(scope: Scope, statement: ast.StatementOf<'stop' | 'error-stop' | 'fail-image'>): void {
  if (statement.kind === 'fail-image') return scope.code.emit({ op: 'fail-image' });
  const { stopCode, quiet } = statement;
  const error = statement.kind === 'error-stop';
  if (!error) requireImageControl(scope, 'STOP', statement);
  const code = stopCode && lowerValue(scope, stopCode);
  if (code && (code.rank > 0 || !['integer', 'character'].includes(code.type.base))) {
    reject(stopCode, 'a stop code is an integer or a string', '11.4');
  }
  scope.code.emit({ op: 'stop', error, code, quiet: quiet && scalarOf(scope, quiet.value, 'logical', 'QUIET=') });
}
