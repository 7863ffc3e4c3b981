// Executable constructs (11.1).
import type { Expression } from '../../core/expressions.js';
import { LOGICAL } from '../../core/types.js';
import { reject } from '../../problems.js';
import { isEnumType } from '../building/enumerations.js';
import { constant, test } from '../building/nodes.js';
import { associateName } from '../declarations/associations.js';
import { collectDeclarations } from '../declarations/specification-part.js';
import { enterScope } from '../declarations/storage.js';
import { lowerValue, scalarOf } from '../expressions/expressions.js';
import type { Scope } from '../names/scope.js';
import { lowerChangeTeam, lowerCritical, type SealedBlock } from '../parallel/constructs.js';
import { leaveScope } from '../procedures/endings.js';
import { binary } from '../procedures/operators.js';
import { onlyValue, plainName } from '../reading/arguments.js';
import { lowerChoice, within } from './blocks.js';
import { lowerForall } from './forall.js';
import { lowerDo } from './loops.js';
import type { KeywordStatement } from './lowerings.js';
import { lowerSelectRank } from './select-rank.js';
import { lowerSelectType } from './select-type.js';
import { lowerBody } from './statements.js';
import { lowerWhere } from './where.js';
import type * as ast from '../../syntax/ast.js';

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
          isEnumType(subject.type)
            ? lowerValue(scope, source)
            : scalarOf(scope, source, subject.type.base, 'a case value'),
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
