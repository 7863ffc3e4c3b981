// From a type as written to a type, and its character length.
import { entityOf, holderOf, type Expression } from '../../core/expressions.js';
import { derived, isUnlimited, KINDS, templateOf, type DerivedType, type IntrinsicBase } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { lengthParametersOf } from '../../library/type-parameters.js';
import { Problem, reject } from '../../problems.js';
import { defaultType, doubleType, writtenKind } from '../building/default-kinds.js';
import { integer } from '../building/nodes.js';
import { describeType, withKind } from '../building/types.js';
import { typeMeant, type Declaration, type DeclaredType, type Scope } from '../names/scope.js';
import { byName, isOpenRange, isStar, onlyValue, parameters, valueOf } from '../reading/arguments.js';
import { lowerReference } from './designators.js';
import { constantInteger, scalarInteger } from './expressions.js';
import { specifyDerived } from './type-parameters.js';
import type * as ast from '../../syntax/ast.js';

const UNLIMITED: DerivedType = {
  name: '*',
  components: [],
  bindings: new Map(),
  finalizers: [],
  intrinsic: 'unlimited',
};

export function typeNamed(scope: Scope, name: string, place: Placed): DerivedType {
  const definition = typeMeant(scope.find(name, place));
  if (definition === undefined && scope.isIncomplete) throw new Problem();
  if (definition === undefined) scope.suspectAbsence(name, place);
  return definition ?? reject(place, `there is no type named ${name}`, '7.3.2');
}

function intrinsicType(scope: Scope, base: IntrinsicBase, spec: ast.TypeSpec): DeclaredType {
  const isText = base === 'character';
  const { kind, len } = byName(spec.arguments, parameters(base.toUpperCase(), isText ? 'len? kind?' : 'kind?'), spec);
  let written: number | undefined;
  if (kind) written = constantInteger(scope, valueOf(kind));
  else if (spec.length && !isText)
    written = constantInteger(scope, valueOf(spec.length)) / (base === 'complex' ? 2 : 1);
  const number = written === undefined ? defaultType(scope.kinds, base).kind : writtenKind(scope.kinds, base, written);
  return { type: withKind(base, number, spec), length: isText ? (len ?? spec.length) : undefined };
}

/** TYPEOF and CLASSOF (7.3.2.1). A length is deferred if the entity's is, and else has its value. */
function typeOfEntity(scope: Scope, spec: ast.TypeSpec): DeclaredType {
  const [source, { span }] = [onlyValue(spec.arguments, spec), spec];
  if (source.kind !== 'reference') reject(source, 'a variable or a named constant is needed here', '7.3.2.1');
  const value = scope.code.aside(() => lowerReference(scope, source)).result;
  const [{ type }, entity, polymorphic] = [value, entityOf(value), spec.keyword === 'classof'];
  if (polymorphic ? type.base !== 'derived' : isUnlimited(type))
    reject(source, `${spec.keyword.toUpperCase()} cannot be taken from ${describeType(type)}`, '7.3.2.1');
  const asked = (name: string, isDeferred: boolean | undefined): ast.Argument =>
    isDeferred
      ? { range: {}, span }
      : { value: { ...source, parts: [...source.parts, { kind: 'component', name, span }] }, span };
  if (type.base === 'character') {
    const isDeferred =
      entity && ('shape' in entity ? (entity.length ?? entity.varying?.length) === undefined : entity.deferredLength);
    return { type, length: asked('len', isDeferred) };
  }
  if (type.base !== 'derived' || type.definition.lengths === undefined) return { type, polymorphic };
  const { definition } = type;
  const lengths = lengthParametersOf(definition).map(
    ({ name }, at) => definition.lengths?.[at] ?? asked(name, holderOf(value) !== 'value'),
  );
  return { type: derived(templateOf(definition)), polymorphic, lengths };
}

export function resolveType(scope: Scope, spec: ast.TypeSpec): DeclaredType {
  const { keyword } = spec;
  if (keyword === 'doubleprecision' || keyword === 'doublecomplex') {
    const { base, kind } = doubleType(scope.kinds, keyword === 'doublecomplex' ? 'complex' : 'real');
    return { type: withKind(base, kind, spec) };
  }
  if (Object.hasOwn(KINDS, keyword)) return intrinsicType(scope, keyword as IntrinsicBase, spec);
  if (keyword === 'typeof' || keyword === 'classof') return typeOfEntity(scope, spec);
  if (keyword !== 'type' && keyword !== 'class') {
    return specifyDerived(scope, typeNamed(scope, keyword, spec), spec.arguments, spec);
  }
  const inner = onlyValue(spec.arguments, spec);
  if (inner.kind === 'star') return { type: derived(UNLIMITED), polymorphic: true };
  if (inner.kind === 'binary' && inner.operator === '*' && inner.left.kind === 'reference')
    return resolveType(scope, {
      keyword: inner.left.name,
      arguments: [],
      length: { value: inner.right, span: inner.span },
      span: inner.span,
    });
  if (inner.kind !== 'reference') reject(inner, 'the name of a type is needed here', '7.3.2');
  const [part] = inner.parts;
  const named = {
    keyword: inner.name,
    arguments: part?.kind === 'parentheses' ? part.arguments : [],
    span: inner.span,
  };
  return { ...resolveType(scope, named), polymorphic: keyword === 'class' };
}

export function implicitType(scope: Scope, name: string, place: Placed): DeclaredType {
  for (
    let outer: Scope | undefined = scope;
    outer;
    outer = outer.unit.isInterface || outer.unit.isModule ? undefined : outer.parent
  ) {
    if (!outer.implicit?.has(name[0])) continue;
    const spec = outer.implicit.get(name[0]);
    if (spec) return resolveType(outer, spec);
    if (scope.isIncomplete) throw new Problem();
    reject(place, `${name} is not declared`, '8.7');
  }
  return resolveType(scope, { keyword: /^[i-n]/.test(name) ? 'integer' : 'real', arguments: [], span: place.span });
}

/** Undefined for an assumed or deferred length, and for other types. */
export function lowerLength(scope: Scope, { type, length }: DeclaredType): Expression | undefined {
  if (type.base !== 'character' || isStar(length) || isOpenRange(length)) return undefined;
  return length ? scalarInteger(scope, valueOf(length), 'a character length') : integer(1);
}

export function declaredType(scope: Scope, declaration: Declaration): DeclaredType {
  const { type, name, length } = declaration;
  const declared = type ? resolveType(scope, type) : implicitType(scope, name, declaration);
  return length ? { ...declared, length } : declared;
}
