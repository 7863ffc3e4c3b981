// In `a(2:)[k] = a(:n) + 1`, image k may be this one. The compiler sees that two pointers may overlap, but not that a
// pointer and a variable without TARGET may. So such a statement reaches its own part of the coarray by a view too.
import type { Expression, Reference, StatementOf } from '../../reference/syntax/ast.js';
import { coarrayIn, isIntrinsic, isWhole, rankOf } from '../names/designators.js';
import type { Entity } from '../names/scope.js';
import { isAllocatable, isPointer } from '../names/types.js';
import { isCoindexed, referencesIn } from '../source/tree.js';
import { isTarget } from './declarations.js';
import { when, type Site } from './site.js';
import { ifAllocated, variesByIteration } from './tables.js';
import { aim, declareView, holderOfCoarray, routeOf, tailText } from './views.js';

function coarrayBeneath(site: Site, reference: Expression): Entity | undefined {
  const entity = site.designator(reference)?.steps.findLast((step) => step.entity.cobounds)?.entity;
  return entity?.partOf ?? entity;
}

/** `whole` is the statement or construct that the assignment is part of. */
export function noteOverlap(
  site: Site,
  { target }: StatementOf<'assignment'>,
  whole: object,
  isRepeated: boolean,
): void {
  const [designator, coarray] = [site.designator(target), coarrayBeneath(site, target)];
  if (!designator || (!isRepeated && rankOf(site.scope, designator) === 0)) return;
  site.assignsArray = true;
  // For a pointer component, TARGET on its structure is not enough for gfortran.
  if (!coarray || (isTarget(site.file, coarray) && !designator.steps.some(({ entity }) => isPointer(entity)))) return;
  const alike = referencesIn(whole).filter((reference) => coarrayBeneath(site, reference) === coarray);
  if (alike.some(isCoindexed) && !alike.every(isCoindexed)) site.overlapping.add(coarray);
}

export function throughOwnView(site: Site, reference: Reference): string | undefined {
  const coarray = site.overlapping.size > 0 ? coarrayBeneath(site, reference) : undefined;
  const designator = coarray && site.overlapping.has(coarray) ? site.designator(reference) : undefined;
  const root = designator?.steps.findLast(({ entity }) => entity.cobounds);
  if (!designator || !root) return undefined;
  // An allocatable dummy argument takes no pointer.
  const callee = site.actuals.get(reference);
  const mayNeedVariable =
    callee !== undefined && (callee === 'allocated' || callee === '' || !isIntrinsic(site.scope, callee));
  const route = routeOf(designator, root);
  if (
    (mayNeedVariable && coarrayIn(designator) && isWhole(designator) && isAllocatable(root.entity)) ||
    variesByIteration(site, route)
  )
    return undefined;
  const holder = holderOfCoarray(site, route, false);
  const variable = declareView(site, holder);
  site.before.push(
    ...when(ifAllocated(site, route), aim(site, route, false, holder, variable, site.invoke('own_image'))),
  );
  return `${variable}%p${tailText(site, route)}`;
}
