// From a declaration to the object or procedure that it declares.
import type { Holder } from '../core/types.js';
import { reject, type Placed } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { isOpenRange, isStar, plainName } from './arguments.js';
import { checkDeclaration } from './declaration-rules.js';
import type { ArrayForm, DataObject, Declaration, Meaning, Scope } from './scope.js';
import { defineConstant } from './initial-values.js';
import { implicitType, lowerLength, resolveType, type DeclaredType } from './type-specs.js';
import { INTEGER } from './types.js';
import type { Unit } from './units.js';

export function declaredType(scope: Scope, declaration: Declaration): DeclaredType {
  const { type, name, length } = declaration;
  const declared = type ? resolveType(scope, type) : implicitType(scope, name, declaration);
  return length ? { ...declared, length } : declared;
}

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

function placeOf(scope: Scope, { role, attributes, initial }: Declaration): Pick<DataObject, 'home' | 'slot'> {
  const { unit, savesAll, world, code } = scope;
  const isOutermost = unit.header === undefined && scope === unit.scope;
  const isSaved = isOutermost || savesAll || attributes.has('save') || initial !== undefined;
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
  const { name, attributes, bounds, cobounds } = declaration;
  const { type, polymorphic, length } = declaredType(scope, declaration);
  const object: DataObject = {
    name,
    type,
    polymorphic,
    rank: bounds?.[0].value?.kind === 'assumed-rank' ? -1 : (bounds?.length ?? 0),
    corank: cobounds?.length ?? 0,
    holder: holderIn(declaration),
    ...placeOf(scope, declaration),
    deferredLength: isOpenRange(length),
    intent: intentOf(declaration),
    optional: attributes.has('optional'),
    byValue: attributes.has('value'),
    form: formOf(declaration),
    declaration,
    scope,
  };
  checkDeclaration(object, declaration, length);
  if (attributes.has('parameter')) defineConstant(scope, object, declaration);
  return object;
}

function interfaceNamed(scope: Scope, { arguments: [argument] }: ast.TypeSpec): Unit | undefined {
  const name = plainName(argument?.value);
  const meaning = name === undefined ? undefined : scope.find(name, argument);
  return meaning?.kind === 'procedure' ? meaning.unit : undefined;
}

function procedureOf(scope: Scope, declaration: Declaration): Meaning {
  const { name, role, attributes, type, interfaceBody } = declaration;
  const unit = interfaceBody ?? (type?.keyword === 'procedure' ? interfaceNamed(scope, type) : undefined);
  const isPointer = attributes.has('pointer');
  if (role !== 'dummy' && !isPointer) return { kind: 'procedure', name, unit, external: true };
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
  return { kind: 'procedure', name, unit, variable };
}

export function meaningOf(scope: Scope, declaration: Declaration): Meaning {
  const { name, attributes, type, interfaceBody } = declaration;
  if (attributes.has('intrinsic')) return { kind: 'intrinsic', name };
  if (interfaceBody || attributes.has('external') || type?.keyword === 'procedure')
    return procedureOf(scope, declaration);
  return { kind: 'object', object: objectOf(scope, declaration) };
}

/** A name that is used without a declaration belongs to the whole unit. */
export function declareImplicitly(scope: Scope, name: string, place: Placed): DataObject {
  const { unit, code } = scope;
  const declared = implicitType(scope, name, place);
  const variable = code.temporary(name, { type: declared.type, rank: 0 });
  const declaration: Declaration = { name, span: place.span, attributes: new Map() };
  const object: DataObject = { ...variable, ...placeOf(unit.scope, declaration) };
  const length = lowerLength(unit.scope, declared);
  const owner = object.home === 'static' ? scope.world.setUp : code;
  owner.prologue.push({ op: 'declare', variable: object, bounds: [], cobounds: [], length, span: place.span });
  unit.scope.bind(object);
  return object;
}
