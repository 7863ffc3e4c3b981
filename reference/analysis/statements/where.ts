// Masked array assignment (10.2.3).
import type { Expression } from '../../core/expressions.js';
import { LOGICAL } from '../../core/types.js';
import { reject } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { maskCalls } from '../building/masks.js';
import { not, test } from '../building/nodes.js';
import { coerce } from '../constraints/operands.js';
import { lowerValue } from '../expressions/expressions.js';
import type { Scope } from '../names/scope.js';
import { onlyValue } from '../reading/arguments.js';
import { lowerAssignment } from './assignment.js';
import type { KeywordStatement } from './lowerings.js';

/** A later mask is evaluated only for the elements that the earlier ones leave to it (10.2.3.2). */
export function lowerMask(scope: Scope, source: ast.Expression, pending?: Expression): Expression {
  const { code } = scope;
  const value = lowerValue(scope, source);
  if (value.type.base !== 'logical' || value.rank === 0) reject(source, 'a mask is a logical array', '10.2.3');
  if (pending === undefined) return code.remember(coerce(value, { type: LOGICAL, rank: value.rank }, source));
  if (value.rank !== pending.rank) reject(source, 'the masks of a WHERE must have one shape', '10.2.3.2');
  maskCalls(value, pending);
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
