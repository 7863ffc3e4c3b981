// From a declaration to the object or procedure that it declares.
import { INTEGER, sameType, type Holder } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import { boundsByDimension } from '../expressions/dimension-lists.js';
import { checkLengths, fixedType } from '../expressions/type-parameters.js';
import { declaredType, implicitType, lowerLength, resolveType } from '../expressions/type-specs.js';
import { specificIntrinsicType } from '../intrinsics/specific-names.js';
import type { ArrayForm, DataObject, Declaration, Meaning, ProcedureMeaning, Scope } from '../names/scope.js';
import { procedureNamed } from '../procedures/calls.js';
import { labelFrom } from '../procedures/labels.js';
import { isOpenRange, isStar, plainName, valueOf } from '../reading/arguments.js';
import { isCalledIn, namesIn } from '../reading/mentions.js';
import { checkDeclaration } from './attribute-rules.js';
import { checkCoarrayDeclaration, checkProcedureDeclaration } from './coarray-rules.js';
import { defineConstant } from './initial-values.js';

export function holderIn({ attributes }: Declaration): Holder {
  if (attributes.has('allocatable')) return 'allocatable';
  return attributes.has('pointer') ? 'pointer' : 'value';
}

function formOf(declaration: Declaration): ArrayForm {
  const { bounds } = declaration;
  if (holderIn(declaration) !== 'value' || bounds?.[0].value?.kind === 'assumed-rank') return 'other';
  if (bounds === undefined) return 'scalar';
  if (isStar(bounds.at(-1))) return 'assumed-size';
  return bounds.some(isOpenRange) ? 'assumed-shape' : 'explicit';
}

function placeOf(scope: Scope, declaration: Declaration): Pick<DataObject, 'home' | 'slot'> {
  const { role, attributes, initial, sharesStorage, bounds, length, type } = declaration;
  const isAutomatic = (): boolean =>
    namesIn([bounds, length, type]).some((name) => scope.declarations.get(name)?.role === 'dummy');
  const { unit, savesAll, world, code } = scope;
  const isOutermost = unit.header === undefined && scope === unit.scope;
  const isSaved =
    isOutermost || (savesAll && !isAutomatic()) || sharesStorage || attributes.has('save') || initial !== undefined;
  if (role === undefined && isSaved) return { home: 'static', slot: world.staticSlots++ };
  return { home: unit.procedure.level, slot: code.newSlot() };
}

function intentOf({ attributes }: Declaration): DataObject['intent'] {
  const [argument] = attributes.get('intent') ?? [];
  if (argument === undefined) return undefined;
  const intent = plainName(argument.value);
  if (intent === 'in' || intent === 'out' || intent === 'inout') return intent;
  return reject(argument, 'INTENT is IN, OUT or INOUT', '8.5.10');
}

function objectOf(scope: Scope, declaration: Declaration): DataObject {
  declaration.bounds = boundsByDimension(scope, declaration);
  const { name, attributes, bounds, cobounds } = declaration;
  const declared = declaredType(scope, declaration);
  const { polymorphic, length } = declared;
  const type = fixedType(scope, declared, declaration);
  checkLengths(
    declared,
    holderIn(declaration) !== 'value',
    declaration.role === 'dummy' || attributes.has('parameter'),
  );
  const form = formOf(declaration);
  const object: DataObject = {
    name,
    type,
    polymorphic,
    rank: bounds?.[0].value?.kind === 'assumed-rank' ? -1 : (bounds?.length ?? 0),
    corank: cobounds?.codimensions.length ?? 0,
    holder: holderIn(declaration),
    ...placeOf(scope, declaration),
    deferredLength: isOpenRange(length),
    assumedLength: isStar(length),
    intent: intentOf(declaration),
    optional: attributes.has('optional'),
    byValue: attributes.has('value'),
    isTarget: attributes.has('target'),
    form,
    contiguous: form === 'explicit' || form === 'assumed-size' || attributes.has('contiguous'),
    assumedSize: form === 'assumed-size' && !attributes.has('parameter'),
    declaration,
    scope,
  };
  checkDeclaration(object, declaration, length);
  if (attributes.has('parameter')) {
    // Its value may ask about the constant itself, as in `big = huge(big)`.
    const inner = scope.nested();
    inner.bind(object);
    defineConstant(inner, object, declaration);
  }
  return object;
}

/** The interface of a declared procedure, or else its type if that is given. */
export function characteristicsOf(scope: Scope, declaration: Declaration): Pick<ProcedureMeaning, 'unit' | 'type'> {
  const { type, interfaceBody } = declaration;
  if (interfaceBody || type === undefined) return { unit: interfaceBody };
  if (type.keyword !== 'procedure') return { type: resolveType(scope, type).type };
  const [argument] = type.arguments;
  if (argument === undefined) return {};
  const given = valueOf(argument);
  if (given.kind !== 'reference') reject(given, 'an interface or a type is needed here', '15.4.3.6');
  const meaning = scope.find(given.name, given);
  if (meaning?.kind === 'procedure') return { unit: meaning.unit, type: meaning.type };
  if (meaning?.kind === 'generic') return { unit: procedureNamed(scope, given.name, given).unit };
  const [list] = given.parts;
  const spec = { keyword: given.name, arguments: list?.kind === 'parentheses' ? list.arguments : [], span: given.span };
  return { type: specificIntrinsicType(scope, given.name) ?? resolveType(scope, spec).type };
}

function procedureOf(scope: Scope, declaration: Declaration): Meaning {
  const { name, role, attributes } = declaration;
  const known = { ...characteristicsOf(scope, declaration), declared: { scope, declaration } };
  checkProcedureDeclaration(declaration, known.type);
  const isPointer = attributes.has('pointer');
  const binding = attributes.get('bind');
  if (role !== 'dummy' && !isPointer)
    return { kind: 'procedure', name, ...known, external: true, label: binding && labelFrom(scope, name, binding) };
  const variable: DataObject = {
    name,
    type: INTEGER,
    rank: 0,
    corank: 0,
    holder: isPointer ? 'procedure-pointer' : 'value',
    ...placeOf(scope, declaration),
    optional: attributes.has('optional'),
    form: 'other',
    declaration,
    scope,
  };
  return { kind: 'procedure', name, ...known, variable };
}

function isDummyProcedure({ unit }: Scope, { name, role, bounds, cobounds, attributes }: Declaration): boolean {
  const isBare = !bounds && !cobounds && [...attributes.keys()].every((attribute) => attribute === 'optional');
  return role === 'dummy' && isBare && isCalledIn(unit, name);
}

/** The results of a function and its entries are one variable, if they have the same characteristics (15.6.2.6). */
function resultAlike(scope: Scope, { name, type }: DataObject, place: Placed): Meaning | undefined {
  const names = [scope.unit, ...scope.unit.entries].flatMap(({ resultName }) => resultName ?? []);
  return names
    .slice(0, names.indexOf(name))
    .map((earlier) => scope.find(earlier, place))
    .find((other) => other?.kind === 'object' && sameType(other.object.type, type));
}

export function meaningOf(scope: Scope, declaration: Declaration): Meaning {
  const { name, attributes, type, interfaceBody, statementFunction: definition } = declaration;
  if (definition || attributes.has('intrinsic')) checkProcedureDeclaration(declaration);
  if (definition)
    return { kind: 'statement-function', scope, name, declared: declaredType(scope, declaration), definition };
  if (attributes.has('intrinsic')) return { kind: 'intrinsic', name };
  if (
    interfaceBody ||
    attributes.has('external') ||
    type?.keyword === 'procedure' ||
    isDummyProcedure(scope, declaration)
  )
    return procedureOf(scope, declaration);
  const object = objectOf(scope, declaration);
  return (declaration.role === 'result' && resultAlike(scope, object, declaration)) || { kind: 'object', object };
}

/** A name that is used without a declaration belongs to the whole unit. */
export function declareImplicitly(scope: Scope, name: string, place: Placed): DataObject {
  const { unit, code } = scope;
  const declared = implicitType(scope, name, place);
  const variable = code.temporary(name, { type: declared.type, rank: 0 });
  const declaration: Declaration = { name, span: place.span, attributes: new Map() };
  const object: DataObject = {
    ...variable,
    ...placeOf(unit.scope, declaration),
    type: fixedType(scope, declared, place),
  };
  checkCoarrayDeclaration(object, declaration);
  const length = lowerLength(unit.scope, declared);
  const owner = object.home === 'static' ? scope.world.setUp : code;
  owner.prologue.push({ op: 'declare', variable: object, bounds: [], cobounds: [], length, span: place.span });
  unit.scope.bind(object);
  return object;
}
