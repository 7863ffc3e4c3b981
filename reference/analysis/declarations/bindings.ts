// Type-bound procedures (7.5.5), final subroutines (7.5.6) and procedure components.
import type { Procedure } from '../../core/program.js';
import type { Component, DerivedType } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { headOf } from '../../syntax/nesting.js';
import type { Declaration, Scope } from '../names/scope.js';
import type { Unit } from '../names/units.js';
import { bindingsByType, procedureComponents, type Specific } from '../procedures/bindings.js';
import { procedureNamed, referenceOf } from '../procedures/calls.js';
import { nameIn } from '../reading/arguments.js';
import { hasAttribute, isPrivate } from './attributes.js';
import { checkProcedureDeclaration } from './coarray-rules.js';
import { characteristicsOf } from './entities.js';

function definitionNamed(scope: Scope, name: string, place: Placed): Procedure {
  const reference = referenceOf(scope, procedureNamed(scope, name, place), place);
  return reference.kind === 'direct'
    ? reference.procedure
    : reject(place, `${name} cannot be bound to a type`, '7.5.5');
}

function specificOf(unit: Unit, attributes: readonly ast.Attribute[], place: Placed): Specific {
  if (attributes.some(({ name }) => name === 'nopass')) return { unit, passed: undefined };
  const [named] = attributes.find(({ name }) => name === 'pass')?.arguments ?? [];
  const passed = (unit.header?.dummies ?? []).findIndex((dummy) => !named || nameIn(dummy) === nameIn(named));
  return passed < 0
    ? reject(place, `${unit.name} has no dummy argument for the passed object`, '7.5.4.5')
    : { unit, passed };
}

/** Also gives a type without a CONTAINS part what it inherits. */
export function defineBindings(scope: Scope, definition: DerivedType, body: readonly ast.Node[]): void {
  const inherited = definition.parent && bindingsByType.get(definition.parent);
  const [specifics, generics] = [new Map(inherited?.specifics), new Map(inherited?.generics)];
  const owners = new Map(inherited?.owners);
  bindingsByType.set(definition, { specifics, generics, owners });
  let hidden = false;
  for (const node of body) {
    if (node.kind === 'construct') reject(node.end, 'a binding is needed here', '7.5.5');
    const restrict = (name: string): void => {
      // An overriding binding is at least as accessible as the one that it overrides.
      const isPublic = !owners.has(name) && (inherited?.specifics.has(name) || inherited?.generics.has(name));
      if (isPrivate(node, hidden) && !isPublic) owners.set(name, scope.unit);
      else owners.delete(name);
    };
    // A binding that is private to another module is not overridden (7.5.7.3), unless it is deferred and so must be.
    const keyFor = (name: string): string => {
      const [earlier, owner] = [specifics.get(name), owners.get(name)];
      const key = earlier?.key ?? name;
      if (!earlier || !owner || scope.isInside(owner) || !definition.bindings.has(key)) return key;
      const message = `${name} does not override the binding that is private to ${owner.name}, though it does in gfortran`;
      scope.world.reporter.warn(node, message, '7.5.7.3');
      const hiddenName = `${name} of ${owner.name}`;
      specifics.set(hiddenName, { ...earlier, key });
      for (const [generic, names] of generics)
        generics.set(
          generic,
          names.map((each) => (each === name ? hiddenName : each)),
        );
      return `${name} of ${definition.name}`;
    };
    const bind = (name: string, target: string, attributes: readonly ast.Attribute[]): void => {
      const key = keyFor(name);
      specifics.set(name, { ...specificOf(procedureNamed(scope, target, node).unit, attributes, node), key });
      restrict(name);
      definition.bindings.set(key, definitionNamed(scope, target, node));
    };
    if (node.kind === 'module-procedure') {
      for (const name of node.names) bind(name, name, []);
    } else if (node.kind === 'declaration' && node.type?.keyword === 'procedure') {
      const { unit } = procedureNamed(scope, nameIn(node.type.arguments[0] ?? node), node);
      for (const { name } of node.entities) {
        specifics.set(name, specificOf(unit, node.attributes, node));
        restrict(name);
      }
    } else if (node.kind !== 'binding') {
      if (node.kind !== 'declaration' || node.type) reject(node, 'a binding is needed here', '7.5.5');
      hidden ||= hasAttribute(node, 'private');
    } else if (node.keyword === 'generic') {
      const [{ local }] = node.items;
      restrict(local);
      generics.set(local, [...(generics.get(local) ?? []), ...node.items.map(({ remote }) => remote)]);
    } else if (node.keyword === 'final') {
      definition.finalizers.push(...node.items.map(({ local }) => definitionNamed(scope, local, node)));
    } else {
      for (const { local, remote } of node.items) bind(local, remote, node.attributes);
    }
  }
  for (const name of [...generics.values()].flat()) {
    if (!specifics.has(name))
      reject(headOf(body[0]), `${name} is in a generic binding, but is not bound itself`, '7.5.5');
  }
  definition.assignments = generics.get('assignment(=)')?.map((name) => specifics.get(name)?.key ?? name);
}

export function defineProcedureComponent(scope: Scope, component: Component, declaration: Declaration): void {
  const { unit, type } = characteristicsOf(scope, declaration);
  checkProcedureDeclaration(declaration, type);
  const attributes = [...declaration.attributes].map(([name, list]) => ({
    name,
    arguments: list,
    span: declaration.span,
  }));
  if (!unit && !declaration.attributes.has('nopass'))
    reject(declaration, `${component.name} has no interface, so it needs NOPASS`, '7.5.4.5');
  procedureComponents.set(component, unit ? specificOf(unit, attributes, declaration) : { type });
}
