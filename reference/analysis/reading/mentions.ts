// What a piece of syntax mentions, before any name has a meaning.
import type * as ast from '../../syntax/ast.js';

function visitNodes(syntax: unknown, visit: (node: ast.Node | ast.Expression) => void): void {
  if (typeof syntax !== 'object' || syntax === null) return;
  if ('kind' in syntax) visit(syntax as ast.Node | ast.Expression);
  for (const key in syntax) if (key !== 'span') visitNodes(syntax[key as keyof typeof syntax], visit);
}

export function namesIn(syntax: unknown): string[] {
  const names: string[] = [];
  visitNodes(syntax, (node) => node.kind === 'reference' && names.push(node.name));
  return names;
}

/** Whether the name is never assigned to, and always has a list of arguments without ranges, as a function's has. */
export function isOnlyApplied(syntax: unknown, name: string): boolean {
  let isApplied = true;
  visitNodes(syntax, (node) => {
    if (node.kind === 'assignment' && node.target.name === name) isApplied = false;
    if (node.kind !== 'reference' || node.name !== name) return;
    const [list, more] = node.parts;
    if (more || list?.kind !== 'parentheses' || list.arguments.some(({ range }) => range)) isApplied = false;
  });
  return isApplied;
}

interface Executing {
  readonly executable: readonly ast.Node[];
}

const calledNames = new WeakMap<Executing, Set<string>>();

/** Whether the unit's own statements use the name as a procedure, if it is a scalar's. */
export function isCalledIn(unit: Executing, name: string): boolean {
  let called = calledNames.get(unit);
  if (called === undefined) {
    const [found, hidden] = [new Set<string>(), new Set<string>()];
    visitNodes(unit.executable, (node) => {
      if (node.kind === 'call' && node.callee.parts.length === 0) found.add(node.callee.name);
      if (node.kind === 'assignment') hidden.add(node.target.name);
      if (node.kind === 'change-team') for (const each of node.associations) hidden.add(each.name);
      if (node.kind === 'declaration' || node.kind === 'codimension')
        for (const entity of node.entities) hidden.add(entity.name);
      if (node.kind === 'keyword') for (const { alias } of node.arguments) hidden.add(alias?.name ?? '');
      const [list] = node.kind === 'reference' ? node.parts : [];
      if (node.kind === 'reference' && list?.kind === 'parentheses' && !list.arguments[0]?.range) found.add(node.name);
    });
    calledNames.set(unit, (called = new Set([...found].filter((each) => !hidden.has(each)))));
  }
  return called.has(name);
}
