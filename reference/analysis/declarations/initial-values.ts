// What a declaration fixes before the program runs: constant bounds and lengths, and initial values.
import { isCoindexed, type Expression, type Typed } from '../../core/expressions.js';
import { definitionOf, derived, type Holder, type Structure } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { lengthsAgree, lengthsOf } from '../../library/type-parameters.js';
import { elementsOf, isArray, lengthOf, sizeOf } from '../../library/values.js';
import { reject, unsupported } from '../../problems.js';
import { constant, integer, nullLike } from '../building/nodes.js';
import { describeType } from '../building/types.js';
import {
  constantForms,
  constantValue,
  fit,
  fold,
  longestConstant,
  TOO_LONG,
  type FixedBounds,
} from '../constants/folding.js';
import { coerce } from '../constraints/operands.js';
import { constantInteger, lowerExpression } from '../expressions/expressions.js';
import { lowerActual } from '../expressions/procedure-references.js';
import { declaredType } from '../expressions/type-specs.js';
import type { DataObject, Declaration, DeclaredType, Scope } from '../names/scope.js';
import { isOpenRange, isStar, valueOf } from '../reading/arguments.js';
import type * as ast from '../../syntax/ast.js';

/** `implied` gives the extents for `*`. */
export function constantBounds(
  scope: Scope,
  bounds: readonly ast.Argument[] = [],
  implied?: readonly number[],
): FixedBounds {
  const lower = bounds.map(({ range, value }) => (range && value ? constantInteger(scope, value) : 1));
  const shape = bounds.map((each, index) => {
    if (implied && isStar(each)) return implied[index];
    const upper = (each.range ? each.range.to : each.value) ?? reject(each, 'an upper bound is needed here', '8.5.8.2');
    return Math.max(0, constantInteger(scope, upper) - lower[index] + 1);
  });
  return { lower, shape };
}

export function constantLength(scope: Scope, { type, length }: DeclaredType): number | undefined {
  if (type.base !== 'character' || isOpenRange(length) || isStar(length)) return undefined;
  return length ? Math.max(0, constantInteger(scope, valueOf(length))) : 1;
}

interface Initialised extends Typed {
  readonly holder: Holder;
  readonly shape?: readonly number[];
}

/** A structure whose pointers have initial targets is constant, though it has no value until they have storage. */
function holdsTargets(value: Expression, place: Placed): boolean {
  if (value.kind !== 'structure' || fold(value, place) !== undefined) return false;
  return (definitionOf(value.type)?.components ?? []).every(({ holder, initial }, at) => {
    const part = value.components[at] ?? initial;
    if (part === undefined || part.kind === 'null' || part.kind === 'procedure') return true;
    if (holder === 'pointer') return part.kind === 'designator' && part.variable.home === 'static';
    return holder === 'value' && (fold(part, place) !== undefined || holdsTargets(part, place));
  });
}

export function initialValue(scope: Scope, target: Initialised, source: ast.Expression): Expression {
  if (target.holder !== 'value') {
    const { result } = scope.code.aside(
      () => lowerActual(scope, source, { isProcedure: target.holder === 'procedure-pointer' }).value,
    );
    if (result.kind === 'null') return nullLike(target);
    if (isCoindexed(result)) reject(source, 'an initial target cannot be coindexed', '7.5.4.6');
    const fits =
      target.holder === 'procedure-pointer'
        ? result.kind === 'procedure'
        : result.kind === 'designator' && result.variable.home === 'static' && result.rank === target.rank;
    return fits ? result : reject(source, 'an initial target is NULL(), a saved variable or a procedure', '8.2');
  }
  const { result } = scope.code.aside(() => coerce(lowerExpression(scope, source), target, source));
  if (holdsTargets(result, source)) return result;
  const value = constantValue(result, source);
  if (isArray(value) && target.shape && value.shape.join() !== target.shape.join()) {
    reject(source, `this value has shape (${value.shape.join()}), but shape (${target.shape.join()}) is needed`, '8.2');
  }
  return constant(target.type, value);
}

/** A named constant also has storage, for subscripts that are not constant. */
export function defineConstant(scope: Scope, object: DataObject, declaration: Declaration): void {
  const source =
    declaration.initial ?? reject(declaration, `the named constant ${object.name} needs a value`, '8.5.13');
  const { type, rank, form } = object;
  const fixed = form === 'assumed-size' ? undefined : constantBounds(scope, declaration.bounds).shape;
  const given = constantValue(initialValue(scope, { type, rank, holder: 'value', shape: fixed }, source), source);
  if (!fixed && !isArray(given))
    reject(source, `${object.name} takes its shape from its value, which must be an array`, '8.5.8.6');
  const { lower, shape } = constantBounds(scope, declaration.bounds, isArray(given) ? given.shape : undefined);
  const length =
    type.base === 'character'
      ? (constantLength(scope, declaredType(scope, declaration)) ?? lengthOf(given))
      : undefined;
  if (Math.max(sizeOf(shape), length ?? 0) > longestConstant) unsupported(declaration, TOO_LONG);
  object.constant = fit(given, shape, length);
  // Its length parameters may be assumed from its value.
  if (lengthsOf(type) && sizeOf(shape) > 0) {
    const own = derived((elementsOf(given)[0] as Structure).definition);
    if (!lengthsAgree(type, own))
      reject(source, `this value is of ${describeType(own)}, but ${describeType(type)} is needed`, '8.2');
    Object.assign(object, { type: own });
  }
  object.readOnly = 'a named constant';
  constantForms.set(object, { lower, shape });
  scope.world.setUp.prologue.push({
    op: 'declare',
    variable: object,
    bounds: shape.map((extent, index) => ({ lower: integer(lower[index]), upper: integer(lower[index] + extent - 1) })),
    cobounds: [],
    length: length === undefined ? undefined : integer(length),
    initial: constant(type, object.constant),
    span: declaration.span,
  });
}
