// References to procedures (15.5): finding the procedure, and matching its arguments.
import { whole, type Designator, type Expression } from '../core/expressions.js';
import type { ProcedureReference } from '../core/instructions.js';
import { INTEGER } from '../core/types.js';
import type { Placed } from '../diagnostics.js';
import { Problem, reject, unsupported } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { checkArgument } from './argument-rules.js';
import { arrange, plainName, referenceTo, valueOf, type Parameters } from './arguments.js';
import { componentProcedure, resolveBinding } from './bindings.js';
import { lowerStructure } from './constructors.js';
import { lowerVariable } from './designators.js';
import { mayFinalize } from './endings.js';
import { lowerExpression } from './expressions.js';
import { chooseSpecific } from './generics.js';
import { procedureNamed } from './interfaces.js';
import { lowerIntrinsicFunction } from './intrinsic-functions.js';
import { lowerIntrinsicSubroutine } from './intrinsic-subroutines.js';
import { namesIn } from './mentions.js';
import { conformingRank } from './operators.js';
import { typeMeant, type Actual, type DataObject, type Meaning, type ProcedureMeaning, type Scope } from './scope.js';
import { specificIntrinsic } from './specific-intrinsics.js';
import { requireImpure } from './specifiers.js';
import { isStandardIntrinsic } from './standard-intrinsics.js';
import { expandStatementFunction } from './statement-functions.js';
import { implicitType } from './type-specs.js';
import { describe, hasComponent } from './types.js';
import { variableOf, type Unit } from './units.js';
import { noteElementalCall } from './where.js';

function definitionFor(scope: Scope, { name, unit, external }: ProcedureMeaning, place: Placed): Unit {
  if (unit?.isSeparateInterface) scope.world.separateReferences.set(unit, place);
  if (unit && (!external || unit.isSeparateInterface)) return unit;
  const found = scope.world.externals.get(name);
  if (found) return found;
  if (unit?.header?.suffixes.some((suffix) => suffix.name === 'bind')) unsupported(place, `the C procedure ${name}`);
  return reject(place, `the procedure ${name} is not defined in the files given`);
}

/** A procedure without an interface is checked against its definition. */
function interfaceOf(scope: Scope, callee: ProcedureMeaning, place: Placed): Unit | undefined {
  return callee.unit ?? (callee.variable || callee.reference ? undefined : definitionFor(scope, callee, place));
}

export function referenceOf(scope: Scope, callee: ProcedureMeaning, place: Placed): ProcedureReference {
  if (callee.reference) return callee.reference;
  if (callee.variable) return { kind: 'indirect', pointer: whole(callee.variable) };
  return { kind: 'direct', procedure: definitionFor(scope, callee, place).procedure };
}

function procedureCalled(scope: Scope, name: string, place: Placed): ProcedureMeaning | undefined {
  const meaning = scope.find(name, place);
  if (meaning?.kind === 'intrinsic') return specificIntrinsic(scope, meaning.name, place);
  if (meaning?.kind === 'generic') return procedureNamed(scope, name, place);
  return meaning?.kind === 'procedure' ? meaning : undefined;
}

export function lowerActual(scope: Scope, source: ast.Expression, keyword?: string): Actual {
  const { span } = source;
  const name = plainName(source);
  const meaning = name === undefined ? undefined : procedureCalled(scope, name, source);
  if (meaning === undefined) {
    const value = lowerExpression(scope, source);
    return {
      keyword,
      value,
      procedure: componentProcedure(value),
      typeless: value.kind === 'null' && namesIn(source).length === 1,
      span,
    };
  }
  // Whoever calls it later cannot know that its arguments are unsupported.
  interfaceOf(scope, meaning, source)?.signature(source);
  const procedure = referenceOf(scope, meaning, source);
  const value: Expression =
    procedure.kind === 'indirect' ? procedure.pointer : { kind: 'procedure', procedure, type: INTEGER, rank: 0 };
  return { keyword, value, procedure: meaning, span };
}

function lowerActuals(scope: Scope, { name, parts: [list, extra] }: ast.Reference): Actual[] {
  if (list === undefined) return [];
  if (list.kind !== 'parentheses' || extra)
    reject(extra ?? list, `${name} is not a variable, so this cannot follow it`);
  return list.arguments.map((argument) => ({
    ...lowerActual(scope, valueOf(argument), argument.keyword),
    span: argument.span,
  }));
}

export function parametersOf(unit: Unit, place: Placed): Parameters {
  const dummies = unit.signature(place).dummies.map(variableOf);
  const required = dummies.filter(({ optional }) => !optional).map(({ name }) => name);
  return { owner: unit.name, names: dummies.map(({ name }) => name), required };
}

function associate(
  scope: Scope,
  unit: Unit | undefined,
  name: string,
  actuals: readonly Actual[],
  place: Placed,
): (Expression | undefined)[] {
  if (!unit?.pure) requireImpure(scope, name, place);
  if (unit === undefined) {
    const named = actuals.find(({ keyword }) => keyword);
    if (named) reject(named, `${name} has no explicit interface, so its arguments cannot have keywords`, '15.4.2.2');
    return actuals.map(({ value }) => value);
  }
  const { dummies } = unit.signature(place);
  return arrange(actuals, parametersOf(unit, place), place).map(
    (actual, index) => actual && checkArgument(scope, unit, dummies[index], actual),
  );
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
    type: callee.type ?? implicitType(scope, name, place).type,
  };
  const given = associate(scope, unit, name, actuals, place);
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
  if (!isPointer && (mayFinalize(whole(result)) || hasComponent(type, (part) => part.holder === 'allocatable')))
    scope.code.results.push(result);
  scope.code.emit({ op: 'call', callee: referenceOf(scope, callee, place), arguments: given, result });
  if (unit?.elemental) noteElementalCall(result, scope.code.latest);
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
  const given = associate(scope, unit, callee.name, actuals, place);
  scope.code.emit({ op: 'call', callee: referenceOf(scope, callee, place), arguments: given, mask });
}

/** What a name means once it is known to be neither a specific procedure nor an intrinsic that is modelled. */
function externalNamed(
  scope: Scope,
  source: ast.Reference,
  meaning: Meaning | undefined,
  actuals: readonly Actual[],
): ProcedureMeaning {
  const { name } = source;
  if (meaning?.kind === 'generic') {
    reject(
      source,
      `no specific procedure of ${name} takes (${actuals.map(({ value }) => describe(value)).join(', ')})`,
      '15.5.5.2',
    );
  }
  if (meaning?.kind !== 'intrinsic' && scope.world.externals.has(name))
    return { kind: 'procedure', name, external: true };
  if (isStandardIntrinsic(name)) unsupported(source, `this use of the intrinsic ${name.toUpperCase()}`);
  if (meaning?.kind === 'object') reject(source, `${name} is not an array or a procedure`, '9.4.2');
  if (scope.isIncomplete) throw new Problem();
  return reject(source, `${name} is not declared, and no procedure has that name`);
}

export function lowerFunctionReference(scope: Scope, source: ast.Reference, meaning: Meaning | undefined): Expression {
  const { name, parts } = source;
  if (parts[0]?.kind !== 'parentheses') reject(source, `${name} is not a variable or a constant`);
  const isUnknown = meaning === undefined && !isStandardIntrinsic(name) && !scope.world.externals.has(name);
  if (isUnknown) externalNamed(scope, source, meaning, []);
  const actuals = lowerActuals(scope, source);
  if (meaning?.kind === 'statement-function') return expandStatementFunction(scope, meaning, actuals, source);
  const specific = meaning?.kind === 'generic' ? chooseSpecific(scope, name, actuals, source) : meaning;
  if (specific?.kind === 'procedure') return callFunction(scope, specific, actuals, source);
  const definition = typeMeant(meaning);
  if (definition) return lowerStructure(scope, definition, actuals, source);
  const intrinsic = lowerIntrinsicFunction(scope, meaning?.kind === 'intrinsic' ? meaning.name : name, actuals, source);
  return intrinsic ?? callFunction(scope, externalNamed(scope, source, meaning, actuals), actuals, source);
}

/** `object%name`, followed by `parts`. */
export function lowerBoundFunction(
  scope: Scope,
  object: Designator,
  name: string,
  parts: readonly ast.Part[],
  place: Placed,
): Expression {
  if (parts.length === 0) reject(place, `${name} is a procedure, so it needs an argument list`, '15.5.1');
  const actuals = lowerActuals(scope, { ...referenceTo(name, place), parts });
  return callFunction(scope, ...resolveBinding(scope, object, name, actuals, place), place);
}

function lowerBoundCall(scope: Scope, source: ast.Reference, at: number, name: string): void {
  const object = lowerVariable(scope, { ...source, parts: source.parts.slice(0, at) });
  const actuals = lowerActuals(scope, { ...source, name, parts: source.parts.slice(at + 1) });
  callSubroutine(scope, ...resolveBinding(scope, object, name, actuals, source), source);
}

export function lowerCall(scope: Scope, source: ast.Reference): void {
  const binding = source.parts.findLast((part) => part.kind === 'component');
  if (binding) return lowerBoundCall(scope, source, source.parts.indexOf(binding), binding.name);
  const { name } = source;
  const meaning = scope.find(name, source);
  if (meaning?.kind === 'object' || meaning?.kind === 'type') reject(source, `${name} is not a subroutine`, '15.5.1');
  const actuals = lowerActuals(scope, source);
  const specific = meaning?.kind === 'generic' ? chooseSpecific(scope, name, actuals, source) : meaning;
  if (specific?.kind === 'procedure') return callSubroutine(scope, specific, actuals, source);
  if (lowerIntrinsicSubroutine(scope, meaning?.kind === 'intrinsic' ? meaning.name : name, actuals, source)) return;
  callSubroutine(scope, externalNamed(scope, source, meaning, actuals), actuals, source);
}
