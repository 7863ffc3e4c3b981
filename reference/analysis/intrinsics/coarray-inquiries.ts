// What the arguments of the functions on coarrays, images and teams must be (16.9).
import { isCoindexed } from '../../core/expressions.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import { corankOf } from '../building/nodes.js';
import { fold } from '../constants/folding.js';
import { fixedShape } from '../constants/inquiries.js';
import { requireScalar } from '../constraints/operands.js';
import type { Actual } from '../names/scope.js';
import type { Named } from '../reading/arguments.js';

function checkCoarray(name: string, coarray: Actual, { dim, sub }: Named<Actual>): void {
  const corank = corankOf(coarray.value);
  if (corank === 0) reject(coarray, `the argument of ${name} must be a coarray`, '16.9');
  const codimension = dim?.value.type.base === 'integer' && dim.value.rank === 0 ? fold(dim.value, dim) : undefined;
  if (dim && codimension !== undefined && (Number(codimension) < 1 || Number(codimension) > corank))
    reject(dim, `DIM must be between 1 and the corank, ${corank}`, '16.9');
  if (!sub) return;
  const isList = sub.value.rank === 1 && sub.value.type.base === 'integer';
  if (!isList || (fixedShape(sub.value)?.[0] ?? corank) !== corank)
    reject(sub, `SUB must be an integer array whose size is the corank, ${corank}`, '16.9');
}

export function checkCoarrayInquiry(inquiry: string, given: Named<Actual>, place: Placed): void {
  const name = inquiry.toUpperCase();
  const { coarray, dim, team, team_number: number, level, target } = given;
  if (coarray) checkCoarray(name, coarray, given);
  else if (inquiry === 'this_image' && dim) reject(dim, 'THIS_IMAGE takes DIM only with a coarray', '16.9');
  if (team && number) reject(place, `${name} takes TEAM or TEAM_NUMBER, not both`, '16.9');
  if (level) requireScalar(level.value, 'integer', 'LEVEL', level);
  if (target && isCoindexed(target.value)) reject(target, `the TARGET of ${name} cannot be coindexed`, '16.9');
}
