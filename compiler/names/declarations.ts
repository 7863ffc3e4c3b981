// Reads the declarations of a program unit, subprogram or BLOCK into its scope.
import type * as ast from '../../reference/syntax/ast.js';
import { ancestryOf, argumentsOf, constructsIn, headOf, nameIn, nameOfUnit } from '../source/tree.js';
import { Scope, type DerivedType, type Entity, type Modules } from './scope.js';
import { typeOf } from './types.js';

type Declaration = ast.StatementOf<'declaration' | 'codimension'>;

const newEntity = (scope: Scope, name: string, owner?: DerivedType): Entity => ({
  name,
  scope,
  owner,
  attributes: new Set(),
  rank: 0,
});

function declare(scope: Scope, name: string): Entity {
  const known = scope.names.get(name);
  if (known?.kind === 'object') return known.entity;
  const entity = newEntity(scope, name);
  scope.names.set(name, { kind: 'object', entity });
  return entity;
}

function describe(entity: Entity, statement: Declaration, given: ast.Entity): void {
  const { type, attributes = [] } = statement.kind === 'declaration' ? statement : {};
  for (const { name, arguments: list, cobounds } of attributes) {
    entity.attributes.add(name === 'intent' ? (nameIn(list[0]?.value) ?? name) : name);
    if (name === 'dimension' && list.length > 0) entity.bounds = list;
    entity.cobounds = cobounds ?? entity.cobounds;
  }
  if (type?.keyword === 'procedure') entity.attributes.add('external');
  if (given.initial || given.data) entity.attributes.add('initial');
  entity.spec = type ?? entity.spec;
  entity.length = given.length ?? entity.length;
  entity.cobounds = given.cobounds ?? entity.cobounds;
  entity.bounds = given.bounds ?? entity.bounds;
  entity.rank = entity.bounds?.[0]?.value?.kind === 'assumed-rank' ? undefined : (entity.bounds?.length ?? 0);
}

function noteAccess(scope: Scope, name: string, attributes: readonly ast.Attribute[]): void {
  const access = attributes.find((attribute) => attribute.name === 'public' || attribute.name === 'private');
  if (access) scope.access.set(name, access.name);
}

function collectEntities(scope: Scope, statement: Declaration): void {
  const { type, attributes = [] } = statement.kind === 'declaration' ? statement : {};
  const { entities } = statement;
  const alone = type ? undefined : attributes[0]?.name;
  if (entities.length === 0 && alone === 'save') scope.savesAll = true;
  if (entities.length === 0 && alone === 'private') scope.defaultAccess = alone;
  for (const given of entities) {
    noteAccess(scope, given.name, attributes);
    const mayBeOuter = alone === 'volatile' || alone === 'asynchronous';
    if (['public', 'private', 'import'].includes(alone ?? '') || (mayBeOuter && scope.lookUp(given.name))) continue;
    describe(declare(scope, given.name), statement, given);
  }
}

function collectImplicit(scope: Scope, { rules, none }: ast.StatementOf<'implicit'>): void {
  scope.hasImplicitNone ||=
    rules.length === 0 && (none.length === 0 || none.some(({ value }) => nameIn(value) === 'type'));
  for (const { type, letters } of rules) {
    for (const { value } of letters) {
      const [from = 'z', to = 'a'] = (value?.kind === 'binary' ? [value.left, value.right] : [value, value]).map(
        nameIn,
      );
      for (let code = from.charCodeAt(0); code <= to.charCodeAt(0); code++)
        scope.implicit.set(String.fromCharCode(code), type);
    }
  }
}

function collectType(scope: Scope, { name, attributes }: ast.StatementOf<'type'>, { sections }: ast.Construct): void {
  const components = new Map<string, Entity>();
  const parentName = nameIn(attributes.find((attribute) => attribute.name === 'extends')?.arguments[0]?.value);
  const type: DerivedType = { name, scope, parentName, components, hasBindings: sections.length > 1 };
  for (const node of sections[0].body) {
    if (node.kind !== 'declaration' || node.type?.keyword === 'procedure') continue;
    for (const given of node.entities) {
      const component = newEntity(scope, given.name, type);
      describe(component, node, given);
      components.set(given.name, component);
    }
  }
  noteAccess(scope, name, attributes);
  scope.names.set(name, { kind: 'type', type });
}

function collectProcedure(scope: Scope, name: string, construct?: ast.Construct): void {
  const known = scope.names.get(name);
  // The body of a separate module procedure must not hide its interface.
  if (name && known?.kind !== 'type' && construct?.keyword !== 'procedure' && (construct || !known))
    scope.names.set(name, { kind: 'procedure', host: scope, construct });
}

function collect(scope: Scope, node: ast.Node): void {
  if (node.kind === 'declaration' || node.kind === 'codimension') collectEntities(scope, node);
  else if (node.kind === 'use') scope.uses.push(node);
  else if (node.kind === 'implicit') collectImplicit(scope, node);
  else if (node.kind === 'entry') declareDummies(scope, node.dummies);
  else if (node.kind === 'binding') collectProcedure(scope, node.items[0].local);
  else if (node.kind === 'namelist') for (const { name } of node.groups) scope.names.set(name, { kind: 'namelist' });
  else if (node.kind === 'common') {
    for (const entities of node.groups.map(({ members }) => members))
      collectEntities(scope, { kind: 'codimension', entities, span: node.span });
  } else if (node.kind === 'construct') {
    const [{ head, body }] = node.sections;
    if (head.kind === 'type') collectType(scope, head, node);
    if (node.keyword === 'enum') body.forEach((inner) => collect(scope, inner));
    if (node.keyword !== 'interface') return;
    collectProcedure(scope, nameOfUnit(node));
    for (const inner of constructsIn(body)) collectProcedure(scope, nameOfUnit(inner), inner);
  }
}

function declareDummies(scope: Scope, dummies: readonly ast.Argument[]): void {
  for (const name of dummies.flatMap(({ value }) => nameIn(value) ?? [])) declare(scope, name).role = 'dummy';
}

function declareHeader(scope: Scope, { keyword, name, dummies, suffixes, type }: ast.StatementOf<'procedure'>): void {
  declareDummies(scope, dummies);
  if (keyword !== 'function') return;
  const result = suffixes.find((suffix) => suffix.name === 'result');
  Object.assign(declare(scope, (result && nameIn(argumentsOf(result)?.[0]?.value)) ?? name), {
    role: 'result',
    spec: type,
  });
}

/** The interface of the separate module procedure whose body begins with MODULE PROCEDURE. */
export function interfaceOf({ construct, parent }: Scope): Scope | undefined {
  const declared = construct.keyword === 'procedure' ? parent?.lookUp(nameOfUnit(construct)) : undefined;
  return declared?.kind === 'procedure' && declared.construct && declared.host
    ? innerScope(declared.host, declared.construct, true)
    : undefined;
}

function filled(scope: Scope): Scope {
  const [{ head, body }, contained] = scope.construct.sections;
  if (head.kind === 'procedure') declareHeader(scope, head);
  for (const entity of interfaceOf(scope)?.entities ?? []) {
    if (entity.role)
      scope.names.set(entity.name, { kind: 'object', entity: { ...entity, scope, type: typeOf(entity) } });
  }
  for (const node of body) collect(scope, node);
  for (const inner of constructsIn(contained?.body)) collectProcedure(scope, nameOfUnit(inner), inner);
  return scope;
}

export function unitScope(modules: Modules, unit: ast.Construct): Scope {
  const ancestry = ancestryOf(unit).join(':');
  return filled(new Scope(modules, unit, ancestry ? modules.scopeOf(ancestry) : undefined));
}

export const innerScope = (host: Scope, construct: ast.Construct, isInterfaceBody = false): Scope =>
  filled(new Scope(host.modules, construct, host, isInterfaceBody));

/** Whether the statements of this scope may call only pure procedures. */
export function isPure(scope: Scope): boolean {
  return scope.chain.some((each) => {
    const head = headOf((interfaceOf(each) ?? each).construct);
    const prefixes = head.kind === 'procedure' ? head.prefixes : [];
    return !prefixes.includes('impure') && prefixes.some((prefix) => ['pure', 'elemental', 'simple'].includes(prefix));
  });
}
