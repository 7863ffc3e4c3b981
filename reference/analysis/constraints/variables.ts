// Which operands may be defined (19.6.7).
import { isCoindexed, type Designator, type Expression } from '../../core/expressions.js';
import type { StatusTargets } from '../../core/parallel.js';
import { kindOf, type Type } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import { componentsOf } from '../building/nodes.js';
import type { Actual, DataObject, Scope } from '../names/scope.js';
import type { Named } from '../reading/arguments.js';
import { requireScalar } from './operands.js';

export function requireVariable(value: Expression, place: Placed): Designator {
  return value.kind === 'designator' ? value : reject(place, 'a variable is needed here', '9.2');
}

/** Why the variable may not be defined here, if it may not. `association` asks about a pointer, not its target. */
export function protectionOf(scope: Scope, target: Designator, association = false): string | undefined {
  const object: DataObject = target.variable;
  if (scope.unit.pure && isCoindexed(target)) return 'coindexed in a pure procedure';
  const holders = [object, ...componentsOf(target)];
  if (holders.slice(0, association ? -1 : undefined).some(({ holder }) => holder === 'pointer')) return undefined;
  if (object.readOnly) return object.readOnly;
  if (object.intent === 'in') return 'an INTENT(IN) argument';
  if (object.declaration?.attributes.has('protected') && !scope.isInside(object.scope?.unit))
    return 'protected by its module';
  if (scope.unit.enclosing.some(({ loopVariable }) => loopVariable === object))
    return 'the variable of an enclosing loop';
  if (!scope.unit.pure) return undefined;
  return object.home === scope.unit.procedure.level ? undefined : 'outside this pure procedure';
}

export function requireDefinable(scope: Scope, value: Expression, place: Placed, association = false): Designator {
  const target = requireVariable(value, place);
  const protection = protectionOf(scope, target, association);
  if (protection) reject(place, `${target.variable.name} cannot be defined, as it is ${protection}`, '19.6.7');
  return target;
}

/** A scalar variable that the statement defines. One of type character is of the default kind. */
export function definedScalar(scope: Scope, given: Actual, base: Type['base'], role: string): Designator {
  const variable = requireScalar(requireDefinable(scope, given.value, given), base, role, given);
  if (base === 'character' && kindOf(variable.type) !== 1)
    reject(given, `${role} must be of the default character kind`);
  return variable;
}

/** A scalar variable on this image, which the statement defines. */
export function localVariable(scope: Scope, given: Actual, base: Type['base'], role: string): Designator {
  if (isCoindexed(given.value)) reject(given, `${role} cannot be coindexed`, '11.6.3');
  return definedScalar(scope, given, base, role);
}

/** STAT and ERRMSG as arguments of an intrinsic subroutine. */
export function statusTargets(scope: Scope, { stat, errmsg }: Named<Actual>): StatusTargets {
  if (stat?.value.type.base === 'integer' && kindOf(stat.value.type) < 2)
    reject(stat, 'STAT must have a decimal exponent range of at least four', '16.9');
  return {
    stat: stat && localVariable(scope, stat, 'integer', 'STAT='),
    errmsg: errmsg && localVariable(scope, errmsg, 'character', 'ERRMSG='),
  };
}
