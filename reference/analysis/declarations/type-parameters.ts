// The parameters in a derived-type definition (7.5.3).
import {
  definitionOf,
  type Component,
  type DerivedType,
  type IntrinsicType,
  type TypeParameter,
} from '../../core/types.js';
import { toInteger } from '../../library/operators.js';
import { lengthParameter, lengthParametersOf, withLengths } from '../../library/type-parameters.js';
import { reject } from '../../problems.js';
import { lowerBounds } from '../expressions/bounds.js';
import { constantInteger } from '../expressions/expressions.js';
import { checkLengths, fixedType, lowerLengths, typeFamilies } from '../expressions/type-parameters.js';
import { lowerLength, resolveType } from '../expressions/type-specs.js';
import type { Declaration, DeclaredType, Scope } from '../names/scope.js';
import { isOpenRange, nameIn, valueOf } from '../reading/arguments.js';
import { namesIn } from '../reading/mentions.js';
import { hasAttribute } from './attributes.js';
import { constantBounds, constantLength } from './initial-values.js';
import type * as ast from '../../syntax/ast.js';

const declaresParameters = (node: ast.Node): node is ast.StatementOf<'declaration'> =>
  hasAttribute(node, 'kind') || hasAttribute(node, 'len');

interface Written extends ast.Entity {
  readonly type: ast.TypeSpec;
  readonly isKind: boolean;
  readonly hasDefault: boolean;
}

/** In the order of the TYPE statement. */
function parametersIn(head: ast.StatementOf<'type'>, { sections: [{ body }] }: ast.Construct): Written[] {
  const names = head.parameters.map(nameIn);
  const written = body.filter(declaresParameters).flatMap((node) =>
    node.entities.map((entity) => {
      if (node.type?.keyword !== 'integer' || entity.bounds)
        reject(entity, 'a type parameter must be an integer scalar', '7.5.3.1');
      if (!names.includes(entity.name))
        reject(entity, `${entity.name} is not listed as a parameter of ${head.name}`, '7.5.3.1');
      return {
        ...entity,
        type: node.type,
        isKind: hasAttribute(node, 'kind'),
        hasDefault: entity.initial !== undefined,
      };
    }),
  );
  return names.map(
    (name) =>
      written.find((each) => each.name === name) ??
      reject(head, `the type parameter ${name} is not declared with KIND or LEN`, '7.5.3.1'),
  );
}

/** The scope of the definition, in which a kind parameter is a constant. A default may use any other of them. */
function bindParameters(
  outer: Scope,
  inherited: readonly TypeParameter[],
  own: readonly Written[],
  kinds: ReadonlyMap<string, number>,
): { scope: Scope; parameters: TypeParameter[] } {
  const scope = outer.nested();
  const resolved = (each: TypeParameter | Written): TypeParameter => {
    if (!('span' in each)) return each;
    const { name, isKind, initial } = each;
    const type = resolveType(scope, each.type).type as IntrinsicType;
    return {
      name,
      type,
      isKind,
      value: (isKind ? kinds.get(name) : undefined) ?? (initial && constantInteger(scope, initial)),
    };
  };
  const all = [...inherited, ...own];
  for (const each of all) {
    scope.defineLazily(each.name, () => {
      const parameter = resolved(each);
      const object = lengthParameter(parameter, all.filter(({ isKind }) => !isKind).indexOf(each));
      const constant = parameter.isKind ? toInteger(parameter.type.kind)(parameter.value as number) : undefined;
      return { kind: 'object', object: { ...object, constant } };
    });
  }
  return { scope, parameters: all.map(resolved) };
}

/** Makes the name stand for a family of types, if it has parameters. `fill` reads the components of each member. */
export function defineFamily(
  outer: Scope,
  named: DerivedType,
  head: ast.StatementOf<'type'>,
  syntax: ast.Construct,
  fill: (scope: Scope, definition: DerivedType) => void,
): boolean {
  const [ancestors, own] = [named.parent && typeFamilies.get(named.parent), parametersIn(head, syntax)];
  if (!ancestors && own.length === 0) return false;
  const members = new Map<string, DerivedType>();
  const withKinds = (kinds: ReadonlyMap<string, number>): DerivedType => {
    const parent = ancestors?.withKinds(kinds) ?? named.parent;
    const { scope, parameters } = bindParameters(outer, parent?.parameters ?? [], own, kinds);
    const key = parameters.map(({ value }) => value).join();
    const known = members.get(key);
    if (known) return known;
    const lengths = parameters.filter(({ isKind }) => !isKind).map(() => undefined);
    const definition = {
      ...extensionOf(parent, named.name),
      parentName: named.parentName,
      parameters,
      lengths: lengths.length > 0 ? lengths : undefined,
    };
    members.set(key, definition);
    try {
      fill(scope, definition);
    } catch (error) {
      members.delete(key);
      throw error;
    }
    return definition;
  };
  typeFamilies.set(named, { parameters: [...(ancestors?.parameters ?? []), ...own], withKinds });
  return true;
}

/** A type that has only what it inherits, so far. */
export function extensionOf(parent: DerivedType | undefined, name: string): DerivedType {
  return {
    name,
    parent,
    components: [...(parent?.components ?? [])],
    bindings: new Map(parent?.bindings),
    finalizers: [],
  };
}

type Extent = Pick<Component, 'type' | 'lower' | 'shape' | 'length' | 'varying'>;

/** A component's bounds and lengths: constants, or else expressions in its owner's length parameters. */
export function extentOfComponent(
  scope: Scope,
  owner: DerivedType,
  declaration: Declaration,
  declared: DeclaredType,
  isHeld: boolean,
): Extent {
  const { type } = declared;
  const bounds = isHeld ? [] : (declaration.bounds ?? []);
  const mentioned = namesIn([bounds, declared.length, declared.lengths]);
  checkLengths(declared, isHeld, false);
  if (lengthParametersOf(owner).some(({ name }) => mentioned.includes(name))) {
    const { result: varying, pure } = scope.code.aside(() => ({
      bounds: lowerBounds(scope, bounds),
      length: lowerLength(scope, declared),
      lengths: lowerLengths(scope, declared),
    }));
    if (!pure) reject(declaration, "a component's bounds and lengths cannot use the program's functions", '7.5.4.1');
    return { type, lower: varying.bounds.map(() => 1), shape: varying.bounds.map(() => 0), varying };
  }
  const lengths = declared.lengths?.map((length) =>
    typeof length === 'number' ? length : isOpenRange(length) ? undefined : constantInteger(scope, valueOf(length)),
  );
  return {
    type:
      isHeld && lengths
        ? withLengths(definitionOf(type) as DerivedType, lengths)
        : fixedType(scope, declared, declaration),
    ...constantBounds(scope, bounds),
    length: constantLength(scope, declared),
  };
}
