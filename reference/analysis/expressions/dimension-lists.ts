// Fortran 2023's arrays that stand for a value in each dimension: bounds (8.5.8.2, 9.7.1.1) and subscripts (9.5.3.2).
import type { Expression, Typed } from '../../core/expressions.js';
import { definitionOf } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { intrinsics } from '../../library/intrinsics.js';
import { Problem, reject, unlessUnsupported } from '../../problems.js';
import { integer } from '../building/nodes.js';
import { extentOf } from '../intrinsics/functions.js';
import type { Declaration, Scope } from '../names/scope.js';
import { valueOf } from '../reading/arguments.js';
import { constantInteger, lowerValue } from './expressions.js';
import type * as ast from '../../syntax/ast.js';

export function elementOfList(list: Expression, position: number): Expression {
  return { kind: 'intrinsic', name: 'element of', arguments: [list, integer(position)], type: list.type, rank: 0 };
}

/** The number of dimensions, if any of the limits is an array. */
export function dimensionsIn(limits: readonly (Expression | undefined)[], place: Placed): number | undefined {
  const extents = limits.flatMap((limit) => {
    if (!limit?.rank) return [];
    const extent = limit.rank === 1 && limit.type.base === 'integer' ? extentOf(limit) : undefined;
    return extent !== undefined && extent >= 0
      ? extent
      : reject(place, 'an integer scalar, or a list of constant size, is needed here', '8.5.8.2');
  });
  if (extents.some((extent) => extent !== extents[0])) reject(place, 'these lists differ in size', '8.5.8.2');
  return extents[0];
}

/** The limits of each dimension. A scalar serves for all. */
export function byDimension(limits: readonly (Expression | undefined)[], count: number): (Expression | undefined)[][] {
  return Array.from({ length: count }, (_, position) =>
    limits.map((limit) => (limit?.rank ? elementOfList(limit, position) : limit)),
  );
}

/** Looks no deeper than it must, since an ordinary bound may use names that are not yet ready. */
function mayBeList(scope: Scope, source: ast.Expression | undefined): boolean {
  if (source?.kind === 'unary') return mayBeList(scope, source.operand);
  if (source?.kind === 'binary') return mayBeList(scope, source.left) || mayBeList(scope, source.right);
  if (source?.kind !== 'reference') return source?.kind === 'array';
  const last = source.parts.at(-1);
  if (last?.kind === 'parentheses') {
    const isWhole = last.arguments.length === 1 && /^(shape|[lu]bound|m(in|ax)loc)$/.test(source.name);
    const isElemental = intrinsics.get(source.name)?.elemental;
    return isWhole || last.arguments.some(({ range, value }) => range || (isElemental && mayBeList(scope, value)));
  }
  const meaning = unlessUnsupported(() => scope.find(source.name, source));
  if (meaning instanceof Problem || meaning?.kind !== 'object') return false;
  const parts = source.parts.flatMap((part) => (part.kind === 'component' ? part.name : []));
  const entity = parts.reduce<Typed | undefined>(
    (owner, name) => owner && definitionOf(owner.type)?.components.find((each) => each.name === name),
    meaning.object,
  );
  return entity?.rank === 1;
}

/** A declaration's bounds, one for each dimension, though it may give them as arrays or by RANK (8.5.17). */
export function boundsByDimension(
  scope: Scope,
  { bounds, attributes }: Declaration,
): readonly ast.Argument[] | undefined {
  const [rank] = attributes.get('rank') ?? [];
  if (bounds === undefined && rank) {
    const count = constantInteger(scope, valueOf(rank));
    if (count < 0 || count > 15) reject(rank, 'a rank is from 0 to 15', '8.5.17');
    return count === 0 ? undefined : new Array<ast.Argument>(count).fill({ range: {}, span: rank.span });
  }
  if (bounds?.length !== 1) return bounds;
  const [{ value, range, span }] = bounds;
  if (!mayBeList(scope, value) && !mayBeList(scope, range?.to)) return bounds;
  const limits = scope.code.aside(() =>
    [value, range?.to].map((limit) => (limit?.kind === 'star' ? undefined : limit && lowerValue(scope, limit))),
  ).result;
  const length = dimensionsIn(limits, bounds[0]);
  if (!length) return length === 0 ? undefined : bounds;
  return Array.from({ length }, (_, position) => {
    const [first, to] = [value, range?.to].map((list, at): ast.Expression | undefined =>
      list && limits[at]?.rank ? { kind: 'element', list, position, span } : list,
    );
    return { value: first, range: range && { to }, span };
  });
}
