// Coarrays and coindexed objects as arguments (15.5.2).
import { entityOf, isCoindexed, type Designator, type Selector } from '../../core/expressions.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import { componentsOf, corankOf, isPolymorphic } from '../building/nodes.js';
import { hasComponent } from '../building/types.js';
import { requireOrdinaryType } from '../constraints/coarray-types.js';
import { differInVolatility, isDeclaredWith } from '../constraints/volatility.js';
import type { Actual, DataObject, Scope } from '../names/scope.js';
import { variableOf, type Unit } from '../names/units.js';

type Refuse = (message: string, clause?: string) => never;

function hasGaps({ subscripts }: Selector & { kind: 'subscripts' }): boolean {
  const last = subscripts.findLastIndex(({ kind }) => kind === 'triplet');
  return subscripts
    .slice(0, last + 1)
    .some(
      (each, index) =>
        each.kind !== 'triplet' || each.stride !== undefined || (index < last && (each.from ?? each.to) !== undefined),
    );
}

/** Whether a coarray is simply contiguous (9.5.4), or an element of an array that is. */
function isSimplyContiguous(coarray: Designator): boolean {
  const { selectors, rank } = coarray;
  const { form, contiguous }: DataObject = coarray.variable;
  const component = componentsOf(coarray).at(-1);
  if (!component && form === 'assumed-shape' && !contiguous) return false;
  const last = selectors.at(-1);
  if (rank === 0 || last === undefined) return true;
  if (last.kind === 'subscripts') return last.subscripts.some(({ kind }) => kind === 'triplet') && !hasGaps(last);
  return last.kind === 'component' && component?.rank === rank;
}

function checkCoarrayDummy(scope: Scope, dummy: DataObject, { value }: Actual, refuse: Refuse): void {
  if (value.kind !== 'designator' || corankOf(value) === 0)
    refuse(`must be a coarray${isCoindexed(value) ? ', without an image selector' : ''}`, '15.5.2.8');
  if (dummy.holder === 'allocatable' && entityOf(value)?.corank !== dummy.corank)
    refuse(`must have corank ${dummy.corank}`, '15.5.2.6');
  if (differInVolatility(scope, dummy, value.variable))
    refuse('is a coarray, so it must be VOLATILE exactly if its actual argument is', '15.5.2.8');
  if (dummy.contiguous && !isSimplyContiguous(value))
    refuse('must be simply contiguous, as a coarray is never copied', '15.5.2.8');
}

function checkCoindexedActual(dummy: DataObject, value: Designator, refuse: Refuse): void {
  const { holder, intent, byValue, type } = dummy;
  if (holder === 'pointer') refuse('is a pointer, so it cannot be coindexed', '15.5.2.7');
  if (holder === 'allocatable' && intent !== 'in')
    refuse('is allocatable and coindexed, so it must have INTENT(IN)', '15.5.2.6');
  if (intent !== 'in' && !byValue && hasComponent(type, (component) => component.holder === 'allocatable'))
    refuse('is coindexed and has an allocatable component, so it must have INTENT(IN) or VALUE');
  if (dummy.polymorphic && isPolymorphic(value) && dummy.declaration?.type?.keyword !== 'type')
    refuse('is polymorphic, so it cannot be given a polymorphic coindexed object');
  if (dummy.rank > 0 && value.rank === 0) refuse('is an array, so it cannot be given a coindexed scalar');
  const mayChangeUnseen = (object: DataObject): boolean =>
    isDeclaredWith(object, 'volatile') || isDeclaredWith(object, 'asynchronous');
  if (!byValue && mayChangeUnseen(dummy) && mayChangeUnseen(value.variable))
    refuse('is VOLATILE or ASYNCHRONOUS, so it cannot be given a coindexed object that is, which would be copied');
}

export function checkCoarrayArgument(scope: Scope, dummy: DataObject, actual: Actual, refuse: Refuse): void {
  const { value } = actual;
  if (dummy.corank > 0) checkCoarrayDummy(scope, dummy, actual, refuse);
  else if (dummy.holder === 'allocatable' && corankOf(value) > 0 && dummy.intent !== 'in')
    refuse('is given a coarray, so it must be a coarray or have INTENT(IN)', '15.5.2.6');
  if (value.kind === 'designator' && isCoindexed(value)) checkCoindexedActual(dummy, value, refuse);
  if (dummy.intent === 'out' && dummy.holder !== 'pointer')
    requireOrdinaryType(value.type, 'an INTENT(OUT) argument', actual);
}

/** For a procedure that is referenced through an implicit interface. */
export function requireNoCoarrayDummy(unit: Unit, place: Placed): void {
  const dummies = unit.signature(place).dummies.map(variableOf);
  const coarray = dummies.find(({ corank }) => corank > 0);
  if (coarray)
    reject(place, `${unit.name} needs an explicit interface, as its argument ${coarray.name} is a coarray`, '15.4.2.2');
}
