// Reads a specification part into its scope, without yet evaluating anything.
import type { Placed } from '../diagnostics.js';
import { reject, unsupported } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { nameIn, plainName, referenceTo, valueOf } from './arguments.js';
import { defineType } from './derived-types.js';
import { lowerVariable } from './designators.js';
import { meaningOf } from './entities.js';
import { collectContained, collectGeneric, collectInterface } from './interfaces.js';
import { useModule } from './modules.js';
import type { Declaration, Scope } from './scope.js';
import { collectCommon, collectEquivalence } from './shared-storage.js';
import { collectStatementFunction, isStatementFunction } from './statement-functions.js';

const ATTRIBUTES = new Set(
  `allocatable asynchronous bind codimension contiguous dimension external intent intrinsic optional parameter pointer
   private protected public save target value volatile`.split(/\s+/),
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
    if (attribute.name === 'rank') unsupported(attribute, 'the RANK attribute');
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

function collectEntities(scope: Scope, statement: ast.StatementOf<'declaration'>): void {
  const { type, attributes, entities } = statement;
  const alone = type ? undefined : attributes[0].name;
  for (const { name } of entities) noteAccess(scope, name, attributes);
  if (alone === 'public' || alone === 'private') {
    if (entities.length === 0) scope.defaultAccess = alone;
    return;
  }
  if (alone === 'import') return;
  if (alone === 'save' && entities.length === 0) scope.savesAll = true;
  for (const entity of entities) {
    if (alone === 'intrinsic' && scope.entries.has(entity.name) && !scope.declarations.has(entity.name)) continue;
    const isOuter = (alone === 'volatile' || alone === 'asynchronous') && !scope.declarations.has(entity.name);
    if (isOuter && scope.find(entity.name, entity)) {
      if (alone === 'volatile') scope.world.volatileElsewhere.add(entity.name);
      continue;
    }
    scope.attempt(() => describeEntity(declarationOf(scope, entity.name, entity), statement, entity));
    if (entity.data) collectData(scope, [{ objects: [referenceTo(entity.name, entity)], values: entity.data }]);
  }
}

function collectCodimension(scope: Scope, { entities, span }: ast.StatementOf<'codimension'>): void {
  collectEntities(scope, {
    kind: 'declaration',
    attributes: [{ name: 'codimension', arguments: [], span }],
    entities,
    span,
  });
}

function collectImplicit(scope: Scope, { rules, none }: ast.StatementOf<'implicit'>): void {
  const implicit = (scope.implicit ??= new Map());
  const cover = (from: string, to: string, type?: ast.TypeSpec): void => {
    for (let code = from.charCodeAt(0); code <= to.charCodeAt(0); code++) implicit.set(String.fromCharCode(code), type);
  };
  if (rules.length === 0 && (none.length === 0 || none.map(nameIn).includes('type'))) cover('a', 'z');
  for (const { type, letters } of rules) {
    for (const range of letters.map(valueOf)) {
      const [from, to] = (range.kind === 'binary' ? [range.left, range.right] : [range, range]).map(plainName);
      if (from?.length !== 1 || to?.length !== 1) reject(range, 'a letter or a range of letters is needed here', '8.7');
      cover(from, to, type);
    }
  }
}

function baseNames(object: ast.Expression): ast.Reference[] {
  if (object.kind === 'implied-do') return object.items.flatMap(baseNames);
  return object.kind === 'reference' ? [object] : reject(object, 'DATA needs a variable here', '8.6.7');
}

function collectData(scope: Scope, sets: readonly ast.DataSet[]): void {
  scope.dataSets.push(...sets);
  for (const base of sets.flatMap(({ objects }) => objects.flatMap(baseNames))) {
    declarationOf(scope, base.name, base).attributes.set('save', []);
  }
}

/** Each is a named constant, by default one more than the one before (7.6). */
function collectEnumerators(scope: Scope, { sections: [{ head, body }] }: ast.Construct): void {
  const { span } = head;
  const literal = (text: string): ast.Literal => ({ kind: 'literal', type: 'integer', text, span });
  const type = { keyword: 'integer', arguments: [], span };
  const attributes = [{ name: 'parameter', arguments: [], span }];
  let next: ast.Expression = literal('0');
  for (const node of body) {
    if (node.kind !== 'declaration' || node.attributes[0]?.name !== 'enumerator')
      reject(head, 'an ENUM can hold only ENUMERATOR statements', '7.6');
    for (const entity of node.entities) {
      collectEntities(scope, { ...node, type, attributes, entities: [{ ...entity, initial: entity.initial ?? next }] });
      next = { kind: 'binary', operator: '+', left: referenceTo(entity.name, entity), right: literal('1'), span };
    }
  }
}

function collectNamelist(scope: Scope, statement: ast.Statement & { kind: 'common' | 'namelist' }): void {
  for (const { name, members } of statement.groups) {
    const known = scope.namelists.get(name);
    const all = [...(known ?? []), ...members];
    if (name === '' || (!known && scope.entries.has(name)))
      reject(statement, 'a namelist group needs a name of its own', '8.9');
    scope.namelists.set(name, all);
    scope.defineLazily(name, () => ({
      kind: 'namelist',
      objects: all.map((member) => ({
        name: member.name,
        value: lowerVariable(scope, referenceTo(member.name, member)),
      })),
    }));
  }
}

function collect(scope: Scope, node: ast.Node, body: readonly ast.Node[]): void {
  if (node.kind === 'declaration') collectEntities(scope, node);
  else if (node.kind === 'codimension') collectCodimension(scope, node);
  else if (node.kind === 'implicit') collectImplicit(scope, node);
  else if (node.kind === 'use') useModule(scope, node, body);
  else if (node.kind === 'data') collectData(scope, node.sets);
  else if (node.kind === 'common') collectCommon(scope, node);
  else if (node.kind === 'equivalence') collectEquivalence(scope, node);
  else if (node.kind === 'namelist') collectNamelist(scope, node);
  else if (node.kind === 'binding') collectGeneric(scope, node);
  else if (node.kind === 'assignment') collectStatementFunction(scope, node);
  else if (node.kind === 'construct') {
    const { head } = node.sections[0];
    if (node.keyword === 'enum') return collectEnumerators(scope, node);
    if (head.kind !== 'type') return collectInterface(scope, node);
    noteAccess(scope, head.name, head.attributes);
    defineType(scope, head, node);
  }
}

const SPECIFICATIONS: readonly ast.Statement['kind'][] = [
  'declaration',
  'codimension',
  'implicit',
  'use',
  'data',
  'format',
  'common',
  'equivalence',
  'namelist',
  'binding',
];

function isSpecification(scope: Scope, node: ast.Node): boolean {
  if (node.kind === 'construct') return ['type', 'interface', 'enum'].includes(node.keyword);
  if (node.kind === 'assignment') return isStatementFunction(scope, node);
  return SPECIFICATIONS.includes(node.kind);
}

/** Gives the executable part. */
export function collectDeclarations(
  scope: Scope,
  body: readonly ast.Node[],
  contained: readonly ast.Node[] = [],
): ast.Node[] {
  const executable: ast.Node[] = [];
  for (const node of body) {
    const isInPlace = executable.length === 0 || node.kind === 'data';
    if (isInPlace && isSpecification(scope, node)) scope.attempt(() => collect(scope, node, body));
    else executable.push(node);
  }
  for (const node of contained) scope.attempt(() => collectContained(scope, node));
  return executable;
}
