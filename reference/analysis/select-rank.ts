// SELECT RANK (11.1.10). Each block sees the selector's own slot, under a rank of its own.
import type { Expression } from '../core/expressions.js';
import { reject } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { isStar, nameIn, onlyValue, valueOf } from './arguments.js';
import { within } from './constructs.js';
import { lowerVariable } from './designators.js';
import { constantInteger } from './expressions.js';
import { constant, integer, test } from './nodes.js';
import type { Scope } from './scope.js';
import { lowerBody, type KeywordStatement } from './statements.js';
import { INTEGER, LOGICAL } from './types.js';

export function lowerSelectRank(scope: Scope, construct: ast.Construct, head: KeywordStatement): void {
  const { code } = scope;
  const [association = reject(head, 'SELECT RANK needs a selector', '11.1.10.1')] = head.arguments;
  const subject = lowerVariable(scope, valueOf(association));
  if (subject.rank >= 0) reject(association, 'the selector must be of assumed rank', '11.1.10.1');
  const name = association.alias?.name ?? nameIn(association);
  const actualRank: Expression = { kind: 'inquiry', inquiry: 'rank', subject, type: INTEGER, rank: 0 };
  const cases = construct.sections.slice(1).map(({ head: statement, body }) => {
    const { keyword, arguments: given } = statement as KeywordStatement;
    if (keyword === 'rankdefault') return { rank: -1, condition: constant(LOGICAL, true), body };
    if (keyword !== 'rank') reject(statement, 'RANK or RANK DEFAULT is needed here', '11.1.10.1');
    // No assumed-size array gets here: passing one to a dummy of assumed rank is refused.
    if (isStar(given[0])) return { rank: 1, condition: constant(LOGICAL, false), body };
    const rank = constantInteger(scope, onlyValue(given, statement));
    if (rank < 0) reject(statement, 'a rank cannot be negative', '11.1.10.1');
    return { rank, condition: test(actualRank, '==', integer(rank)), body };
  });
  within(scope, construct, {}, (exit) => {
    for (const { rank, condition, body } of cases.toSorted((first, second) => second.rank - first.rank)) {
      const [inner, next] = [scope.nested(), {}];
      code.span = head.span;
      code.jumpUnless(condition, next);
      inner.bind({ ...subject.variable, name, rank });
      lowerBody(inner, body, construct.end);
      code.jump(exit);
      code.place(next);
    }
  });
}
