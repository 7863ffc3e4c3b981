// Image selectors (9.6).
import { isCoindexed, type Designator, type Expression } from '../../core/expressions.js';
import { reject } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { nameOf, select } from '../building/nodes.js';
import { requireSpecial } from '../constraints/operands.js';
import type { Scope } from '../names/scope.js';
import { lowerDefinable, specifiedVariable } from './designators.js';
import { lowerValue, scalarInteger } from './expressions.js';

export function selectImage(scope: Scope, coarray: Designator, corank: number, part: ast.ImageSelector): Designator {
  const { code } = scope;
  const { cosubscripts: given, stat, team, teamNumber: number, notify } = part;
  if (isCoindexed(coarray)) reject(part, 'a designator can have only one image selector', '9.4.2');
  if (given.length !== corank)
    reject(part, `${nameOf(coarray)} has corank ${corank}, but ${given.length} cosubscripts are given`, '9.6');
  if (team && number) reject(number, 'TEAM= and TEAM_NUMBER= cannot both appear', '9.6');
  // What follows the access must name the same image, even if the statement changes the cosubscripts.
  const steady = (value: Expression): Expression => (stat || notify ? code.remember(value) : value);
  const selector = {
    kind: 'image' as const,
    cosubscripts: given.map((each) => steady(scalarInteger(scope, each, 'a cosubscript'))),
    team: team && requireSpecial(lowerValue(scope, team.value), 'team', team),
    teamNumber: number && steady(scalarInteger(scope, number.value, 'TEAM_NUMBER=')),
  };
  const variable = select(coarray, selector);
  if (notify) {
    if (!code.assigned?.parts.some((each) => each === part))
      reject(notify, 'NOTIFY= belongs only on the variable of an assignment', '9.6');
    const counter = requireSpecial(lowerDefinable(scope, notify.value), 'notify', notify);
    if (isCoindexed(counter)) reject(notify, 'the variable of NOTIFY= cannot be coindexed', '9.6');
    code.afterwards.push({ op: 'notify', variable: counter, destination: variable });
  }
  const status = specifiedVariable(scope, stat, 'integer', 'STAT=');
  if (status) code.afterwards.push({ op: 'selector-status', variable, stat: status });
  return variable;
}
