// Reads a specification part into its scope, without yet evaluating anything.
import { reject, unsupported, type Placed } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { plainName, valueOf } from './arguments.js';
import { defineType } from './derived-types.js';
import { meaningOf } from './entities.js';
import { addGeneric, useModule } from './modules.js';
import type { Declaration, ProcedureMeaning, Scope } from './scope.js';
import { Unit } from './units.js';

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
    if (!ATTRIBUTES.has(attribute.name))
      reject(attribute, `${attribute.name.toUpperCase()} is not an attribute`, '8.2');
    declaration.attributes.set(attribute.name, attribute.arguments);
    if (attribute.arguments.length === 0) continue;
    if (attribute.name === 'dimension') declaration.bounds = attribute.arguments;
    if (attribute.name === 'codimension') declaration.cobounds = attribute.arguments;
  }
  declaration.bounds = entity.bounds ?? declaration.bounds;
  declaration.cobounds = entity.cobounds ?? declaration.cobounds;
  declaration.length ??= entity.length;
  declaration.initial ??= entity.initial;
}

function noteAccess(scope: Scope, name: string, attributes: readonly ast.Attribute[]): void {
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
    const isOuter = (alone === 'volatile' || alone === 'asynchronous') && !scope.declarations.has(entity.name);
    if (isOuter && scope.find(entity.name, entity)) continue;
    scope.attempt(() => describeEntity(declarationOf(scope, entity.name, entity), statement, entity));
  }
}

function collectImplicit(scope: Scope, { rules }: ast.StatementOf<'implicit'>): void {
  const implicit = (scope.implicit ??= new Map());
  const cover = (from: string, to: string, type?: ast.TypeSpec): void => {
    for (let code = from.charCodeAt(0); code <= to.charCodeAt(0); code++) implicit.set(String.fromCharCode(code), type);
  };
  if (rules.length === 0) cover('a', 'z');
  for (const { type, letters } of rules) {
    for (const range of letters.map(valueOf)) {
      const [from, to] = (range.kind === 'binary' ? [range.left, range.right] : [range, range]).map(plainName);
      if (from?.length !== 1 || to?.length !== 1) reject(range, 'a letter or a range of letters is needed here', '8.7');
      cover(from, to, type);
    }
  }
}

function specificNamed(scope: Scope, name: string, place: Placed): () => ProcedureMeaning {
  return () => {
    const meaning = scope.find(name, place);
    const own = meaning?.kind === 'generic' ? scope.entries.get(specificKey(name))?.(place) : meaning;
    return own?.kind === 'procedure'
      ? own
      : reject(place, `${name} is not a procedure with an explicit interface`, '15.4.3.2');
  };
}

/** A specific procedure may share its generic's name. */
function specificKey(name: string): string {
  return `specific ${name}`;
}

function collectInterface(scope: Scope, { sections: [{ head, body }] }: ast.Construct): void {
  const generic = head.kind === 'keyword' ? head.name : undefined;
  if (generic && /^(read|write)\(/.test(generic)) unsupported(head, 'defined input and output');
  const specifics: (() => ProcedureMeaning)[] = [];
  for (const node of body) {
    if (node.kind === 'module-procedure') specifics.push(...node.names.map((name) => specificNamed(scope, name, node)));
    else if (node.kind === 'construct') {
      const unit = new Unit(scope.world, node, scope, true);
      specifics.push(() => ({ kind: 'procedure', name: unit.name, unit, external: true }));
      if (unit.name !== generic) declarationOf(scope, unit.name, unit.head).interfaceBody = unit;
    } else if (node.kind === 'declaration' && node.type?.keyword === 'procedure') {
      specifics.push(...node.entities.map((entity) => specificNamed(scope, entity.name, entity)));
    } else reject(node, 'this statement cannot stand in an interface block', '15.4.3.2');
  }
  if (generic) addGeneric(scope, generic, () => ({ kind: 'generic', specifics }));
}

function baseNames(object: ast.Expression): ast.Reference[] {
  if (object.kind === 'implied-do') return object.items.flatMap(baseNames);
  return object.kind === 'reference' ? [object] : reject(object, 'DATA needs a variable here', '8.6.7');
}

export function collectData(scope: Scope, { sets }: ast.StatementOf<'data'>): void {
  scope.dataSets.push(...sets);
  for (const base of sets.flatMap(({ objects }) => objects.flatMap(baseNames))) {
    declarationOf(scope, base.name, base).attributes.set('save', []);
  }
}

function collect(scope: Scope, node: ast.Node): void {
  if (node.kind === 'declaration') collectEntities(scope, node);
  else if (node.kind === 'implicit') collectImplicit(scope, node);
  else if (node.kind === 'use') useModule(scope, node);
  else if (node.kind === 'data') collectData(scope, node);
  else if (node.kind === 'construct') {
    const { head } = node.sections[0];
    if (head.kind !== 'type') return collectInterface(scope, node);
    noteAccess(scope, head.name, head.attributes);
    defineType(scope, head, node);
  }
}

export function isSpecification(node: ast.Node): boolean {
  if (node.kind === 'construct') return node.keyword === 'type' || node.keyword === 'interface';
  return ['declaration', 'implicit', 'use', 'data', 'format'].includes(node.kind);
}

function collectContained(scope: Scope, node: ast.Node): void {
  if (node.kind !== 'construct') reject(node, 'only procedures may follow CONTAINS');
  const unit = new Unit(scope.world, node, scope);
  if (unit.header === undefined) reject(unit.head, 'only procedures may follow CONTAINS');
  const { name } = unit;
  const isGeneric =
    scope.entries.has(name) && !scope.declarations.has(name) && scope.find(name, unit.head)?.kind === 'generic';
  if (scope.entries.has(name) && !isGeneric)
    reject(unit.head, `the name ${name} is already in use in this scope`, '19.3.1');
  scope.entries.set(isGeneric ? specificKey(name) : name, () => ({ kind: 'procedure', name, unit }));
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
    if (isInPlace && isSpecification(node)) scope.attempt(() => collect(scope, node));
    else executable.push(node);
  }
  for (const node of contained) scope.attempt(() => collectContained(scope, node));
  return executable;
}
