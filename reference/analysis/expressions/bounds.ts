// Bounds (8.5.8) and cobounds (8.5.6).
import type { Expression } from '../../core/expressions.js';
import type { Bounds } from '../../core/instructions.js';
import { reject, unsupported } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { requireScalar } from '../constraints/operands.js';
import type { Scope } from '../names/scope.js';
import { lowerValue } from './expressions.js';

function lowerBound(scope: Scope, source: ast.Expression | undefined, rank: number): Expression | undefined {
  if (source === undefined || source.kind === 'star') return undefined;
  const lowered = lowerValue(scope, source);
  if (rank === 1 && lowered.rank === 1) unsupported(source, 'bounds given as an array');
  return requireScalar(lowered, 'integer', 'a bound', source);
}

export function lowerCobounds(scope: Scope, spec?: ast.CoarraySpec): Bounds[] {
  return (spec?.codimensions ?? []).map(({ lower, upper }, _, { length: corank }) => ({
    lower: lowerBound(scope, lower, corank),
    upper: lowerBound(scope, upper, corank),
  }));
}

export function lowerBounds(scope: Scope, bounds: readonly ast.Argument[] = []): Bounds[] {
  const bound = (source?: ast.Expression): Expression | undefined => lowerBound(scope, source, bounds.length);
  return bounds.map((each) => {
    const { range, value } = each;
    if (range?.stride || each.keyword) reject(each, 'a bound, or a pair such as 0:9, is needed here', '8.5.8');
    return range ? { lower: bound(value), upper: bound(range.to) } : { upper: bound(value) };
  });
}
