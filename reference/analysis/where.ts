// Masked array assignment (10.2.3).
import type { Expression } from '../core/expressions.js';
import type { Instruction } from '../core/instructions.js';
import type { Variable } from '../core/program.js';
import { LOGICAL } from '../core/types.js';
import { intrinsics } from '../library/intrinsics.js';
import { reject } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { onlyValue } from './arguments.js';
import { coerce, lowerAssignment } from './assignment.js';
import { lowerValue } from './expressions.js';
import { not, test } from './nodes.js';
import type { Scope } from './scope.js';
import type { KeywordStatement } from './statements.js';

const elementalCalls = new WeakMap<Variable, Instruction>();

export function noteElementalCall(result: Variable, call: Instruction): void {
  elementalCalls.set(result, call);
}

/** Confines the elemental calls that make up a value to the selected elements. A non-elemental function shields its own. */
export function maskCalls(value: Expression | undefined, mask: Expression | undefined): void {
  if (value === undefined || mask === undefined || value.rank === 0) return;
  const call = value.kind === 'designator' ? elementalCalls.get(value.variable) : undefined;
  let operands: readonly (Expression | undefined)[] = [];
  if (call?.op === 'call') operands = Object.assign(call, { mask }).arguments;
  else if (value.kind === 'binary') operands = [value.left, value.right];
  else if (value.kind === 'unary' || value.kind === 'convert') operands = [value.operand];
  else if (value.kind === 'intrinsic' && intrinsics.get(value.name)?.elemental) operands = value.arguments;
  for (const operand of operands) maskCalls(operand, mask);
}

/** A later mask is evaluated only for the elements that the earlier ones leave to it (10.2.3.2). */
function lowerMask(scope: Scope, source: ast.Expression, pending?: Expression): Expression {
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
      if (node.kind === 'assignment') lowerAssignment(scope, node, { mask });
      else if (node.kind === 'construct' && node.keyword === 'where') lowerWhere(scope, node, mask);
      else if (node.kind === 'keyword' && node.keyword === 'where' && node.guarded) {
        lowerWhere(scope, { sections: [{ head: node, body: [node.guarded] }] }, mask);
      } else reject(head, 'a WHERE can hold only assignments and other WHEREs', '10.2.3.1');
    }
  }
}
