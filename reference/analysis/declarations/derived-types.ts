// Derived-type definitions (7.5).
import { definitionOf, INTEGER, type Component, type DerivedType } from '../../core/types.js';
import { Problem, reject, unlessAbsent, unlessUnsupported, unsupported } from '../../problems.js';
import { integer } from '../building/nodes.js';
import { describeType } from '../building/types.js';
import { boundsByDimension } from '../expressions/dimension-lists.js';
import { declaredType, typeNamed } from '../expressions/type-specs.js';
import { absentComponents } from '../names/absence.js';
import { isAccessible } from '../names/components.js';
import type { Declaration, Meaning, Scope } from '../names/scope.js';
import { nameIn } from '../reading/arguments.js';
import { isDeferred } from './attribute-rules.js';
import { describeEntity, hasAttribute, isPrivate } from './attributes.js';
import { defineBindings, defineProcedureComponent } from './bindings.js';
import { checkCoarrayComponents, checkDimensionCount } from './coarray-rules.js';
import { holderIn } from './entities.js';
import { initialValue } from './initial-values.js';
import { defineFamily, extensionOf, extentOfComponent } from './type-parameters.js';
import type * as ast from '../../syntax/ast.js';

function componentOf(scope: Scope, owner: DerivedType, declaration: Declaration): Component {
  declaration.bounds = boundsByDimension(scope, declaration);
  const { name, bounds, cobounds, initial } = declaration;
  const isProcedure = declaration.type?.keyword === 'procedure';
  const declared = isProcedure ? { type: INTEGER } : declaredType(scope, declaration);
  const { type, polymorphic = false } = declared;
  const holder = isProcedure ? 'procedure-pointer' : holderIn(declaration);
  const refuse = (message: string): never => reject(declaration, `the component ${name} ${message}`, '7.5.4.1');
  if (owner.components.some((other) => other.name === name && isAccessible(scope, other))) refuse('is declared twice');
  if (cobounds && (holder !== 'allocatable' || !cobounds.deferred))
    refuse('is a coarray, so it must be allocatable, with cobounds such as [:]');
  checkDimensionCount(scope, declaration);
  if (holder !== 'value' && !isDeferred(bounds)) refuse('must have deferred bounds, as in (:)');
  if (holder === 'value' && (definitionOf(type) === owner || polymorphic)) refuse('must be allocatable or a pointer');

  const component: Component = {
    name,
    holder,
    polymorphic,
    rank: bounds?.length ?? 0,
    corank: cobounds?.codimensions.length ?? 0,
    ...extentOfComponent(scope, owner, declaration, declared, holder !== 'value'),
  };
  const value =
    initial && initialValue(scope, component.varying ? { ...component, shape: undefined } : component, initial);
  if (value?.kind === 'designator') scope.world.initialTargets.add(value.variable);
  if (isProcedure) defineProcedureComponent(scope, component, declaration);
  return Object.assign(component, { initial: value });
}

function placeholder(name: string, absence: Problem): Component {
  const scalar = { holder: 'value', polymorphic: false, rank: 0, corank: 0, lower: [], shape: [] } as const;
  const component = { name, type: INTEGER, ...scalar, initial: integer(0) };
  absentComponents.set(component, absence);
  return component;
}

function fill(scope: Scope, definition: DerivedType, { sections: [{ head, body }, bound] }: ast.Construct): void {
  const places = new Map<string, Declaration>();
  let hidden = false;
  for (const node of body) {
    if (hasAttribute(node, 'kind') || hasAttribute(node, 'len')) continue;
    if (node.kind !== 'declaration')
      reject(node.kind === 'construct' ? node.end : node, 'a component is needed here', '7.5.4');
    if (node.type === undefined) hidden ||= hasAttribute(node, 'private');
    for (const entity of node.entities) {
      const declaration: Declaration = { name: entity.name, span: entity.span, attributes: new Map() };
      describeEntity(declaration, node, entity);
      if (entity.data) unsupported(entity, 'a value between slashes for a component');
      const outcome = unlessAbsent(() => componentOf(scope, definition, declaration));
      const component = outcome instanceof Problem ? placeholder(entity.name, outcome) : outcome;
      definition.components.push(component);
      places.set(entity.name, declaration);
      if (isPrivate(node, hidden)) scope.world.privateComponents.set(component, scope.unit);
    }
  }
  checkCoarrayComponents(definition, places, head);
  defineBindings(scope, definition, bound?.body ?? []);
}

function isSequence(head: ast.StatementOf<'type'>, { sections: [{ body }] }: ast.Construct): boolean {
  return [head, ...body].some((node) => hasAttribute(node, 'sequence') || hasAttribute(node, 'bind'));
}

/** Definitions with SEQUENCE or BIND that agree are one type (7.5.2.4). */
function firstAlike({ world: { sequenceTypes } }: Scope, definition: DerivedType): DerivedType {
  const parts = definition.components.map(({ name, type, holder, rank, shape, length }) => [
    name,
    describeType(type),
    holder,
    rank,
    shape,
    length,
  ]);
  const description = JSON.stringify([definition.name, parts]);
  if (!sequenceTypes.has(description)) sequenceTypes.set(description, definition);
  return sequenceTypes.get(description) ?? definition;
}

export function defineType(scope: Scope, head: ast.StatementOf<'type'>, syntax: ast.Construct): void {
  // The definition exists before its components do, so that they may point to it.
  const definition = extensionOf(undefined, head.name);
  let meaning: Meaning = { kind: 'type', definition };
  let isBegun = false;
  let failure: Problem | undefined;
  const resolve = (): void => {
    const [base] = head.attributes.find(({ name }) => name === 'extends')?.arguments ?? [];
    if (base && scope.types.findIndex(({ name }) => name === nameIn(base)) >= position)
      reject(base, `${head.name} can extend only a type that is defined before it`, '7.5.2.1');
    const parent = base && typeNamed(scope, nameIn(base), base);
    Object.assign(definition, extensionOf(parent, head.name), { parentName: base && nameIn(base) });
    if (defineFamily(scope, definition, head, syntax, (inner, member) => fill(inner, member, syntax))) return;
    fill(scope, definition, syntax);
    if (isSequence(head, syntax)) meaning = { kind: 'type', definition: firstAlike(scope, definition) };
  };
  const { types, openTypes, awaitedTypes } = scope;
  const position = types.push(head) - 1;
  const complete = (): void => {
    if (isBegun) return;
    isBegun = true;
    openTypes.push(position);
    const outcome = scope.world.reporter.attempt(() => unlessUnsupported(resolve) ?? true) ?? new Problem();
    if (outcome instanceof Problem) failure = outcome;
    openTypes.pop();
    while (openTypes.length === 0 && awaitedTypes.length > 0) awaitedTypes.shift()?.();
  };
  const mayWait =
    !isSequence(head, syntax) &&
    !syntax.sections[0].body.some((node) => hasAttribute(node, 'kind') || hasAttribute(node, 'len'));
  scope.entries.add(head.name, () => {
    // A type that is named ahead of its definition may extend, or hold, one that is not yet complete.
    const isAhead = openTypes.length > 0 && position > openTypes[openTypes.length - 1];
    if (isAhead && mayWait) awaitedTypes.push(complete);
    else complete();
    if (failure) throw failure;
    return meaning;
  });
}
