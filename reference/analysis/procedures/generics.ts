// Choosing the specific procedure that a generic reference means (15.5.5.2).
import { holderOf } from '../../core/expressions.js';
import { sameType } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { Problem, reject } from '../../problems.js';
import { consequentsOf, NIL } from '../building/conditionals.js';
import { corankOf } from '../building/nodes.js';
import { accepts } from '../building/types.js';
import type { Actual, ProcedureMeaning, Scope } from '../names/scope.js';
import { variableOf, type Unit } from '../names/units.js';
import { arrange, type Parameters } from '../reading/arguments.js';

export function parametersOf(unit: Unit, place: Placed): Parameters {
  const dummies = unit.signature(place).dummies.map(variableOf);
  const required = dummies.filter(({ optional }) => !optional).map(({ name }) => name);
  return { owner: unit.name, names: dummies.map(({ name }) => name), required };
}

function resultsAgree(dummy: ProcedureMeaning, actual: ProcedureMeaning, place: Placed): boolean {
  if (!dummy.unit || !actual.unit) return true;
  const [wanted, given] = [dummy.unit, actual.unit].map((unit) => unit.signature(place).result);
  return wanted && given ? sameType(wanted.type, given.type) && wanted.rank === given.rank : wanted === given;
}

function matches(unit: Unit, actuals: readonly Actual[], elementally: boolean, place: Placed): boolean {
  const wanted = parametersOf(unit, place);
  if (actuals.length > wanted.names.length || actuals.length < (wanted.required?.length ?? 0)) return false;
  let arranged: (Actual | undefined)[];
  try {
    arranged = arrange(actuals, wanted, place);
  } catch (error) {
    if (error instanceof Problem) return false;
    throw error;
  }
  return unit.signature(place).dummies.every((dummy, index) => {
    const actual = arranged[index];
    if (actual === undefined || actual.typeless) return true;
    if (dummy.kind !== 'object' || actual.procedure)
      return (
        dummy.kind === 'procedure' && actual.procedure !== undefined && resultsAgree(dummy, actual.procedure, place)
      );
    const { type, polymorphic, rank, holder } = dummy.object;
    if (
      holder !== 'value' &&
      ![holder, 'value'].includes(holderOf(consequentsOf(actual.value).find((each) => each !== NIL) ?? NIL)) &&
      dummy.object.intent !== 'in'
    )
      return false;
    return (
      accepts(type, polymorphic, actual.value.type) &&
      (rank === actual.value.rank || rank < 0 || (elementally && unit.elemental))
    );
  });
}

/** The specific procedure must not depend on which consequent is chosen (C1545). */
function requireAlikeConsequents(actual: Actual): void {
  if (actual.value.kind !== 'conditional') return;
  const [first, ...others] = consequentsOf(actual.value).filter((each) => each !== NIL);
  if (others.some((other) => corankOf(other) !== corankOf(first) || holderOf(other) !== holderOf(first))) {
    const message =
      'in a generic reference, the consequents must agree in corank, and in being allocatable or pointers';
    reject(actual, message, '15.5.1');
  }
}

/** The first candidate that takes its arguments as they are, or else elementally. */
export function firstFitting<Candidate extends { readonly unit?: Unit }>(
  candidates: readonly Candidate[],
  argumentsFor: (candidate: Candidate) => readonly Actual[] | undefined,
  place: Placed,
): Candidate | undefined {
  const fits = (candidate: Candidate, elementally: boolean): boolean => {
    const { unit } = candidate;
    const actuals = unit && !unit.needsUnsupportedArgument && argumentsFor(candidate);
    if (actuals) actuals.forEach(requireAlikeConsequents);
    return !!actuals && matches(unit, actuals, elementally, place);
  };
  return candidates.find((each) => fits(each, false)) ?? candidates.find((each) => fits(each, true));
}

/** Tries the innermost generic of the name first, and then its hosts' (15.5.5.2). */
export function chooseSpecific(
  scope: Scope | undefined,
  name: string,
  actuals: readonly Actual[],
  place: Placed,
): ProcedureMeaning | undefined {
  if (scope === undefined) return undefined;
  const generic = scope.entries.get(name)?.(place);
  const specifics = generic?.kind === 'generic' ? generic.specifics.map((specific) => specific()) : [];
  return firstFitting(specifics, () => actuals, place) ?? chooseSpecific(scope.parent, name, actuals, place);
}
