// References to procedures (15.5): what the name means, and the actual arguments.
import type { Designator, Expression } from '../../core/expressions.js';
import { INTEGER } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { Problem, reject, Reporter, unsupported } from '../../problems.js';
import { newReturnFlag } from '../building/alternate-returns.js';
import { consequentsOf, forEachChoice, NIL } from '../building/conditionals.js';
import { constant } from '../building/nodes.js';
import { describe } from '../building/types.js';
import { fold } from '../constants/folding.js';
import { requireNoRemotePointers } from '../constraints/coindexed.js';
import { lowerOfEnumeration } from '../intrinsics/enumerations.js';
import { lowerIntrinsicFunction } from '../intrinsics/functions.js';
import { isInquiryFunction } from '../intrinsics/inquiries.js';
import { specificIntrinsic, specificIntrinsicType } from '../intrinsics/specific-names.js';
import { isStandardIntrinsic } from '../intrinsics/standard-names.js';
import { absentProcedure } from '../names/absence.js';
import {
  typeMeant,
  type Actual,
  type DataObject,
  type Meaning,
  type ProcedureMeaning,
  type Scope,
} from '../names/scope.js';
import { componentProcedure, resolveBinding } from '../procedures/bindings.js';
import { callFunction, interfaceOf, procedureNamed, referenceOf } from '../procedures/calls.js';
import { chooseSpecific } from '../procedures/generics.js';
import { plainName, referenceTo, valueOf } from '../reading/arguments.js';
import { isCalledIn, isOnlyApplied, namesIn } from '../reading/mentions.js';
import { lowerConstructor } from './constructors.js';
import { lowerReference } from './designators.js';
import { lowerConditional, lowerExpression } from './expressions.js';
import { expandStatementFunction } from './statement-functions.js';
import { parametersAmong, typeFamilies } from './type-parameters.js';
import type * as ast from '../../syntax/ast.js';

function procedureCalled(scope: Scope, name: string, place: Placed, isExpected: boolean): ProcedureMeaning | undefined {
  const meaning = scope.find(name, place);
  // A type declaration alone does not take the name from the intrinsic (8.2).
  const { declaration } = meaning?.kind === 'object' ? meaning.object : {};
  const isOnlyTyped = declaration?.attributes.size === 0 && !declaration.role && !declaration.bounds;
  const isImplied =
    (meaning === undefined || isOnlyTyped) &&
    specificIntrinsicType(scope, name) &&
    (isExpected || isCalledIn(scope.unit, name));
  if (isImplied && !scope.world.externals.has(name)) return specificIntrinsic(scope, name, place);
  if (meaning?.kind === 'intrinsic') return specificIntrinsic(scope, meaning.name, place);
  if (meaning?.kind === 'generic') return procedureNamed(scope, name, place);
  return meaning?.kind === 'procedure' ? meaning : undefined;
}

/** `isProcedure` says that nothing else can stand here. */
export function lowerActual(
  scope: Scope,
  source: ast.Expression,
  { isAskedAbout = false, isProcedure = false } = {},
): Actual {
  const { span } = source;
  const name = plainName(source);
  const meaning = name === undefined ? undefined : procedureCalled(scope, name, source, isProcedure);
  if (meaning === undefined) {
    const value =
      isAskedAbout && source.kind === 'reference' ? lowerReference(scope, source) : lowerExpression(scope, source);
    return {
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
  return { value, procedure: meaning, span };
}

function lowerConsequent(scope: Scope, source: ast.Expression): Expression {
  if (source.kind === 'conditional') return lowerConditional(scope, source, (each) => lowerConsequent(scope, each));
  return source.kind === 'nil' ? NIL : lowerExpression(scope, source);
}

function lowerArgument(scope: Scope, argument: ast.Argument, isInquiry: boolean): Actual {
  const [source, { keyword, span }] = [valueOf(argument), argument];
  if (source.kind === 'label') return { value: newReturnFlag(scope.code), span };
  if (source.kind !== 'conditional')
    return { ...lowerActual(scope, source, { isAskedAbout: isInquiry }), keyword, span };
  const value = lowerConsequent(scope, source);
  if (consequentsOf(value).every((each) => each === NIL)) reject(source, 'not every consequent can be .NIL.', '15.5.1');
  // A constant may decide a type, as KIND= does.
  const folded = fold(value, source);
  return { keyword, value: folded === undefined ? value : constant(value.type, folded), span };
}

export function lowerActuals(scope: Scope, { name, parts: [list, extra] }: ast.Reference, isInquiry = false): Actual[] {
  if (list === undefined) return [];
  if (list.kind !== 'parentheses' || extra)
    reject(extra ?? list, `${name} is not a variable, so this cannot follow it`);
  return list.arguments.map((argument) => lowerArgument(scope, argument, isInquiry));
}

/** Whether a scalar has been given only a type, and is never used as a variable. */
function mayBeFunction({ unit }: Scope, { name, declaration, scope }: DataObject): boolean {
  const isBare = declaration?.attributes.size === 0 && scope?.unit.isModule === false;
  return isBare && isOnlyApplied(scope.unit.syntax, name) && isOnlyApplied(unit.syntax, name);
}

function mayBeUndeclaredFunction(scope: Scope, source: ast.Reference): boolean {
  if (!isOnlyApplied(scope.unit.syntax, source.name)) return false;
  return new Reporter().attempt(() => scope.world.declarer.implicitType(scope, source.name, source)) !== undefined;
}

/** What a name means once it is known to be neither a specific procedure nor an intrinsic that is modelled. */
export function externalNamed(
  scope: Scope,
  source: ast.Reference,
  meaning: Meaning | undefined,
  actuals: readonly Actual[],
  isSubroutine = false,
): ProcedureMeaning {
  const { name } = source;
  if (meaning?.kind === 'generic') {
    scope.suspectAbsence(name, source);
    reject(
      source,
      `no specific procedure of ${name} takes (${actuals.map(({ value }) => describe(value)).join(', ')})`,
      '15.5.5.2',
    );
  }
  if (meaning?.kind !== 'intrinsic' && scope.world.externals.has(name))
    return { kind: 'procedure', name, external: true, ...(meaning?.kind === 'object' && { declared: meaning.object }) };
  if (isStandardIntrinsic(name)) unsupported(source, `this use of the intrinsic ${name.toUpperCase()}`);
  if (meaning?.kind === 'object' && !mayBeFunction(scope, meaning.object))
    reject(source, `${name} is not an array or a procedure`, '9.4.2');
  if (scope.isIncomplete) throw new Problem();
  if (meaning === undefined) scope.suspectAbsence(name, source);
  if (meaning === undefined && !isSubroutine && !mayBeUndeclaredFunction(scope, source))
    reject(source, `${name} is not declared, and no procedure has that name`);
  throw absentProcedure(source, name);
}

export function lowerFunctionReference(scope: Scope, source: ast.Reference, meaning: Meaning | undefined): Expression {
  const { name, parts } = source;
  if (parts[0]?.kind !== 'parentheses') reject(source, `${name} is not a variable or a constant`);
  const definition = typeMeant(meaning);
  if (definition && parts.length > 1 && typeFamilies.has(definition)) {
    return lowerConstructor(
      scope,
      definition,
      parts[0].arguments,
      lowerActuals(scope, { ...source, parts: parts.slice(1) }),
      source,
    );
  }
  const isUnknown =
    meaning === undefined &&
    name !== 'next' &&
    name !== 'previous' &&
    !isStandardIntrinsic(name) &&
    !scope.world.externals.has(name);
  if (isUnknown) externalNamed(scope, source, meaning, []);
  const label = parts[0].arguments.find(({ value }) => value?.kind === 'label');
  if (label) reject(label, 'only CALL can have an alternate return', '15.5.1');
  const undo = scope.code.checkpoint();
  const actuals = lowerActuals(scope, source, meaning?.kind !== 'procedure' && isInquiryFunction(name));
  if (meaning?.kind === 'statement-function') return expandStatementFunction(scope, meaning, actuals, source);
  const specific = meaning?.kind === 'generic' ? chooseSpecific(scope, name, actuals, source) : meaning;
  if (specific?.kind === 'procedure') return callFunction(scope, specific, actuals, source);

  if (definition) {
    const isParameter = parametersAmong(definition, parts[0].arguments);
    const parameters = parts[0].arguments.filter((_, at) => isParameter[at]);
    return lowerConstructor(
      scope,
      definition,
      parameters,
      actuals.filter((_, at) => !isParameter[at]),
      source,
    );
  }
  requireNoRemotePointers(actuals);
  const known = meaning?.kind === 'intrinsic' ? meaning.name : name;
  const intrinsic = forEachChoice(
    scope.code,
    actuals,
    (chosen) =>
      lowerOfEnumeration(scope, known, chosen, source) ?? lowerIntrinsicFunction(scope, known, chosen, source),
  );
  // An inquiry such as KIND calls no function in its argument.
  if (intrinsic?.kind === 'constant') undo();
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
