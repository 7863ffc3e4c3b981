// Executable constructs (11.1).
import { entityOf, isCoindexed, type Expression } from '../core/expressions.js';
import type { Bounds } from '../core/instructions.js';
import { LOGICAL } from '../core/types.js';
import { reject } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { onlyValue, plainName, valueOf } from './arguments.js';
import type { Label } from './code.js';
import { collectDeclarations } from './declarations.js';
import { protectionOf } from './designators.js';
import { leaveScope } from './endings.js';
import { lowerValue, scalarOf } from './expressions.js';
import { lowerForall } from './forall.js';
import { lowerDo } from './loops.js';
import { constant, corankOf, hasVectorSubscript, parenthesised, test } from './nodes.js';
import { binary } from './operators.js';
import { lowerChangeTeam, lowerCritical, type SealedBlock } from './parallel-constructs.js';
import type { DataObject, Enclosing, Scope } from './scope.js';
import { lowerSelectRank } from './select-rank.js';
import { lowerSelectType } from './select-type.js';
import { lowerBody, type KeywordStatement } from './statements.js';
import { enterScope } from './storage.js';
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

function lowerAssociate(scope: Scope, construct: ast.Construct, head: KeywordStatement): void {
  const inner = scope.nested();
  for (const association of head.arguments) {
    const name = plainName(association.alias) ?? reject(association, 'name => selector is needed here', '11.1.3');
    inner.bind(associateName(scope, name, association, '11.1.3'));
  }
  within(scope, construct, {}, () => lowerBody(inner, construct.sections[0].body, construct.end));
}

export function lowerConstruct(scope: Scope, construct: ast.Construct): void {
  const { keyword, sections, end } = construct;
  const [{ head: first, body }] = sections;
  const block: SealedBlock = (inner, sealed) => within(scope, construct, { sealed }, () => lowerBody(inner, body, end));
  if (first.kind === 'critical') return lowerCritical(scope, first, block);
  if (first.kind === 'change-team') return lowerChangeTeam(scope, first, end as ast.EndChangeTeamStmt, block);
  const head = first as KeywordStatement;
  const lowerings: Partial<Record<string, typeof lowerAssociate>> = {
    if: lowerIf,
    do: lowerDo,
    select: { selecttype: lowerSelectType, selectrank: lowerSelectRank }[head.keyword] ?? lowerSelect,
    forall: () => lowerForall(scope, head, body),
    block: lowerBlock,
    associate: lowerAssociate,
    where: (_, where) => lowerWhere(scope, where),
  };
  (lowerings[keyword] ?? reject(head, 'this cannot stand among executable statements', '5.3.2'))(
    scope,
    construct,
    head,
  );
}
