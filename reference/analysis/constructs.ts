// Executable constructs (11.1).
import { entityOf, isCoindexed, type Expression } from '../core/expressions.js';
import type { Bounds } from '../core/instructions.js';
import { LOGICAL } from '../core/types.js';
import { reject } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { byName, onlyValue, parameters, valueOf } from './arguments.js';
import type { Label } from './code.js';
import { collectDeclarations } from './declarations.js';
import { protectionOf } from './designators.js';
import { leaveScope } from './endings.js';
import { lowerValue, scalarOf } from './expressions.js';
import { lowerForall } from './forall.js';
import { teamValue } from './image-control.js';
import { lowerDo } from './loops.js';
import { constant, corankOf, hasVectorSubscript, parenthesised, test } from './nodes.js';
import { binary } from './operators.js';
import type { DataObject, Enclosing, Scope } from './scope.js';
import { lowerSelectRank } from './select-rank.js';
import { lowerSelectType } from './select-type.js';
import { requireImageControl, statusTargets } from './specifiers.js';
import { lowerBody, type KeywordStatement } from './statements.js';
import { enterScope, lowerBounds } from './storage.js';
import { lowerWhere } from './where.js';

/** Lowers the inside of a construct. EXIT goes to just after it. */
export function within(
  scope: Scope,
  construct: ast.Construct,
  traits: Partial<Enclosing>,
  inside: (exit: Label) => void,
): void {
  const { enclosing } = scope.unit;
  const exit: Label = {};
  enclosing.push({ keyword: construct.keyword, name: construct.sections[0].head.constructName, exit, ...traits });
  try {
    inside(exit);
  } finally {
    enclosing.pop();
  }
  scope.code.place(exit);
  scope.code.span = construct.end.span;
}

interface Branch {
  readonly head: ast.Statement;
  readonly body: readonly ast.Node[];
  /** What the name of the selector stands for in this block. */
  readonly selector?: DataObject;
}

/** Runs the first branch whose condition holds; one without a condition always does. */
export function lowerChoice<Each extends Branch>(
  scope: Scope,
  construct: ast.Construct,
  branches: readonly Each[],
  conditionOf: (branch: Each) => Expression | undefined,
): void {
  const { code } = scope;
  within(scope, construct, {}, (exit) => {
    for (const branch of branches) {
      const { head, body, selector } = branch;
      const next: Label = {};
      code.span = head.span;
      const condition = conditionOf(branch);
      if (condition) code.jumpUnless(condition, next);
      const inner = selector ? scope.nested() : scope;
      if (selector) inner.bind(selector);
      lowerBody(inner, body, construct.end);
      if (branch !== branches.at(-1)) code.jump(exit);
      code.place(next);
    }
  });
}

function lowerIf(scope: Scope, construct: ast.Construct): void {
  lowerChoice(scope, construct, construct.sections, ({ head }) => {
    const { keyword, arguments: given } = head as KeywordStatement;
    return keyword === 'else' ? undefined : scalarOf(scope, onlyValue(given, head), 'logical', 'a condition');
  });
}

/** A balanced tree, as a CASE may list thousands of values. */
function anyOf(conditions: readonly Expression[]): Expression {
  const half = conditions.length >> 1;
  return half === 0 ? conditions[0] : test(anyOf(conditions.slice(0, half)), '.or.', anyOf(conditions.slice(half)));
}

function lowerSelect(scope: Scope, construct: ast.Construct, head: KeywordStatement): void {
  const subject = scope.code.remember(lowerValue(scope, onlyValue(head.arguments, head)));
  const compare = (operator: string, source?: ast.Expression): Expression =>
    source === undefined
      ? constant(LOGICAL, true)
      : (binary(
          subject.type.base === 'logical' ? '.eqv.' : operator,
          subject,
          scalarOf(scope, source, subject.type.base, 'a case value'),
          source,
        ) ?? reject(source, 'this cannot be compared with the selector', '11.1.9'));
  const matches = ({ value, range }: ast.Argument): Expression =>
    range ? test(compare('>=', value), '.and.', compare('<=', range.to)) : compare('==', value);
  const isDefault = (section: ast.Section): number =>
    Number((section.head as KeywordStatement).keyword === 'casedefault');
  const sections = construct.sections.slice(1).sort((first, second) => isDefault(first) - isDefault(second));
  lowerChoice(scope, construct, sections, (section) => {
    const { arguments: values } = section.head as KeywordStatement;
    return values.length > 0 ? anyOf(values.map(matches)) : undefined;
  });
}

function lowerBlock(scope: Scope, construct: ast.Construct): void {
  const inner = scope.nested();
  const executable = collectDeclarations(inner, construct.sections[0].body);
  const locals = enterScope(inner);
  const leave = (): void => leaveScope(inner, locals);
  within(scope, construct, { leave }, () => lowerBody(inner, executable, construct.end));
  leave();
}

export function associateName(
  scope: Scope,
  name: string,
  association: ast.Argument,
  clause: string,
  cobounds?: readonly Bounds[],
): DataObject {
  const given = lowerValue(scope, valueOf(association));
  if (isCoindexed(given)) reject(association, 'a selector cannot be coindexed', clause);
  if (cobounds && corankOf(given) === 0) reject(association, 'this selector must be a coarray', '11.1.5');
  // A section with a vector subscript stands for its value (19.5.1.6).
  const selector = given.kind === 'designator' && hasVectorSubscript(given) ? parenthesised(given) : given;
  const variable: DataObject = scope.code.temporary(name, selector, {
    corank: cobounds?.length ?? corankOf(selector),
    polymorphic: entityOf(selector)?.polymorphic,
  });
  variable.readOnly = selector.kind === 'designator' ? protectionOf(scope, selector) : 'the name of a value';
  scope.code.emit({ op: 'associate', variable, selector, cobounds });
  return variable;
}

/** A scope with the names that `name => selector` and `name[cobounds] => coarray` give. */
function associated(scope: Scope, associations: readonly ast.Argument[]): Scope {
  const inner = scope.nested();
  for (const association of associations) {
    const { name, parts } = association.alias ?? reject(association, 'name => selector is needed here', '11.1.3');
    const [brackets] = parts;
    const cobounds = brackets?.kind === 'brackets' ? lowerBounds(scope, brackets.arguments) : undefined;
    inner.bind(associateName(scope, name, association, '11.1.3', cobounds));
  }
  return inner;
}

function lowerAssociate(scope: Scope, construct: ast.Construct, head: KeywordStatement): void {
  const inner = associated(scope, head.arguments);
  within(scope, construct, {}, () => lowerBody(inner, construct.sections[0].body, construct.end));
}

function statusOf(
  scope: Scope,
  given: readonly ast.Argument[],
  place: ast.Statement,
): ReturnType<typeof statusTargets> {
  return statusTargets(scope, byName(given, parameters('this statement', 'stat? errmsg?', 0), place));
}

function lowerCritical(scope: Scope, construct: ast.Construct, head: KeywordStatement): void {
  requireImageControl(scope, 'CRITICAL', head);
  const number = scope.world.criticalConstructs++;
  scope.code.emit({ op: 'critical', construct: number, ...statusOf(scope, head.arguments, head) });
  within(scope, construct, { sealed: 'a CRITICAL construct' }, () =>
    lowerBody(scope, construct.sections[0].body, construct.end),
  );
  scope.code.emit({ op: 'end-critical', construct: number });
}

function lowerChangeTeam(scope: Scope, construct: ast.Construct, head: KeywordStatement): void {
  requireImageControl(scope, 'CHANGE TEAM', head);
  const [team = reject(head, 'CHANGE TEAM needs a team'), ...rest] = head.arguments;
  const status = statusOf(
    scope,
    rest.filter(({ alias }) => !alias),
    head,
  );
  scope.code.emit({ op: 'change-team', team: teamValue(scope, team), ...status });
  const inner = associated(
    scope,
    rest.filter(({ alias }) => alias),
  );
  const end = construct.end as ast.StatementOf<'end'>;
  within(scope, construct, { sealed: 'a CHANGE TEAM construct' }, () =>
    lowerBody(inner, construct.sections[0].body, end),
  );
  scope.code.emit({ op: 'end-team', ...statusOf(scope, end.arguments, end) });
}

export function lowerConstruct(scope: Scope, construct: ast.Construct): void {
  const { keyword, sections } = construct;
  const head = sections[0].head as KeywordStatement;
  const lowerings: Partial<Record<string, typeof lowerAssociate>> = {
    if: lowerIf,
    do: lowerDo,
    select: { selecttype: lowerSelectType, selectrank: lowerSelectRank }[head.keyword] ?? lowerSelect,
    forall: () => lowerForall(scope, head, sections[0].body),
    block: lowerBlock,
    associate: lowerAssociate,
    critical: lowerCritical,
    team: lowerChangeTeam,
    where: (_, where) => lowerWhere(scope, where),
  };
  (lowerings[keyword] ?? reject(head, 'this cannot stand among executable statements', '5.3.2'))(
    scope,
    construct,
    head,
  );
}
