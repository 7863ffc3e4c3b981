// What an actual argument must be, for its dummy argument (15.5.2).
import { entityOf, holderOf, isCoindexed, type Designator, type Expression } from '../../core/expressions.js';
import { reject, unsupported } from '../../problems.js';
import { corankOf, hasVectorSubscript, nullLike } from '../building/nodes.js';
import { accepts, describe, hasComponent } from '../building/types.js';
import { protectionOf } from '../constraints/variables.js';
import type { Actual, DataObject, Meaning, Scope } from '../names/scope.js';
import { variableOf, type Unit } from '../names/units.js';

/** An array element or a string may stand for the sequence that begins with it (15.5.2.11). */
function beginsSequence(value: Expression): boolean {
  if (value.rank > 0 || value.type.base === 'character') return true;
  return (
    value.kind === 'designator' && !isCoindexed(value) && value.selectors.some(({ kind }) => kind === 'subscripts')
  );
}

function rankFits(unit: Unit, { rank, form }: DataObject, value: Expression): boolean {
  if (rank === value.rank || rank < 0 || unit.elemental) return true;
  return (form === 'explicit' || form === 'assumed-size') && beginsSequence(value);
}

/** Whether the designator is certain to skip elements. */
function hasGaps({ selectors }: Designator): boolean {
  return selectors.some((selector) => {
    if (selector.kind !== 'subscripts') return false;
    const last = selector.subscripts.findLastIndex(({ kind }) => kind === 'triplet');
    return selector.subscripts.some((each, index) => {
      if (index > last) return false;
      return (
        each.kind !== 'triplet' || each.stride !== undefined || (index < last && (each.from ?? each.to) !== undefined)
      );
    });
  });
}

/** Undefined if a VOLATILE statement in another scope, or an association, makes it hard to say. */
function isVolatile({ world }: Scope, { name, declaration }: DataObject): boolean | undefined {
  return world.volatileElsewhere.has(name) ? undefined : declaration?.attributes.has('volatile');
}

export function checkArgument(scope: Scope, unit: Unit, meaning: Meaning, actual: Actual): Expression {
  const dummy = variableOf(meaning);
  const { name, type, rank, corank, holder, intent } = dummy;
  const { value } = actual;
  const refuse = (message: string, clause = '15.5.2.4'): never =>
    reject(actual, `the argument ${name} of ${unit.name} ${message}`, clause);
  if (value.kind === 'null') {
    if (holder === 'value' && !dummy.optional) refuse('cannot be NULL()');
    return nullLike(dummy);
  }
  if (meaning.kind === 'procedure') return actual.procedure ? value : refuse('must be a procedure', '15.5.2.9');
  if (actual.procedure) refuse('cannot be a procedure');
  if (!accepts(type, dummy.polymorphic, value.type) || !rankFits(unit, dummy, value)) {
    refuse(`is ${describe(dummy)}, but is given ${describe(value)}`);
  }
  if (rank < 0 && value.kind === 'designator' && value.selectors.length === 0 && value.variable.assumedSize) {
    unsupported(actual, 'an assumed-size array as an argument of assumed rank');
  }
  const isTarget = holder === 'pointer' && intent === 'in';
  if (holder !== 'value' && holderOf(value) !== holder && !isTarget)
    refuse(`must be ${holder === 'pointer' ? 'a pointer' : holder}`, '15.5.2.5');
  if (corank > 0) {
    if (corankOf(value) === 0)
      refuse(`must be a coarray${isCoindexed(value) ? ', without an image selector' : ''}`, '15.5.2.8');
    if (holder === 'allocatable' && entityOf(value)?.corank !== corank)
      refuse(`must have corank ${corank}`, '15.5.2.6');
    const volatiles = [dummy, (value as Designator).variable].map((each) => isVolatile(scope, each));
    if (volatiles.includes(true) && volatiles.includes(false)) {
      refuse('is a coarray, so it must be VOLATILE exactly if its actual argument is', '15.5.2.8');
    }
    if (dummy.contiguous && hasGaps(value as Designator))
      refuse('must be simply contiguous, as a coarray is never copied', '15.5.2.8');
  } else if (holder === 'allocatable' && corankOf(value) > 0 && intent !== 'in') {
    refuse('is given a coarray, so it must be a coarray or have INTENT(IN)', '15.5.2.6');
  }
  if (isCoindexed(value)) {
    if (holder === 'pointer') refuse('is a pointer, so it cannot be coindexed', '15.5.2.7');
    if (holder === 'allocatable' && intent !== 'in')
      refuse('is allocatable and coindexed, so it must have INTENT(IN)', '15.5.2.6');
    if (hasComponent(value.type, (component) => component.holder === 'pointer'))
      refuse('is coindexed, so it cannot have a pointer component');
    if (intent !== 'in' && !dummy.byValue && hasComponent(type, (component) => component.holder === 'allocatable')) {
      refuse('is coindexed and has an allocatable component, so it must have INTENT(IN) or VALUE');
    }
  }
  if (intent === 'out' || intent === 'inout') {
    if (value.kind !== 'designator' || hasVectorSubscript(value))
      return refuse('may be defined, so it must be a variable');
    const protection = protectionOf(scope, value, holder === 'pointer');
    if (protection) refuse(`may be defined, but ${value.variable.name} is ${protection}`);
  }
  return value;
}
