// The STAT= and ERRMSG= specifiers (11.6.11).
import type { StatusTargets } from '../../core/parallel.js';
import type * as ast from '../../syntax/ast.js';
import { localVariable } from '../constraints/variables.js';
import { specifiedVariable } from '../expressions/designators.js';
import type { Scope } from '../names/scope.js';

/** STAT= and ERRMSG= of a statement. `check` is for ALLOCATE and DEALLOCATE, whose variables may be coindexed. */
export function syncStats(scope: Scope, { stat, errmsg }: ast.SyncStats, check = localVariable): StatusTargets {
  return {
    stat: specifiedVariable(scope, stat, 'integer', 'STAT=', check),
    errmsg: specifiedVariable(scope, errmsg, 'character', 'ERRMSG=', check),
  };
}
