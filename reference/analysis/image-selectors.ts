// Image selectors (9.6).
import { isCoindexed, type Designator, type Expression } from '../core/expressions.js';
import type { Placed } from '../diagnostics.js';
import { reject } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { byName, parameters, valueOf } from './arguments.js';
import { lowerVariable } from './designators.js';
import { lowerValue, scalarInteger } from './expressions.js';
import { nameOf, select } from './nodes.js';
import type { Scope } from './scope.js';
import { localVariable, requireSpecial } from './specifiers.js';

const SPECIFIERS = parameters('an image selector', 'stat? team? team_number? notify?', 0);

export function selectImage(
  scope: Scope,
  coarray: Designator,
  corank: number,
  part: Placed & { arguments: readonly ast.Argument[] },
): Designator {
  const { code } = scope;
  const given = part.arguments.filter(({ keyword }) => keyword === undefined);
  const { stat, team, team_number: number, notify } = byName(part.arguments.slice(given.length), SPECIFIERS, part);
  if (isCoindexed(coarray)) reject(part, 'a designator can have only one image selector', '9.4.2');
  if (given.length !== corank)
    reject(part, `${nameOf(coarray)} has corank ${corank}, but ${given.length} cosubscripts are given`, '9.6');
  if (team && number) reject(number, 'TEAM= and TEAM_NUMBER= cannot both appear', '9.6');
  // What follows the access must name the same image, even if the statement changes the cosubscripts.
  const steady = (value: Expression): Expression => (stat || notify ? code.remember(value) : value);
  const selector = {
    kind: 'image' as const,
    cosubscripts: given.map((each) => steady(scalarInteger(scope, valueOf(each), 'a cosubscript'))),
    team: team && requireSpecial(lowerValue(scope, valueOf(team)), 'team', team),
    teamNumber: number && steady(scalarInteger(scope, valueOf(number), 'TEAM_NUMBER=')),
  };
  const variable = select(coarray, selector);
  if (notify) {
    if (!code.assigned?.parts.some((each) => each === part))
      reject(notify, 'NOTIFY= belongs only on the variable of an assignment', '9.6');
    const counter = requireSpecial(lowerVariable(scope, valueOf(notify)), 'notify', notify);
    if (isCoindexed(counter)) reject(notify, 'the variable of NOTIFY= cannot be coindexed', '9.6');
    code.afterwards.push({ op: 'notify', variable: counter, destination: variable });
  }
  if (stat)
    code.afterwards.push({ op: 'selector-status', variable, stat: localVariable(scope, stat, 'integer', 'STAT=') });
  return variable;
}
