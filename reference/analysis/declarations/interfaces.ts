// Interface blocks (15.4.3), and the procedures that follow CONTAINS.
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import { headOf } from '../../syntax/nesting.js';
import type { ProcedureMeaning, Scope } from '../names/scope.js';
import { Unit } from '../names/units.js';
import { procedureNamed } from '../procedures/calls.js';
import { declarationOf, noteAccess } from './attributes.js';
import type * as ast from '../../syntax/ast.js';

function specificNamed(scope: Scope, name: string, place: Placed): () => ProcedureMeaning {
  return () => {
    const meaning = scope.find(name, place);
    const own =
      meaning?.kind === 'generic' ? (scope.entries.get(specificKey(name))?.(place) ?? meaning.specific) : meaning;
    if (own === undefined) scope.suspectAbsence(name, place);
    return own?.kind === 'procedure'
      ? own
      : reject(place, `${name} is not a procedure with an explicit interface`, '15.4.3.2');
  };
}

/** A specific procedure may share its generic's name. */
function specificKey(name: string): string {
  return `specific ${name}`;
}

export function collectInterface(scope: Scope, { sections: [{ head, body }] }: ast.Construct): void {
  const generic = head.kind === 'keyword' ? head.name : undefined;
  const specifics: (() => ProcedureMeaning)[] = [];
  for (const node of body) {
    if (node.kind === 'module-procedure') specifics.push(...node.names.map((name) => specificNamed(scope, name, node)));
    else if (node.kind === 'construct') {
      const unit = new Unit(scope.world, node, scope, true);
      if (unit.header === undefined) reject(unit.head, 'this cannot stand in an interface block', '15.4.3.2');
      specifics.push(() => ({ kind: 'procedure', name: unit.name, unit, external: true }));
      if (unit.name !== generic) declarationOf(scope, unit.name, unit.head).interfaceBody = unit;
    } else if (node.kind === 'declaration' && node.type?.keyword === 'procedure') {
      specifics.push(...node.entities.map((entity) => specificNamed(scope, entity.name, entity)));
    } else reject(node, 'this statement cannot stand in an interface block', '15.4.3.2');
  }
  if (generic) scope.entries.add(generic, () => ({ kind: 'generic', specifics }));
}

export function collectGeneric(scope: Scope, statement: ast.StatementOf<'binding'>): void {
  const { keyword, items, attributes } = statement;
  if (keyword !== 'generic') reject(statement, 'this statement belongs in a type definition', '7.5.5');
  const specifics = items.map(({ remote }) => specificNamed(scope, remote, statement));
  noteAccess(scope, items[0].local, attributes);
  scope.entries.add(items[0].local, () => ({ kind: 'generic', specifics }));
}

/** The body of a procedure whose interface stands in this module or an ancestor (15.6.2.5). */
function defineSeparate(scope: Scope, node: ast.Construct, name: string, head: ast.Statement): void {
  const { unit } = procedureNamed(scope, name, head);
  if (!unit.isSeparateInterface) reject(head, `${name} has no interface with the MODULE prefix`, '15.6.2.5');
  if (unit.definition) reject(head, `${name} is defined twice`, '15.6.2.5');
  unit.definition = new Unit(scope.world, node, scope, false, unit);
}

function hasInterface({ unit }: Scope, { name }: ast.StatementOf<'procedure'>): boolean {
  const bodies = unit.syntax.sections[0].body.flatMap((node) =>
    node.kind === 'construct' ? node.sections[0].body : [],
  );
  return bodies.map(headOf).some((head) => head.kind === 'procedure' && head.name === name);
}

export function collectContained(scope: Scope, node: ast.Node): void {
  if (node.kind !== 'construct') reject(node, 'only procedures may follow CONTAINS');
  const { head } = node.sections[0];
  if (head.kind === 'module-procedure') return defineSeparate(scope, node, head.names[0], head);
  // Compilers let a module procedure that has no separate interface carry the prefix too.
  if (
    head.kind === 'procedure' &&
    head.prefixes.includes('module') &&
    (scope.unit.keyword !== 'module' || hasInterface(scope, head))
  )
    return defineSeparate(scope, node, head.name, head);
  const unit = new Unit(scope.world, node, scope);
  if (unit.header === undefined) reject(unit.head, 'only procedures may follow CONTAINS');
  for (const each of [unit, ...unit.entries]) nameContained(scope, each);
}

function nameContained(scope: Scope, unit: Unit): void {
  const { name } = unit;
  const isGeneric =
    scope.entries.has(name) && !scope.declarations.has(name) && scope.find(name, unit.head)?.kind === 'generic';
  if (scope.entries.has(name) && !isGeneric)
    reject(unit.head, `the name ${name} is already in use in this scope`, '19.3.1');
  scope.entries.set(isGeneric ? specificKey(name) : name, () => ({ kind: 'procedure', name, unit }));
}
