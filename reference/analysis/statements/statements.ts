// Executable statements, in order, with their labels.
import { reject, unsupported } from '../../problems.js';
import { headOf } from '../../syntax/nesting.js';
import type { Scope } from '../names/scope.js';
import { lowerAllocate, lowerDeallocate } from '../parallel/allocation.js';
import { lowerSynchronisation } from '../parallel/synchronisation.js';
import { lowerTermination } from '../parallel/termination.js';
import { leaveScope } from '../procedures/endings.js';
import { lowerAssignment, lowerNullify } from './assignment.js';
import { lowerCall } from './calls.js';
import { lowerConstruct } from './constructs.js';
import { inputOutputStatements } from './input-output.js';
import { jumpStatements, placeEntry } from './jumps.js';
import type { KeywordStatement, Lowerings } from './lowerings.js';
import type * as ast from '../../syntax/ast.js';

const keywordStatements: Lowerings = { ...jumpStatements, ...inputOutputStatements, nullify: lowerNullify };

function lowerKeywordStatement(scope: Scope, statement: KeywordStatement): void {
  const { keyword, guarded } = statement;
  if (guarded) {
    const sections = [{ head: statement, body: [guarded] }];
    return lowerConstruct(scope, { kind: 'construct', keyword, sections, end: { ...statement, label: undefined } });
  }
  (keywordStatements[keyword] ?? unsupported(statement, `the ${keyword.toUpperCase()} statement`))(scope, statement);
}

function lowerStatement(scope: Scope, statement: ast.Statement): void {
  switch (statement.kind) {
    case 'assignment':
      return lowerAssignment(scope, statement);
    case 'call':
      return lowerCall(scope, statement.callee);
    case 'keyword':
      return lowerKeywordStatement(scope, statement);
    case 'allocate':
      return lowerAllocate(scope, statement);
    case 'deallocate':
      return lowerDeallocate(scope, statement);
    case 'sync-all':
    case 'sync-images':
    case 'sync-memory':
    case 'sync-team':
    case 'event-post':
    case 'event-wait':
    case 'notify-wait':
    case 'lock':
    case 'unlock':
    case 'form-team':
      return lowerSynchronisation(scope, statement);
    case 'stop':
    case 'error-stop':
    case 'fail-image':
      return lowerTermination(scope, statement);
    case 'critical':
    case 'end-critical':
    case 'change-team':
    case 'end-change-team':
      return reject(statement, 'a construct cannot begin or end under a one-line IF', '11.1.8.4');
    case 'entry':
      return placeEntry(scope, statement);
    case 'format':
    case 'data':
      return;
    default:
      return reject(statement, 'a declaration cannot follow an executable statement', '5.3.2');
  }
}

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
