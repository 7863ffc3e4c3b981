// FORALL (10.2.4). Each assignment is staged for all the indices, and only then takes effect.
import type { LoopControl } from '../core/instructions.js';
import { reject, unsupported } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { valueOf } from './arguments.js';
import { lowerAssignment } from './assignment.js';
import type { Code } from './code.js';
import { scalarInteger, scalarOf } from './expressions.js';
import { countedLoop } from './loops.js';
import { namesIn } from './mentions.js';
import { convert } from './nodes.js';
import type { Scope } from './scope.js';
import { headOf, type KeywordStatement } from './statements.js';
import { resolveType } from './type-specs.js';
import { INTEGER } from './types.js';

/** The index is a new variable in `inner`, and its limits are evaluated now. */
function lowerIndex(
  scope: Scope,
  inner: Scope,
  head: KeywordStatement,
  name: string,
  { value, range }: ast.Argument,
): LoopControl {
  const outer = scope.find(name, head);
  const type = head.type ? resolveType(scope, head.type).type : outer?.kind === 'object' ? outer.object.type : INTEGER;
  const [from, to, step] = [value, range?.to, range?.stride].map(
    (limit) => limit && scope.code.remember(convert(scalarInteger(scope, limit, 'a limit of an index'), type)),
  );
  if (!from || !to || type.base !== 'integer')
    reject(head, `the index ${name} must be an integer with two limits`, '10.2.4.1');
  const { variable } = scope.code.declared(name, { type, rank: 0 });
  inner.bind({ ...variable, readOnly: 'an index of FORALL' });
  return { variable, from, to, step };
}

/** Emits loops around what `inside` emits, which sees the indices. */
type Repeat = (inside: (indexed: Scope) => void) => void;

function repeatFor(scope: Scope, head: KeywordStatement): Repeat {
  const { code } = scope;
  const indexed = scope.nested();
  const controls = head.arguments.flatMap((each) =>
    each.keyword ? [lowerIndex(scope, indexed, head, each.keyword, each)] : [],
  );
  const mask = head.arguments.find(({ keyword }) => keyword === undefined);
  return (inside) => {
    const masked = (): void => {
      const next = {};
      if (mask) code.jumpUnless(scalarOf(indexed, valueOf(mask), 'logical', 'the mask'), next);
      inside(indexed);
      code.flush();
      code.place(next);
    };
    controls.reduce((nested: () => void, control) => () => countedLoop(code, control, nested), masked)();
  };
}

/** `watched` are the names in the headers that are evaluated anew for each assignment. */
function lowerNodes(
  code: Code,
  repeat: Repeat,
  nodes: readonly ast.Node[],
  watched: readonly string[],
  isLast: boolean,
): void {
  for (const node of nodes) {
    const head = headOf(node);
    const ends = isLast && node === nodes.at(-1);
    code.span = head.span;
    if (head.kind === 'assignment') {
      if (!ends && watched.includes(head.target.name))
        unsupported(head, 'a FORALL that changes its own mask or limits');
      repeat((indexed) => lowerAssignment(indexed, head, { staged: true }));
      code.emit({ op: 'commit' });
    } else if (head.kind === 'keyword' && head.keyword === 'forall') {
      const body = node.kind === 'construct' ? node.sections[0].body : [head.guarded as ast.Statement];
      const both: Repeat = (inside) => repeat((indexed) => repeatFor(indexed, head)(inside));
      lowerNodes(code, both, body, [...watched, ...namesIn(head.arguments)], ends);
    } else if (head.kind === 'keyword' && head.keyword === 'where') unsupported(head, 'WHERE inside FORALL');
    else reject(head, 'this statement cannot stand in a FORALL', '10.2.4.1');
  }
}

export function lowerForall(scope: Scope, head: KeywordStatement, body: readonly ast.Node[]): void {
  const mask = head.arguments.find(({ keyword }) => keyword === undefined);
  lowerNodes(scope.code, repeatFor(scope, head), body, namesIn(mask), true);
}
