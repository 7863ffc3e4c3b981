// Bounds (8.5.8) and cobounds (8.5.6).
import type { Expression } from '../../core/expressions.js';
import type { Bounds } from '../../core/instructions.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import { requireScalar } from '../constraints/operands.js';
import type { Scope } from '../names/scope.js';
import { byDimension, dimensionsIn } from './dimension-lists.js';
import { lowerValue } from './expressions.js';
import type * as ast from '../../syntax/ast.js';

const lowerLimit = (scope: Scope, source: ast.Expression | undefined): Expression | undefined =>
  source === undefined || source.kind === 'star' ? undefined : lowerValue(scope, source);

/** A list of one may give its limits as arrays. */
function boundsFrom(
  scope: Scope,
  sources: readonly (ast.Expression | undefined)[],
  isAlone: boolean,
  place: Placed,
): Bounds[] {
  const limits = sources.map((source) => lowerLimit(scope, source));
  const count = isAlone ? dimensionsIn(limits, place) : undefined;
  return (count === undefined ? [limits] : byDimension(limits, count)).map((pair) => {
    const [lower, upper] = pair.map(
      (limit, at) => limit && requireScalar(limit, 'integer', 'a bound', sources[at] ?? place),
    );
    return { lower, upper };
  });
}

export function lowerCobounds(scope: Scope, spec?: ast.CoarraySpec): Bounds[] {
  return (spec?.codimensions ?? []).flatMap((each) => boundsFrom(scope, [each.lower, each.upper], false, each));
}

export function lowerBounds(scope: Scope, bounds: readonly ast.Argument[] = []): Bounds[] {
  return bounds.flatMap((each) => {
    const { range, value } = each;
    if (range?.stride || each.keyword) reject(each, 'a bound, or a pair such as 0:9, is needed here', '8.5.8');
    return boundsFrom(scope, range ? [value, range.to] : [undefined, value], bounds.length === 1, each);
  });
}
