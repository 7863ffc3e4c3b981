// FORALL (10.2.4). Each assignment is staged for all the indices, and only then takes effect.
import { reject, unsupported } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { headOf } from '../../syntax/nesting.js';
import type { Code } from '../building/code.js';
import { nestedLoops } from '../building/loops.js';
import { scalarOf } from '../expressions/expressions.js';
import { concurrentControl } from '../expressions/indices.js';
import type { Scope } from '../names/scope.js';
import { valueOf } from '../reading/arguments.js';
import { namesIn } from '../reading/mentions.js';
import { lowerAssignment } from './assignment.js';
import type { KeywordStatement } from './lowerings.js';

/** Emits loops around what `inside` emits, which sees the indices. */
type Repeat = (inside: (indexed: Scope) => void) => void;

function repeatFor(scope: Scope, head: KeywordStatement): Repeat {
  const { code } = scope;
  const indexed = scope.nested();
  const controls = head.arguments.flatMap((each) =>
    each.keyword ? [concurrentControl(scope, indexed, each, 'FORALL', head.type)] : [],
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
    nestedLoops(code, controls, masked);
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
