// Reads a specification part into its scope, without yet evaluating anything.
import { reject } from '../../problems.js';
import { headOf } from '../../syntax/nesting.js';
import { checkOuterVolatile } from '../constraints/volatility.js';
import { lowerVariable } from '../expressions/designators.js';
import type { Assignment } from '../expressions/statement-functions.js';
import type { Scope } from '../names/scope.js';
import { nameIn, plainName, referenceTo, valueOf } from '../reading/arguments.js';
import { declarationOf, describeEntity, noteAccess } from './attributes.js';
import { defineType } from './derived-types.js';
import { defineEnumeration } from './enumerations.js';
import { collectContained, collectGeneric, collectInterface } from './interfaces.js';
import { useModule } from './modules.js';
import { collectCommon, collectEquivalence } from './shared-storage.js';
import type * as ast from '../../syntax/ast.js';

/** One reads as an assignment to an element of something that is no array, before any executable statement. */
function isStatementFunction(scope: Scope, statement: Assignment, contained: readonly ast.Node[]): boolean {
  const { name, parts } = statement.target;
  const [list] = parts;
  if (statement.pointer || parts.length !== 1 || list.kind !== 'parentheses' || scope.isIncomplete) return false;
  if (!list.arguments.every(({ value, range, keyword }) => !range && !keyword && plainName(value))) return false;
  if (contained.map(headOf).some((head) => head.kind === 'procedure' && head.name === name)) return false;
  const own = scope.declarations.get(name);
  if (own) return !own.bounds && !own.role && !own.interfaceBody && own.attributes.size === 0;
  for (let outer: Scope | undefined = scope; outer; outer = outer.parent)
    if (outer.entries.has(name) || outer.absentSourceOf(name)) return false;
  return true;
}

function collectStatementFunction(scope: Scope, statement: Assignment): void {
  declarationOf(scope, statement.target.name, statement).statementFunction = statement;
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
    const outer = isOuter && scope.find(entity.name, entity);
    if (outer) {
      if (alone === 'volatile') checkOuterVolatile(outer, entity);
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
    if (node.keyword === 'enum' || (head.kind === 'type' && head.isEnumeration))
      return collectEntities(scope, defineEnumeration(scope, node));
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

function isSpecification(scope: Scope, node: ast.Node, contained: readonly ast.Node[]): boolean {
  if (node.kind === 'construct') return ['type', 'interface', 'enum'].includes(node.keyword);
  if (node.kind === 'assignment') return isStatementFunction(scope, node, contained);
  if (node.kind === 'entry') return scope === scope.unit.scope && scope.unit.entries.length > 0;
  return SPECIFICATIONS.includes(node.kind);
}

/** DATA may stand among executable statements. That of a BLOCK belongs to the BLOCK. */
function dataIn(node: ast.Node): ast.StatementOf<'data'>[] {
  if (node.kind !== 'construct') return node.kind === 'data' ? [node] : [];
  return node.keyword === 'block' ? [] : node.sections.flatMap(({ body }) => body.flatMap(dataIn));
}

/** Gives the executable part. */
export function collectDeclarations(
  scope: Scope,
  body: readonly ast.Node[],
  contained: readonly ast.Node[] = [],
): ast.Node[] {
  const executable: ast.Node[] = [];
  for (const node of body) {
    if (executable.length === 0 && isSpecification(scope, node, contained))
      scope.attempt(() => collect(scope, node, body));
    else executable.push(node);
  }
  for (const { sets } of executable.flatMap(dataIn)) scope.attempt(() => collectData(scope, sets));
  for (const node of contained) scope.attempt(() => collectContained(scope, node));
  return executable;
}
