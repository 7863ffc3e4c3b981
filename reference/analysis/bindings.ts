// Type-bound procedures (7.5.5) and final subroutines (7.5.6).
import { entityOf, type Designator, type Expression } from '../core/expressions.js';
import type { Procedure } from '../core/program.js';
import { definitionOf, type Component, type DerivedType, type Type } from '../core/types.js';
import type { Placed } from '../diagnostics.js';
import { reject } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { nameIn } from './arguments.js';
import { referenceOf } from './calls.js';
import { hasAttribute, isPrivate } from './declarations.js';
import { selectComponent } from './designators.js';
import { characteristicsOf } from './entities.js';
import { firstFitting } from './generics.js';
import { procedureNamed } from './interfaces.js';
import type { Actual, Declaration, ProcedureMeaning, Scope } from './scope.js';
import { headOf } from '../syntax/nesting.js';
import { variableOf, type Unit } from './units.js';

interface Specific {
  /** The procedure, or the interface of a deferred binding. */
  readonly unit: Unit;
  /** The position of the passed-object dummy argument; undefined with NOPASS. */
  readonly passed: number | undefined;
}

interface Bindings {
  readonly specifics: Map<string, Specific>;
  readonly generics: Map<string, readonly string[]>;
  /** The module of each private binding. */
  readonly owners: Map<string, Unit>;
}

const bindingsByType = new WeakMap<DerivedType, Bindings>();

function bindingsOf(type: Type): Bindings | undefined {
  return type.base === 'derived' ? bindingsByType.get(type.definition) : undefined;
}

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
    const bind = (name: string, target: string, attributes: readonly ast.Attribute[]): void => {
      specifics.set(name, specificOf(procedureNamed(scope, target, node).unit, attributes, node));
      restrict(name);
      definition.bindings.set(name, definitionNamed(scope, target, node));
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
  definition.assignments = generics.get('assignment(=)');
}

type ProcedureComponent = Partial<Specific> & { readonly type?: Type };
const procedureComponents = new WeakMap<object, ProcedureComponent>();

export function defineProcedureComponent(scope: Scope, component: Component, declaration: Declaration): void {
  const { unit, type } = characteristicsOf(scope, declaration);
  const attributes = [...declaration.attributes].map(([name, list]) => ({
    name,
    arguments: list,
    span: declaration.span,
  }));
  if (!unit && !declaration.attributes.has('nopass'))
    reject(declaration, `${component.name} has no interface, so it needs NOPASS`, '7.5.4.5');
  procedureComponents.set(component, unit ? specificOf(unit, attributes, declaration) : { type });
}

export function procedureComponent(type: Type, name: string): ProcedureComponent | undefined {
  const component = definitionOf(type)?.components.find((each) => each.name === name);
  return component && procedureComponents.get(component);
}

/** The procedure that an expression stands for, if it is a procedure pointer component or result. */
export function componentProcedure(pointer: Expression): ProcedureMeaning | undefined {
  const entity = entityOf(pointer);
  if (pointer.kind !== 'designator' || entity?.holder !== 'procedure-pointer') return undefined;
  const { unit, type } = procedureComponents.get(entity) ?? {};
  return { kind: 'procedure', name: entity.name, unit, type, reference: { kind: 'indirect', pointer } };
}

export function isBinding(type: Type, name: string): boolean {
  const bindings = bindingsOf(type);
  return bindings !== undefined && (bindings.specifics.has(name) || bindings.generics.has(name));
}

function dispatched(scope: Scope, object: Expression, name: string, { unit }: Specific): ProcedureMeaning {
  const variable = (object.kind === 'designator' ? object : scope.code.remember(object)) as Designator;
  const procedure = definitionOf(object.type)?.bindings.get(name);
  const isDirect = variable.kind !== 'designator' && procedure !== undefined;
  return {
    kind: 'procedure',
    name,
    unit,
    reference: isDirect ? { kind: 'direct', procedure } : { kind: 'binding', object: variable, name },
  };
}

function withPassedObject(object: Actual, actuals: readonly Actual[], { unit, passed }: Specific): readonly Actual[] {
  if (passed === undefined) return actuals;
  if (passed <= actuals.filter(({ keyword }) => !keyword).length) return actuals.toSpliced(passed, 0, object);
  return [...actuals, { ...object, keyword: unit.signature(object).dummies.map(variableOf)[passed].name }];
}

function choose(
  bindings: Bindings,
  generic: string,
  argumentsFor: (specific: Specific) => readonly Actual[] | undefined,
  place: Placed,
): [string, Specific] | undefined {
  const candidates = (bindings.generics.get(generic) ?? []).map((name) => ({
    ...(bindings.specifics.get(name) as Specific),
    name,
  }));
  const chosen = firstFitting(candidates, argumentsFor, place);
  return chosen && [chosen.name, chosen];
}

/** The procedure that `object%name(actuals)` refers to, and all its arguments. */
export function resolveBinding(
  scope: Scope,
  object: Designator,
  name: string,
  actuals: readonly Actual[],
  place: Placed,
): [ProcedureMeaning, readonly Actual[]] {
  const bindings = bindingsOf(object.type);
  const owner = bindings?.owners.get(name);
  if (owner && !scope.isInside(owner))
    reject(place, `the binding ${name} is private to the module ${owner.name}`, '7.5.5');
  const argumentsFor = (specific: Specific): readonly Actual[] =>
    withPassedObject({ value: object, span: place.span }, actuals, specific);
  const component = procedureComponent(object.type, name);
  if (component) {
    const { unit, passed } = component;
    const procedure = componentProcedure(selectComponent(scope, object, name, place)) as ProcedureMeaning;
    return [procedure, unit ? argumentsFor({ unit, passed }) : actuals];
  }
  const own = bindings?.specifics.get(name);
  const [chosen, specific] =
    (own ? ([name, own] as const) : bindings && choose(bindings, name, argumentsFor, place)) ??
    reject(place, `no procedure that is bound to ${name} takes these arguments`, '15.5.6');
  return [dispatched(scope, object, chosen, specific), argumentsFor(specific)];
}

/** A defined operation or assignment that is bound to the type of an operand. */
export function boundOperation(
  scope: Scope,
  generic: string,
  operands: readonly Actual[],
  place: Placed,
): ProcedureMeaning | undefined {
  for (const [position, { value }] of operands.entries()) {
    const bindings = bindingsOf(value.type);
    const chosen =
      bindings && choose(bindings, generic, ({ passed }) => (passed === position ? operands : undefined), place);
    if (chosen) return dispatched(scope, value, ...chosen);
  }
  return undefined;
}
