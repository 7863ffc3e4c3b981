// Gathers what the statements of a scope say about each name (8.5).
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import type { Declaration, Scope } from '../names/scope.js';
import { meaningOf } from './entities.js';
import type * as ast from '../../syntax/ast.js';

const ATTRIBUTES = new Set(
  `allocatable asynchronous bind codimension contiguous dimension external intent intrinsic optional parameter pointer
   private protected public rank save target value volatile`.split(/\s+/),
);

export function declarationOf(scope: Scope, name: string, place: Placed): Declaration {
  const known = scope.declarations.get(name);
  if (known) return known;
  if (scope.entries.has(name)) reject(place, `the name ${name} is already in use in this scope`, '19.3.1');
  const declaration: Declaration = { name, span: place.span, attributes: new Map() };
  scope.declarations.set(name, declaration);
  scope.defineLazily(name, () => meaningOf(scope, declaration));
  return declaration;
}

const COMPONENT_ATTRIBUTES = ['pass', 'nopass'];

export function describeEntity(
  declaration: Declaration,
  statement: ast.StatementOf<'declaration'>,
  entity: ast.Entity,
): void {
  if (statement.type) {
    if (declaration.type) reject(entity, `${entity.name} is given a type twice`, '8.2');
    Object.assign(declaration, { type: statement.type, span: entity.span });
  }
  for (const attribute of statement.attributes) {
    if (!ATTRIBUTES.has(attribute.name) && !COMPONENT_ATTRIBUTES.includes(attribute.name))
      reject(attribute, `${attribute.name.toUpperCase()} is not an attribute`, '8.2');
    declaration.attributes.set(attribute.name, attribute.arguments);
    declaration.cobounds = attribute.cobounds ?? declaration.cobounds;
    if (attribute.name === 'dimension' && attribute.arguments.length > 0) declaration.bounds = attribute.arguments;
  }
  declaration.bounds = entity.bounds ?? declaration.bounds;
  declaration.cobounds = entity.cobounds ?? declaration.cobounds;
  declaration.length ??= entity.length;
  declaration.initial ??= entity.initial;
}

export function hasAttribute(node: ast.Node, attribute: string): boolean {
  return 'attributes' in node && node.attributes.some(({ name }) => name === attribute);
}

/** `byDefault` says that a PRIVATE statement came before. */
export function isPrivate(node: ast.Node, byDefault: boolean): boolean {
  return hasAttribute(node, 'private') || (byDefault && !hasAttribute(node, 'public'));
}

export function noteAccess(scope: Scope, name: string, attributes: readonly ast.Attribute[]): void {
  const access = attributes.find((each) => each.name === 'public' || each.name === 'private');
  if (access) scope.access.set(name, access.name);
}
