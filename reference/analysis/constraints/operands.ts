// What type and rank an operand must have.
import { entityOf, type Expression, type Typed } from '../../core/expressions.js';
import { definitionOf, type DerivedType, type Type } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import { bozAs, isBoz } from '../building/boz.js';
import { enumeratorOf, isEnumType } from '../building/enumerations.js';
import { convert } from '../building/nodes.js';
import { accepts, describe, isNumeric } from '../building/types.js';
import { fixedShape } from '../constants/inquiries.js';

export function requireShape(value: Expression, place: Placed): Expression {
  if (value.kind !== 'designator' || value.selectors.length > 0) return value;
  const { name, rank, assumedSize } = value.variable;
  if (assumedSize) {
    reject(place, `the size of ${name} is not known, so it cannot be used whole`, '8.5.8.5');
  }
  if (rank < 0) reject(place, `${name} has assumed rank, so it can only be passed on or asked about`, '8.5.8.7');
  return value;
}

export function requireScalar<Checked extends Expression>(
  value: Checked,
  base: Type['base'],
  role: string,
  place: Placed,
): Checked {
  if (value.type.base !== base || value.rank !== 0)
    reject(place, `${role} must be a scalar of type ${base}, not ${describe(value)}`);
  return value;
}

/** The rank of an elemental operation on these. */
export function conformingRank(values: readonly Expression[], place: Placed): number {
  const [first, ...others] = values.filter(({ rank }) => rank !== 0);
  for (const other of others) {
    if (other.rank !== first.rank)
      reject(place, `arrays of rank ${first.rank} and ${other.rank} do not conform`, '10.1.5');
    const [a, b] = [first, other].map((each) => fixedShape(each)?.join());
    if (a !== undefined && b !== undefined && a !== b)
      reject(place, `arrays of shape (${a}) and (${b}) do not conform`, '10.1.5');
  }
  return first?.rank ?? 0;
}

/** The value, converted as for assignment to the target. */
export function coerce(value: Expression, target: Typed | Expression, place: Placed): Expression {
  const [from, to] = [value.type, target.type];
  if (value.kind === 'null') return value;
  if (isEnumType(to) && from.base === 'integer') return coerce(enumeratorOf(to, value), target, place);
  const polymorphic = 'kind' in target && entityOf(target)?.polymorphic;
  const converts =
    (isNumeric(from) && isNumeric(to)) ||
    (to.base === 'derived' ? accepts(to, polymorphic, from) : from.base === to.base);
  if (!converts || (value.rank > 0 && value.rank !== target.rank)) {
    reject(place, `${describe(value)} cannot be assigned to ${describe(target)}`, '10.2.1.2');
  }
  if (isBoz(value) && to.base === 'integer' && to.kind === 16) return bozAs(value, to.kind);
  return to.base === 'derived' ? value : convert(value, to);
}

export function requireSpecial<Checked extends Expression>(
  value: Checked,
  tag: NonNullable<DerivedType['intrinsic']>,
  place: Placed,
): Checked {
  if (definitionOf(value.type)?.intrinsic !== tag || value.rank !== 0) {
    reject(place, `a scalar of type ${tag.toUpperCase()}_TYPE is needed here, not ${describe(value)}`, '16.10.2');
  }
  return value;
}
