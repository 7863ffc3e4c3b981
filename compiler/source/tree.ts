// Ways into the syntax tree that do not depend on the kind of a node.
import type { Argument, Construct, Expression, Node, Reference, Statement } from '../../reference/syntax/ast.js';

/** The nodes beneath this one that pass the test, without those beneath them in turn. */
export function outermost<Found extends object>(
  node: object,
  test: (node: object) => node is Found,
  found: Found[] = [],
): Found[] {
  for (const [field, child] of Object.entries(node)) {
    if (field === 'span' || typeof child !== 'object' || child === null) continue;
    if (test(child)) found.push(child);
    else outermost(child, test, found);
  }
  return found;
}

export const isReference = (node?: object): node is Reference => !!node && 'kind' in node && node.kind === 'reference';

/** The node itself too, and those in subscripts. */
export function referencesIn(node: object): Reference[] {
  const inner = outermost(node, isReference).flatMap(referencesIn);
  return isReference(node) ? [node, ...inner] : inner;
}

export const isCoindexed = (node?: object): boolean =>
  isReference(node) && node.parts.some(({ kind }) => kind === 'image-selector');

export const nameIn = (expression?: Expression): string | undefined =>
  isReference(expression) ? expression.name : undefined;

/** The arguments of a reference that is only a name and one list. */
export const argumentsOf = ({ parts }: Reference): readonly Argument[] | undefined =>
  parts.length === 1 && parts[0].kind === 'parentheses' ? parts[0].arguments : undefined;

export const headOf = (construct: Construct): Statement => construct.sections[0].head;

/** Of a program unit, subprogram or derived type. */
export function nameOfUnit(construct: Construct): string {
  const head = headOf(construct);
  return (head.kind === 'module-procedure' ? head.names[0] : 'name' in head ? head.name : undefined) ?? '';
}

/** For a submodule, its module, and then its parent submodule if it has one. */
export function ancestryOf(construct: Construct): string[] {
  const head = headOf(construct);
  const [parent] = construct.keyword === 'submodule' && head.kind === 'keyword' ? head.arguments : [];
  return [parent?.value, parent?.range?.to].flatMap((name) => nameIn(name) ?? []);
}

export const constructsIn = (nodes: readonly Node[] = []): Construct[] =>
  nodes.filter((node) => node.kind === 'construct');

const specifications: readonly Statement['kind'][] = [
  'declaration',
  'codimension',
  'implicit',
  'use',
  'common',
  'equivalence',
  'namelist',
  'binding',
];

/** DATA, FORMAT and ENTRY may also stand among executable statements, and so do not count. */
export const isSpecification = (node: Node): boolean =>
  node.kind === 'construct' ? ['type', 'interface', 'enum'].includes(node.keyword) : specifications.includes(node.kind);

/** Of an integer literal, with or without a sign. */
export function integerValue(expression?: Expression): number | undefined {
  if (expression?.kind === 'literal') return expression.type === 'integer' ? Number(expression.text) : undefined;
  const value =
    expression?.kind === 'unary' && expression.operator === '-' ? integerValue(expression.operand) : undefined;
  return value && -value;
}
