// The STAT= and ERRMSG= specifiers (11.6.11).
import type { StatusTargets } from '../../core/parallel.js';
import type * as ast from '../../syntax/ast.js';
import { specifiedVariable } from '../expressions/designators.js';
import type { Scope } from '../names/scope.js';

/** STAT= and ERRMSG= of a statement. */
export function syncStats(scope: Scope, { stat, errmsg }: ast.SyncStats): StatusTargets {
  return {
    stat: specifiedVariable(scope, stat, 'integer', 'STAT='),
    errmsg: specifiedVariable(scope, errmsg, 'character', 'ERRMSG='),
  };
}
