// FORALL (10.2.4). Each assignment runs for all the indices, and reads a copy of its own variable as it was before.
import type { LoopControl } from '../core/instructions.js';
import { reject, unsupported } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { referenceTo, valueOf } from './arguments.js';
import { coerce } from './assignment.js';
import { lowerDefinable, lowerVariable } from './designators.js';
import { lowerValue, scalarInteger, scalarOf } from './expressions.js';
import { countedLoop } from './loops.js';
import { convert } from './nodes.js';
import type { Scope } from './scope.js';
import type { KeywordStatement } from './statements.js';
import { namesIn } from './storage.js';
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

function withEarlierCopy(scope: Scope, name: ast.Reference): Scope {
  const { code } = scope;
  const source = lowerVariable(scope, name);
  if (source.variable.corank > 0) unsupported(name, 'a FORALL that both reads and defines a coarray');
  const object = code.allocatable(name.name, source);
  code.emit({ op: 'allocate', items: [{ object, source }] });
  const inner = scope.nested();
  inner.bind(object.variable);
  return inner;
}

export function lowerForall(scope: Scope, head: KeywordStatement, body: readonly ast.Node[]): void {
  const { code } = scope;
  const indexed = scope.nested();
  const controls = head.arguments.flatMap((each) =>
    each.keyword ? [lowerIndex(scope, indexed, head, each.keyword, each)] : [],
  );
  const mask = head.arguments.find(({ keyword }) => keyword === undefined);
  const nest = (depth: number, inside: () => void): void =>
    depth < 0 ? inside() : countedLoop(code, controls[depth], () => nest(depth - 1, inside));
  for (const node of body) {
    if (node.kind !== 'assignment' || node.pointer) unsupported(head, 'a FORALL that holds more than assignments');
    const { name, parts } = node.target;
    if (namesIn(parts).includes(name) || (namesIn(mask).includes(name) && node !== body.at(-1))) {
      unsupported(node, 'a FORALL that changes its own mask or subscripts');
    }
    code.span = node.span;
    const reading = namesIn([mask, node.value]).includes(name)
      ? withEarlierCopy(indexed, referenceTo(name, node))
      : indexed;
    nest(controls.length - 1, () => {
      const next = {};
      if (mask) code.jumpUnless(scalarOf(reading, valueOf(mask), 'logical', 'the mask'), next);
      const [value, target] = [lowerValue(reading, node.value), lowerDefinable(indexed, node.target)];
      if (target.type.base === 'derived' && target.type.definition.bindings.size > 0) {
        unsupported(node, 'a FORALL over a type with bound procedures');
      }
      code.emit({ op: 'assign', target, value: coerce(value, target, node.value) });
      code.flush();
      code.place(next);
    });
  }
}
