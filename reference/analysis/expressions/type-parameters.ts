// The values that a type-spec gives to the parameters of a derived type (7.5.9).
import { derived, type DerivedType, type Lengths, type Type } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { instanceOf, lengthParametersOf } from '../../library/type-parameters.js';
import { reject } from '../../problems.js';
import { integer } from '../building/nodes.js';
import { constantValue, fold } from '../constants/folding.js';
import type { DeclaredType, Scope } from '../names/scope.js';
import { byName, isOpenRange, isStar, valueOf } from '../reading/arguments.js';
import { constantInteger, scalarInteger } from './expressions.js';
import type * as ast from '../../syntax/ast.js';

/** What the name of a parameterised type stands for. */
export interface TypeFamily {
  readonly parameters: readonly { readonly name: string; readonly isKind: boolean; readonly hasDefault: boolean }[];
  /** A kind parameter that is left out takes its default. */
  readonly withKinds: (kinds: ReadonlyMap<string, number>) => DerivedType;
}

export const typeFamilies = new WeakMap<DerivedType, TypeFamily>();

export function specifyDerived(
  scope: Scope,
  named: DerivedType,
  list: readonly ast.Argument[],
  place: Placed,
): DeclaredType {
  const family = typeFamilies.get(named);
  if (family === undefined) {
    return list.length > 0
      ? reject(place, `${named.name} is not a type that has parameters`, '7.3.2')
      : { type: derived(named) };
  }
  const names = family.parameters.map(({ name }) => name);
  const required = family.parameters.filter(({ hasDefault }) => !hasDefault).map(({ name }) => name);
  const given = byName(list, { owner: `the type ${named.name}`, names, required }, place);
  const kinds = new Map<string, number>();
  for (const { name, isKind } of family.parameters) {
    const argument = given[name];
    if (isKind && argument) kinds.set(name, constantInteger(scope, valueOf(argument)));
  }
  const definition = family.withKinds(kinds);
  const lengths =
    definition.lengths && lengthParametersOf(definition).map(({ name, value }) => given[name] ?? (value as number));
  return { type: derived(definition), lengths };
}

export function lowerLengths(scope: Scope, { lengths }: DeclaredType): Lengths | undefined {
  return lengths?.map((length) => {
    if (typeof length === 'number') return integer(length);
    return isStar(length) || isOpenRange(length)
      ? undefined
      : scalarInteger(scope, valueOf(length), 'a length parameter');
  });
}

/** The instance, if every length is constant, so that its components' bounds are constants too. */
export function fixedType(scope: Scope, declared: DeclaredType, place: Placed): Type {
  const { type } = declared;
  if (type.base !== 'derived' || declared.lengths === undefined) return type;
  const values = scope.code
    .aside(() => lowerLengths(scope, declared) ?? [])
    .result.map((length) => length && fold(length, place));
  if (values.includes(undefined)) return type;
  return derived(
    instanceOf(type.definition, values.map(Number), (expression) => Number(constantValue(expression, place))),
  );
}

/** `:` needs an allocatable or pointer, and `*` something to assume the value from (7.2). */
export function checkLengths({ lengths = [] }: DeclaredType, mayDefer: boolean, mayAssume: boolean): void {
  for (const length of lengths) {
    if (typeof length === 'number') continue;
    if (isOpenRange(length) && !mayDefer)
      reject(length, 'only an allocatable or pointer can have a deferred length parameter', '7.2');
    if (isStar(length) && !mayAssume)
      reject(length, 'only a dummy argument or a constant can assume a length parameter', '7.2');
  }
}

/** gfortran writes `t(3)(x)` as `t(3, x)`. A single list is read so only if it cannot be the components alone. */
export function parametersAmong(named: DerivedType, list: readonly ast.Argument[]): boolean[] {
  const family = typeFamilies.get(named);
  if (family === undefined) return [];
  const { parameters, withKinds } = family;
  const comeFirst =
    parameters.some(({ hasDefault }) => !hasDefault) || list.length > withKinds(new Map()).components.length;
  return list.map(({ keyword }, at) =>
    keyword ? parameters.some(({ name }) => name === keyword) : comeFirst && at < parameters.length,
  );
}
