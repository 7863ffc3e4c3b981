// Intrinsic, defined, pointer and masked assignment (10.2).
import { isCoindexed, type Expression, type Typed } from '../core/expressions.js';
import { reject, unsupported, type Placed } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { onlyValue, plainName } from './arguments.js';
import { boundOperation, isBinding } from './bindings.js';
import { callSubroutine, chooseSpecific, lowerActual } from './calls.js';
import { lowerDefinable, requireDefinable } from './designators.js';
import { lowerValue } from './expressions.js';
import { convert, corankOf, entityOf, holderOf, not, test } from './nodes.js';
import type { Scope } from './scope.js';
import type { KeywordStatement } from './statements.js';
import { lowerBounds } from './storage.js';
import { accepts, describe, hasComponent, isNumeric, synchronisingType, LOGICAL } from './types.js';

type Assignment = ast.StatementOf<'assignment'>;

/** The value, converted as for assignment to the target. */
export function coerce(value: Expression, target: Typed | Expression, place: Placed): Expression {
  const [from, to] = [value.type, target.type];
  if (value.kind === 'null') return value;
  const polymorphic = 'kind' in target && entityOf(target)?.polymorphic;
  const converts =
    (isNumeric(from) && isNumeric(to)) ||
    (to.base === 'derived' ? accepts(to, polymorphic, from) : from.base === to.base);
  if (!converts || (value.rank > 0 && value.rank !== target.rank)) {
    reject(place, `${describe(value)} cannot be assigned to ${describe(target)}`, '10.2.1.2');
  }
  return to.base === 'derived' ? value : convert(value, to);
}

function lowerPointing(scope: Scope, statement: Assignment): void {
  const last = statement.target.parts.at(-1);
  const bounds = last?.kind === 'parentheses' ? lowerBounds(scope, last.arguments) : undefined;
  const parts = bounds ? statement.target.parts.slice(0, -1) : statement.target.parts;
  const source = { ...statement.target, parts };
  const pointer = requireDefinable(scope, lowerActual(scope, source).value, source, true);
  const target = lowerActual(scope, statement.value).value;
  if (!holderOf(pointer).endsWith('pointer')) reject(source, 'only a pointer can stand before =>', '10.2.2.2');
  if (isCoindexed(pointer) || isCoindexed(target))
    reject(statement, 'pointer assignment cannot involve a coindexed object', '10.2.2.2');
  const fits =
    accepts(pointer.type, entityOf(pointer)?.polymorphic, target.type) &&
    (pointer.rank === target.rank || bounds?.[0].upper);
  if (target.kind !== 'null' && holderOf(pointer) === 'pointer' && !fits) {
    reject(statement, `a pointer to ${describe(pointer)} cannot point to ${describe(target)}`, '10.2.2.2');
  }
  scope.code.emit({ op: 'point', pointer, target, bounds });
}

/** One reads as a unit's first executable statement, which assigns to an element of something that is no array. */
function isStatementFunction(scope: Scope, statement: Assignment): boolean {
  const { name, parts } = statement.target;
  const [list] = parts;
  if (scope.unit.executable[0] !== statement || parts.length !== 1 || list.kind !== 'parentheses') return false;
  const meaning = scope.find(name, statement);
  const isScalar = meaning === undefined || (meaning.kind === 'object' && meaning.object.rank === 0);
  return isScalar && list.arguments.every(({ value, range }) => !range && plainName(value));
}

export function lowerAssignment(scope: Scope, statement: Assignment, mask?: Expression): void {
  if (statement.pointer) return lowerPointing(scope, statement);
  if (isStatementFunction(scope, statement)) unsupported(statement, 'a statement function');
  const value = lowerValue(scope, statement.value);
  const target = lowerDefinable(scope, statement.target);
  const actuals = [target, value].map((operand) => ({ value: operand, span: statement.span }));
  const defined =
    chooseSpecific(scope, 'assignment(=)', actuals, statement) ??
    boundOperation(scope, 'assignment(=)', actuals, statement);
  if (defined && mask) unsupported(statement, 'defined assignment under WHERE');
  if (defined) return callSubroutine(scope, defined, actuals, statement);
  if (hasComponent(target.type, ({ holder, type }) => holder !== 'pointer' && isBinding(type, 'assignment(=)'))) {
    unsupported(statement, 'intrinsic assignment of a component that has defined assignment');
  }
  if (
    entityOf(target)?.polymorphic &&
    (holderOf(target) !== 'allocatable' || corankOf(target) > 0 || isCoindexed(target))
  ) {
    reject(
      statement.target,
      'a polymorphic variable can be assigned to only if it is allocatable and no coarray',
      '10.2.1.2',
    );
  }
  const special = synchronisingType(target.type);
  if (special) reject(statement.target, `a variable of type ${special} cannot be assigned to`, '16.10.2');
  scope.code.emit({ op: 'assign', target, value: coerce(value, target, statement.value), mask });
}

/** A later mask is evaluated only for the elements that the earlier ones leave to it (10.2.3.2). */
function lowerMask(scope: Scope, source: ast.Expression, pending?: Expression): Expression {
  const { code } = scope;
  const value = lowerValue(scope, source);
  if (value.type.base !== 'logical' || value.rank === 0) reject(source, 'a mask is a logical array', '10.2.3');
  if (pending === undefined) return code.remember(coerce(value, { type: LOGICAL, rank: value.rank }, source));
  if (value.rank !== pending.rank) reject(source, 'the masks of a WHERE must have one shape', '10.2.3.2');
  const target = code.allocatable('a mask', pending);
  code.emit({ op: 'assign', target, value: pending });
  code.emit({ op: 'assign', target, value: coerce(value, target, source), mask: pending });
  return target;
}

export function lowerWhere(scope: Scope, { sections }: Pick<ast.Construct, 'sections'>, outer?: Expression): void {
  const { code } = scope;
  let pending = outer;
  for (const { head, body } of sections) {
    const given = (head as KeywordStatement).arguments;
    code.span = head.span;
    const own = given.length > 0 ? lowerMask(scope, onlyValue(given, head), pending) : undefined;
    const mask = own ?? pending;
    if (own) pending = pending ? test(pending, '.and.', not(own)) : not(own);
    for (const node of body) {
      code.span = node.kind === 'construct' ? code.span : node.span;
      if (node.kind === 'assignment') lowerAssignment(scope, node, mask);
      else if (node.kind === 'construct' && node.keyword === 'where') lowerWhere(scope, node, mask);
      else if (node.kind === 'keyword' && node.keyword === 'where' && node.guarded) {
        lowerWhere(scope, { sections: [{ head: node, body: [node.guarded] }] }, mask);
      } else reject(head, 'a WHERE can hold only assignments and other WHEREs', '10.2.3.1');
    }
  }
}
