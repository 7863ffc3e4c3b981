// SELECT RANK (11.1.10). Each block sees the selector's own slot, under a rank of its own.
import type { Expression } from '../../core/expressions.js';
import { INTEGER, LOGICAL } from '../../core/types.js';
import { reject } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { ask, constant, integer, test } from '../building/nodes.js';
import { lowerVariable } from '../expressions/designators.js';
import { constantInteger } from '../expressions/expressions.js';
import type { Scope } from '../names/scope.js';
import { isStar, nameIn, onlyValue, valueOf } from '../reading/arguments.js';
import { lowerChoice } from './blocks.js';
import type { KeywordStatement } from './lowerings.js';

export function lowerSelectRank(scope: Scope, construct: ast.Construct, head: KeywordStatement): void {
  const [association = reject(head, 'SELECT RANK needs a selector', '11.1.10.1')] = head.arguments;
  const subject = lowerVariable(scope, valueOf(association));
  if (subject.rank >= 0) reject(association, 'the selector must be of assumed rank', '11.1.10.1');
  const name = association.alias?.name ?? nameIn(association);
  const guardOf = (statement: KeywordStatement): { rank: number; condition?: Expression } => {
    const { keyword, arguments: given } = statement;
    if (keyword === 'rankdefault') return { rank: -1 };
    if (keyword !== 'rank') reject(statement, 'RANK or RANK DEFAULT is needed here', '11.1.10.1');
    // No assumed-size array gets here: passing one to a dummy of assumed rank is refused.
    if (isStar(given[0])) return { rank: 1, condition: constant(LOGICAL, false) };
    const rank = constantInteger(scope, onlyValue(given, statement));
    if (rank < 0) reject(statement, 'a rank cannot be negative', '11.1.10.1');
    return { rank, condition: test(ask('rank', subject, INTEGER), '==', integer(rank)) };
  };
  const cases = construct.sections.slice(1).map((section) => {
    const { rank, condition } = guardOf(section.head as KeywordStatement);
    return { head, body: section.body, selector: { ...subject.variable, name, rank }, condition };
  });
  cases.sort((first, second) => second.selector.rank - first.selector.rank);
  lowerChoice(scope, construct, cases, ({ condition }) => condition);
}
