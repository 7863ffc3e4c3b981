// The image set of SYNC IMAGES (11.6.4).
import type { Expression } from '../../core/expressions.js';
import { reject } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { lowerValue } from '../expressions/expressions.js';
import { isInquiryFunction } from '../intrinsics/inquiries.js';
import type { Scope } from '../names/scope.js';

const spelling = (parts: readonly ast.Part[]): string =>
  JSON.stringify(parts, (key, value: unknown) => (key === 'span' ? undefined : value));

/** Whether the expression is certain to use the variable's value. A function of the program may ignore its argument. */
function uses(scope: Scope, source: ast.Expression | undefined, variable: ast.Reference): boolean {
  const anyUses = (operands: readonly (ast.Expression | undefined)[]): boolean =>
    operands.some((operand) => uses(scope, operand, variable));
  if (source?.kind === 'unary') return anyUses([source.operand]);
  if (source?.kind === 'binary') return anyUses([source.left, source.right]);
  if (source?.kind === 'array') return anyUses(source.items);
  if (source?.kind !== 'reference') return false;
  const { name, parts } = source;
  if (name === variable.name && spelling(parts) === spelling(variable.parts.slice(0, parts.length))) return true;
  const kind = scope.find(name, source)?.kind ?? 'intrinsic';
  if (kind !== 'object' && (kind !== 'intrinsic' || isInquiryFunction(name))) return false;
  return parts.some((part) => part.kind === 'parentheses' && anyUses(part.arguments.map(({ value }) => value)));
}

export function imageSet(scope: Scope, statement: ast.StatementOf<'sync-images'>): Expression | undefined {
  const { imageSet: source, stat, errmsg } = statement;
  if (source.kind === 'star') return undefined;
  const set = lowerValue(scope, source);
  if (set.type.base !== 'integer' || set.rank > 1)
    reject(source, 'an image set is an integer scalar or rank-one array', '11.6.4');
  for (const variable of [stat?.value, errmsg?.value]) {
    if (variable?.kind === 'reference' && uses(scope, source, variable))
      reject(source, `the image set cannot depend on ${variable.name}, which the statement defines`, '11.6.4');
  }
  return set;
}
