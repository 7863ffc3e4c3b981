// Calls of the program's procedures (15.5), once their actual arguments are lowered.
import { whole, type Expression } from '../../core/expressions.js';
import type { ProcedureReference } from '../../core/instructions.js';
import type { Placed } from '../../diagnostics.js';
import { Absent, Problem, reject, unlessAbsent } from '../../problems.js';
import { emitEachChoice } from '../building/conditionals.js';
import { noteElementalCall } from '../building/masks.js';
import { parenthesised } from '../building/nodes.js';
import { hasComponent } from '../building/types.js';
import { requireNoRemotePointers } from '../constraints/coindexed.js';
import { requireImpure } from '../constraints/contexts.js';
import { conformingRank } from '../constraints/operands.js';
import { absentProcedure } from '../names/absence.js';
import type { Actual, DataObject, Declaration, ProcedureMeaning, Scope } from '../names/scope.js';
import type { Unit } from '../names/units.js';
import { arrange } from '../reading/arguments.js';
import { checkArgument } from './argument-rules.js';
import { requireNoCoarrayDummy } from './coarray-arguments.js';
import { mayFinalize } from './endings.js';
import { parametersOf } from './generics.js';
import { bindingOf, labelOf, procedureLabelled } from './labels.js';

/** The specific procedure of this name, though a generic one may share it. */
export function procedureNamed(scope: Scope, name: string, place: Placed): ProcedureMeaning & { unit: Unit } {
  const found = scope.find(name, place);
  const meaning =
    found?.kind === 'generic' ? found.specifics.map((each) => each()).find((each) => each.name === name) : found;
  if (meaning?.kind === 'procedure' && meaning.unit) return { ...meaning, unit: meaning.unit };
  if (meaning === undefined && scope.isIncomplete) throw new Problem();
  if (meaning === undefined) scope.suspectAbsence(name, place);
  return reject(place, `${name} is not a procedure with an explicit interface`, '15.4.2');
}

function externalFor(
  { world }: Scope,
  { name, unit, label = unit && labelOf(unit, name) }: ProcedureMeaning,
): Unit | undefined {
  const named = world.externals.get(name);
  if (label === undefined) return named;
  return procedureLabelled(world, label) ?? (label === name ? named : undefined);
}

function definitionFor(scope: Scope, callee: ProcedureMeaning, place: Placed): Unit {
  const { name, unit, external } = callee;
  if (unit?.isSeparateInterface) scope.world.separateReferences.set(unit, place);
  const found = unit && (!external || unit.isSeparateInterface) ? unit : externalFor(scope, callee);
  if (found) scope.unit.needs.add(found);
  if (found) return found;
  if (bindingOf(unit)) throw new Absent(place, `the reference does not support the C procedure ${name}`);
  throw absentProcedure(place, name);
}

/** A procedure without an interface is checked against its definition. */
export function interfaceOf(scope: Scope, callee: ProcedureMeaning, place: Placed): Unit | undefined {
  return callee.unit ?? (callee.variable || callee.reference ? undefined : definitionFor(scope, callee, place));
}

export function referenceOf(scope: Scope, callee: ProcedureMeaning, place: Placed): ProcedureReference {
  if (callee.reference) return callee.reference;
  if (callee.variable) return { kind: 'indirect', pointer: whole(callee.variable) };
  return { kind: 'direct', procedure: definitionFor(scope, callee, place).procedure };
}

function calledReference(scope: Scope, callee: ProcedureMeaning, place: Placed): ProcedureReference {
  const { unit, name, reference, variable } = callee;
  if (!reference && !variable && unit?.isSeparateInterface && !unit.definition) throw absentProcedure(place, name);
  return referenceOf(scope, callee, place);
}

function associate(
  scope: Scope,
  unit: Unit | undefined,
  callee: ProcedureMeaning,
  actuals: readonly Actual[],
  place: Placed,
): (Expression | undefined)[] {
  const { name } = callee;
  requireNoRemotePointers(actuals);
  if (unit && !callee.unit) requireNoCoarrayDummy(unit, place);
  if (!unit?.pure) requireImpure(scope, name, place);
  if (unit === undefined) {
    const named = actuals.find(({ keyword }) => keyword);
    if (named) reject(named, `${name} has no explicit interface, so its arguments cannot have keywords`, '15.4.2.2');
    return actuals.map(({ value }) => value);
  }
  const { dummies } = unit.signature(place);
  return arrange(actuals, parametersOf(unit, place), place).map(
    (actual, index) => actual && checkArgument(scope, unit, dummies[index], actual, callee.unit !== undefined),
  );
}

/** Without a definition in sight, it may. */
function assumesLength(unit: Unit | undefined, place: Placed): boolean {
  return unit === undefined || unit.signature(place).result?.assumedLength === true;
}

/** The length that the caller gives to a character function without an interface. */
function declaredLength(
  caller: Scope,
  { name, declared = {} }: ProcedureMeaning,
  { span }: Placed,
): Expression | undefined {
  const { scope = caller, declaration = { name, span, attributes: new Map() } as Declaration } = declared;
  if (declaration.type?.keyword === 'procedure') return undefined;
  const lengthIn = (owner: Scope): Expression | undefined => owner.world.declarer.lengthOf(owner, declaration);
  if (scope.unit === caller.unit) return lengthIn(scope);
  const { result, pure } = scope.code.aside(() => lengthIn(scope));
  return pure ? result : undefined;
}

export function callFunction(
  scope: Scope,
  callee: ProcedureMeaning,
  actuals: readonly Actual[],
  place: Placed,
): Expression {
  const { name } = callee;
  const unit = interfaceOf(scope, callee, place);
  if (unit?.keyword === 'subroutine') reject(place, `${name} is a subroutine, so it needs a CALL statement`, '15.5.1');
  const {
    type,
    rank = 0,
    holder,
    polymorphic,
  }: Partial<DataObject> & Pick<DataObject, 'type'> = unit?.signature(place).result ?? {
    type: callee.type ?? scope.world.declarer.implicitType(scope, name, place).type,
  };
  const typed = {
    type,
    rank: unit?.elemental
      ? conformingRank(
          actuals.map(({ value }) => value),
          place,
        )
      : rank,
  };
  const isPointer = holder === 'pointer' || holder === 'procedure-pointer';
  const result: DataObject = scope.code.temporary(`the result of ${name}`, typed, {
    holder: isPointer ? holder : 'value',
    polymorphic,
  });
  if (!isPointer) result.readOnly = 'not a variable';
  const declared = unit?.signature(place).result;
  if (declared?.form === 'explicit') result.selector = parenthesised(whole(declared));
  if (!isPointer && (mayFinalize(whole(result)) || hasComponent(type, (part) => part.holder === 'allocatable')))
    scope.code.results.push(result);
  const resultLength =
    type.base === 'character' && !callee.unit && !callee.reference && assumesLength(unit, place)
      ? declaredLength(scope, callee, place)
      : undefined;
  emitEachChoice(scope.code, actuals, (chosen) => {
    const given = associate(scope, unit, callee, chosen, place);
    const reference = unlessAbsent(() => calledReference(scope, callee, place));
    // The result's type is known, and an inquiry may need no more.
    if (reference instanceof Problem) return scope.code.emit({ op: 'unsupported', message: reference.message });
    scope.code.emit({ op: 'call', callee: reference, arguments: given, result, resultLength });
    if (unit?.elemental) noteElementalCall(result, scope.code.latest);
  });
  return whole(result);
}

export function callSubroutine(
  scope: Scope,
  callee: ProcedureMeaning,
  actuals: readonly Actual[],
  place: Placed,
  mask?: Expression,
): void {
  const unit = interfaceOf(scope, callee, place);
  if (unit?.keyword === 'function')
    reject(place, `${callee.name} is a function, so CALL cannot be used with it`, '15.5.1');
  if (unit?.elemental)
    conformingRank(
      actuals.map(({ value }) => value),
      place,
    );
  emitEachChoice(scope.code, actuals, (chosen) => {
    const given = associate(scope, unit, callee, chosen, place);
    scope.code.emit({ op: 'call', callee: calledReference(scope, callee, place), arguments: given, mask });
  });
}
