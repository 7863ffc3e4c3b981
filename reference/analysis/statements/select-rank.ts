// SELECT RANK (11.1.10). Each block sees the selector's own slot, under a rank of its own.
import type { Expression } from '../../core/expressions.js';
import { INTEGER, LOGICAL } from '../../core/types.js';
import { reject } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { ask, constant, integer, not, test } from '../building/nodes.js';
import { lowerVariable } from '../expressions/designators.js';
import { constantInteger } from '../expressions/expressions.js';
import type { DataObject, Scope } from '../names/scope.js';
import { isStar, nameIn, onlyValue, valueOf } from '../reading/arguments.js';
import { lowerChoice } from './blocks.js';
import type { KeywordStatement } from './lowerings.js';

export function lowerSelectRank(scope: Scope, construct: ast.Construct, head: KeywordStatement): void {
  const [association = reject(head, 'SELECT RANK needs a selector', '11.1.10.1')] = head.arguments;
  const subject = lowerVariable(scope, valueOf(association));
  if (subject.rank >= 0) reject(association, 'the selector must be of assumed rank', '11.1.10.1');
  const name = association.alias?.name ?? nameIn(association);
  const { code } = scope;
  const extents: Expression = { ...ask('shape', subject, INTEGER), rank: 1 };
  const isAssumedSize: Expression =
    subject.variable.holder === 'value'
      ? {
          kind: 'intrinsic',
          name: 'any',
          arguments: [test(extents, '==', integer(-1)), undefined],
          type: LOGICAL,
          rank: 0,
        }
      : constant(LOGICAL, false);
  const guardOf = (statement: KeywordStatement): { selector: DataObject; condition?: Expression } => {
    const { keyword, arguments: given } = statement;
    const seenWith = (rank: number): DataObject => ({ ...subject.variable, name, rank });
    if (keyword === 'rankdefault') return { selector: seenWith(-1) };
    if (keyword !== 'rank') reject(statement, 'RANK or RANK DEFAULT is needed here', '11.1.10.1');
    if (isStar(given[0])) {
      const variable = { ...seenWith(1), home: code.procedure.level, slot: code.newSlot(), assumedSize: true };
      code.emit({ op: 'associate', variable, selector: subject });
      code.emit({ op: 'shape-dummy', form: 'assumed-size', variable, bounds: [{}], cobounds: [] });
      return { selector: variable, condition: isAssumedSize };
    }
    const rank = constantInteger(scope, onlyValue(given, statement));
    if (rank < 0) reject(statement, 'a rank cannot be negative', '11.1.10.1');
    const hasRank = test(ask('rank', subject, INTEGER), '==', integer(rank));
    return { selector: seenWith(rank), condition: test(hasRank, '.and.', not(isAssumedSize)) };
  };
  const cases = construct.sections
    .slice(1)
    .map((section) => ({ head, body: section.body, ...guardOf(section.head as KeywordStatement) }));
  cases.sort((first, second) => second.selector.rank - first.selector.rank);
  lowerChoice(scope, construct, cases, ({ condition }) => condition);
}
