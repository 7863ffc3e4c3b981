// EXIT, CYCLE, GO TO, the arithmetic IF and RETURN.
import type { Expression } from '../../core/expressions.js';
import { LOGICAL } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import { returnFlagName } from '../building/alternate-returns.js';
import type { Label } from '../building/code.js';
import { ask, constant, convert, integer, test } from '../building/nodes.js';
import { lowerVariable } from '../expressions/designators.js';
import { lowerValue, scalarInteger } from '../expressions/expressions.js';
import type { Actual, Scope } from '../names/scope.js';
import { onlyValue, referenceTo } from '../reading/arguments.js';
import type { KeywordStatement, Lowerings } from './lowerings.js';
import type * as ast from '../../syntax/ast.js';

/** Jumps from here to a place that has `depth` constructs around it. */
function leaveTo({ unit, code }: Scope, depth: number, target: Label, place: Placed): void {
  for (const { sealed, leave } of unit.enclosing.slice(depth).reverse()) {
    if (sealed) reject(place, `a jump cannot leave ${sealed}`, '11.1');
    leave?.();
  }
  code.jump(target);
}

export function jumpToLabel(scope: Scope, number: number, place: Placed): void {
  const { label, depth } =
    scope.unit.labels.get(number) ?? reject(place, `no label ${number} can be reached from here`, '11.2.1');
  leaveTo(scope, depth, label, place);
}

function exitOrCycle(scope: Scope, statement: KeywordStatement): void {
  const { name, keyword } = statement;
  const { enclosing } = scope.unit;
  const depth = enclosing.findLastIndex((each) => (name === undefined ? each.cycle !== undefined : each.name === name));
  const construct = enclosing[depth];
  const target = keyword === 'exit' ? construct?.exit : construct?.cycle;
  if (!target) reject(statement, `${keyword.toUpperCase()} is not inside ${name ?? 'a DO loop'}`, '11.1.12');
  if (keyword === 'exit' && construct.keyword === 'concurrent')
    reject(statement, 'EXIT cannot end DO CONCURRENT', '11.1.12');
  leaveTo(scope, depth + 1, target, statement);
}

/** Goes to the first label whose condition holds. */
function jumpToFirst(scope: Scope, statement: KeywordStatement, conditionFor: (position: number) => Expression): void {
  statement.labels?.forEach((label, position) => {
    const next: Label = {};
    scope.code.jumpUnless(conditionFor(position), next);
    jumpToLabel(scope, label, statement);
    scope.code.place(next);
  });
}

function computedGoTo(scope: Scope, statement: KeywordStatement): void {
  const [source] = statement.items as ast.Expression[];
  const choice = scope.code.remember(scalarInteger(scope, source, 'the choice of a GO TO'));
  jumpToFirst(scope, statement, (position) => test(choice, '==', convert(integer(position + 1), choice.type)));
}

function arithmeticIf(scope: Scope, statement: KeywordStatement): void {
  const value = scope.code.remember(lowerValue(scope, onlyValue(statement.arguments, statement)));
  if (value.rank > 0 || !['integer', 'real'].includes(value.type.base))
    reject(statement, 'an arithmetic IF needs an integer or real scalar');
  const zero = convert(integer(0), value.type);
  jumpToFirst(
    scope,
    statement,
    (position) => [test(value, '<', zero), test(value, '==', zero), constant(LOGICAL, true)][position],
  );
}

/** A number that matches no asterisk makes an ordinary return. */
function lowerReturn(scope: Scope, statement: KeywordStatement): void {
  const { code, unit } = scope;
  if (statement.arguments.length > 0) {
    if (unit.keyword !== 'subroutine') reject(statement, 'only a subroutine can have an alternate return', '15.6.2.7');
    const choice = code.remember(
      scalarInteger(scope, onlyValue(statement.arguments, statement), 'an alternate return'),
    );
    for (let number = 1; unit.scopes[0].declarations.has(returnFlagName(number)); number++) {
      const [target, absent] = [lowerVariable(scope, referenceTo(returnFlagName(number), statement)), {}];
      code.jumpUnless(ask('present', target, LOGICAL), absent);
      code.emit({ op: 'assign', target, value: test(choice, '==', convert(integer(number), choice.type)) });
      code.place(absent);
    }
  }
  leaveTo(scope, 0, unit.exit, statement);
}

/** After a CALL, goes to the label whose flag has been set. */
export function takeAlternateReturns(scope: Scope, { parts }: ast.Reference, actuals: readonly Actual[]): void {
  const list = parts.at(-1);
  if (list?.kind !== 'parentheses') return;
  list.arguments.forEach(({ value }, position) => {
    if (value?.kind !== 'label') return;
    const next: Label = {};
    scope.code.jumpUnless(actuals[position].value, next);
    jumpToLabel(scope, value.label, value);
    scope.code.place(next);
  });
}

export function placeEntry({ unit, code }: Scope, statement: ast.StatementOf<'entry'>): void {
  const entry = unit.enclosing.length === 0 && unit.entries.find(({ name }) => name === statement.name);
  if (!entry) reject(statement, 'ENTRY belongs in an external or module subprogram, outside any construct', '15.6.2.6');
  code.place(entry.start);
}

export const jumpStatements: Lowerings = {
  computedgoto: computedGoTo,
  arithmeticif: arithmeticIf,
  exit: exitOrCycle,
  cycle: exitOrCycle,
  goto: (scope, statement) => jumpToLabel(scope, Number(statement.name), statement),
  return: lowerReturn,
  continue: () => undefined,
};
