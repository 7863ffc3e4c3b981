// Intrinsic, defined and pointer assignment (10.2), and NULLIFY (9.7.2).
import { entityOf, holderOf, isCoindexed, type Designator, type Expression } from '../../core/expressions.js';
import { definitionOf, isUnlimited, sameType, type DerivedType, type Type } from '../../core/types.js';
import { reject } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import type { Operation } from '../building/code.js';
import { maskCalls } from '../building/masks.js';
import { corankOf, isPolymorphic, nullLike, parenthesised } from '../building/nodes.js';
import { accepts, describe, hasCoarrayComponent, hasComponent, isNumeric } from '../building/types.js';
import { requireOrdinaryType } from '../constraints/coarray-types.js';
import { requireCopyable } from '../constraints/coindexed.js';
import { coerce } from '../constraints/operands.js';
import { requireDefinable } from '../constraints/variables.js';
import { checkCoarrayTarget } from '../constraints/volatility.js';
import { lowerBounds } from '../expressions/bounds.js';
import { lowerDefinable } from '../expressions/designators.js';
import { lowerValue } from '../expressions/expressions.js';
import { lowerActual } from '../expressions/procedure-references.js';
import type { Scope } from '../names/scope.js';
import { boundOperation, isBinding } from '../procedures/bindings.js';
import { callSubroutine } from '../procedures/calls.js';
import { chooseSpecific } from '../procedures/generics.js';
import { byName, parameters, valueOf } from '../reading/arguments.js';
import type { KeywordStatement } from './lowerings.js';

type Assignment = ast.StatementOf<'assignment'>;

/** A pointer of a SEQUENCE or BIND type may take an unlimited polymorphic target (10.2.2.2). */
function takesTypeOf({ world }: Scope, pointer: Designator, { type }: Expression): boolean {
  if (accepts(pointer.type, entityOf(pointer)?.polymorphic, type)) return true;
  return isUnlimited(type) && [...world.sequenceTypes.values()].some((each) => each === definitionOf(pointer.type));
}

export function pointing(scope: Scope, statement: Assignment): Operation & { op: 'point' } {
  const last = statement.target.parts.at(-1);
  const bounds = last?.kind === 'parentheses' ? lowerBounds(scope, last.arguments) : undefined;
  const parts = bounds ? statement.target.parts.slice(0, -1) : statement.target.parts;
  const source = { ...statement.target, parts };
  const pointer = requireDefinable(scope, lowerActual(scope, source).value, source, true);
  const target = lowerActual(scope, statement.value, { isProcedure: holderOf(pointer) === 'procedure-pointer' }).value;
  if (!holderOf(pointer).endsWith('pointer')) reject(source, 'only a pointer can stand before =>', '10.2.2.2');
  if (isCoindexed(pointer) || isCoindexed(target))
    reject(statement, 'pointer assignment cannot involve a coindexed object', '10.2.2.2');
  const fits = takesTypeOf(scope, pointer, target) && (pointer.rank === target.rank || bounds?.[0]?.upper);
  if (target.kind !== 'null' && holderOf(pointer) === 'pointer' && !fits) {
    reject(statement, `a pointer to ${describe(pointer)} cannot point to ${describe(target)}`, '10.2.2.2');
  }
  checkCoarrayTarget(scope, pointer, target, statement);
  return { op: 'point', pointer, target, bounds };
}

function hasAssignedComponent(type: Type, seen = new Set<DerivedType>()): boolean {
  const definition = definitionOf(type);
  if (definition === undefined || seen.has(definition)) return false;
  seen.add(definition);
  return definition.components.some(
    (part) =>
      part.holder !== 'pointer' && (isBinding(part.type, 'assignment(=)') || hasAssignedComponent(part.type, seen)),
  );
}

/** Defined assignment takes its right side as if in parentheses (15.4.3.4.3), which shows if the two overlap. */
function apartFrom(target: Designator, value: Expression): Expression {
  if (value.kind !== 'designator' || value.variable !== target.variable || hasCoarrayComponent(value.type))
    return value;
  return parenthesised(value);
}

type Operands = [target: Designator, value: Expression];

export function assignmentOperands(scope: Scope, statement: Assignment, mask?: Expression): Operands {
  const value = lowerValue(scope, statement.value);
  scope.code.assigned = statement.target;
  const target = lowerDefinable(scope, statement.target);
  maskCalls(value, mask);
  return [target, value];
}

/** No interface can redefine such an assignment (15.4.3.4.3), not even through a dummy of CLASS(*). */
export function isAlwaysIntrinsic([target, { type, rank }]: Operands): boolean {
  const typesFit =
    sameType(type, target.type) ||
    (type.base === 'logical' && target.type.base === 'logical') ||
    (isNumeric(type) && isNumeric(target.type));
  return type.base !== 'derived' && typesFit && (rank === 0 || rank === target.rank);
}

export function assign(scope: Scope, [target, value]: Operands, statement: Assignment, mask?: Expression): void {
  const actuals = [target, value].map((operand) => ({ value: operand, span: statement.span }));
  const defined =
    !isAlwaysIntrinsic([target, value]) &&
    (chooseSpecific(scope, 'assignment(=)', actuals, statement) ??
      boundOperation(scope, 'assignment(=)', actuals, statement));
  if (defined) {
    const notifying = statement.target.parts.find((part) => part.kind === 'image-selector' && part.notify);
    if (notifying) reject(notifying, 'NOTIFY= cannot be used with a defined assignment', '9.6');
    const right = { ...actuals[1], value: apartFrom(target, value) };
    return callSubroutine(scope, defined, [actuals[0], right], statement, mask);
  }
  if (isPolymorphic(target) && (holderOf(target) !== 'allocatable' || corankOf(target) > 0 || isCoindexed(target))) {
    reject(
      statement.target,
      'a polymorphic variable can be assigned to only if it is allocatable and no coarray',
      '10.2.1.2',
    );
  }
  if (isCoindexed(target) && hasComponent(target.type, ({ holder }) => holder === 'allocatable')) {
    reject(
      statement.target,
      'a coindexed variable that has an allocatable component cannot be assigned to whole',
      '10.2.1.2',
    );
  }
  requireOrdinaryType(target.type, 'assigned to', statement.target);
  requireCopyable(scope, value, statement.value);
  const operands = { target, value: coerce(value, target, statement.value) };
  if (!hasAssignedComponent(target.type)) return scope.code.emit({ op: 'assign', ...operands, mask });
  scope.code.emit({ op: 'assign-components', ...operands, mask });
}

export function lowerAssignment(scope: Scope, statement: Assignment, mask?: Expression): void {
  if (statement.pointer) scope.code.emit(pointing(scope, statement));
  else assign(scope, assignmentOperands(scope, statement, mask), statement, mask);
}

export function lowerNullify(scope: Scope, statement: KeywordStatement): void {
  const sources = statement.arguments.filter(({ keyword }) => keyword === undefined).map(valueOf);
  byName(statement.arguments.slice(sources.length), parameters('NULLIFY', '', 0), statement);
  for (const source of sources) {
    const { value } = lowerActual(scope, source);
    const pointer = requireDefinable(scope, value, source, true);
    if (isCoindexed(pointer) || !holderOf(pointer).endsWith('pointer'))
      reject(source, 'NULLIFY needs a pointer of this image', '9.7.2');
    scope.code.emit({ op: 'point', pointer, target: nullLike(pointer) });
  }
}
