// Executable statements, in order, with their labels.
import { reject, unsupported } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { allocationStatements } from './allocation.js';
import { lowerAssignment } from './assignment.js';
import { lowerCall } from './calls.js';
import { lowerConstruct } from './constructs.js';
import { leaveScope } from './endings.js';
import { imageControlStatements } from './image-control.js';
import { inputOutputStatements } from './input-output.js';
import { jumpStatements } from './jumps.js';
import type { Scope } from './scope.js';

export type KeywordStatement = ast.StatementOf<'keyword'>;
export type Lowerings = Readonly<Partial<Record<string, (scope: Scope, statement: KeywordStatement) => void>>>;

function lowerStatement(scope: Scope, statement: ast.Statement): void {
  if (statement.kind === 'assignment') return lowerAssignment(scope, statement);
  if (statement.kind === 'call') return lowerCall(scope, statement.callee);
  if (statement.kind === 'format') return;
  if (statement.kind === 'data') unsupported(statement, 'DATA inside a construct');
  if (statement.kind !== 'keyword') reject(statement, 'a declaration cannot follow an executable statement', '5.3.2');
  const { keyword, guarded } = statement;
  if (guarded) {
    const sections = [{ head: statement, body: [guarded] }];
    return lowerConstruct(scope, { kind: 'construct', keyword, sections, end: { ...statement, label: undefined } });
  }
  const tables = [jumpStatements, imageControlStatements, allocationStatements, inputOutputStatements];
  const lower = tables.find((table) => table[keyword])?.[keyword];
  (lower ?? unsupported(statement, `the ${keyword.toUpperCase()} statement`))(scope, statement);
}

export const headOf = (node: ast.Node): ast.Statement => (node.kind === 'construct' ? node.sections[0].head : node);

/** A jump to the label of `end` goes to the end of the nodes. */
export function lowerBody(scope: Scope, nodes: readonly ast.Node[], end?: ast.Statement): void {
  const { code, unit } = scope;
  const labelled = [...nodes.map(headOf), ...(end ? [end] : [])].flatMap(({ label }) => label ?? []);
  for (const label of labelled) unit.labels.set(label, { label: {}, depth: unit.enclosing.length });
  const place = ({ label }: ast.Statement): void =>
    void (label !== undefined && code.place(unit.labels.get(label)?.label));
  for (const node of nodes) {
    place(headOf(node));
    code.span = headOf(node).span;
    const outerResults = code.results.splice(0);
    scope.emitIfSupported(() =>
      node.kind === 'construct' ? lowerConstruct(scope, node) : lowerStatement(scope, node),
    );
    code.flush();
    leaveScope(scope, code.results.splice(0, Infinity, ...outerResults));
  }
  if (end) place(end);
  for (const label of labelled) unit.labels.delete(label);
}
