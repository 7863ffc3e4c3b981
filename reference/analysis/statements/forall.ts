// FORALL (10.2.4). What a statement needs is evaluated for all the indices, and only then does it take effect.
import { entityOf, holderOf, whole, type Designator, type Expression } from '../../core/expressions.js';
import type { Variable } from '../../core/program.js';
import { reject } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { headOf } from '../../syntax/nesting.js';
import type { Code, Label } from '../building/code.js';
import { nestedLoops } from '../building/loops.js';
import { isPolymorphic, not, parenthesised, test } from '../building/nodes.js';
import { coerce } from '../constraints/operands.js';
import { scalarOf } from '../expressions/expressions.js';
import { concurrentControl } from '../expressions/indices.js';
import type { Scope } from '../names/scope.js';
import { onlyValue, valueOf } from '../reading/arguments.js';
import { assign, assignmentOperands, isAlwaysIntrinsic, pointing } from './assignment.js';
import type { KeywordStatement } from './lowerings.js';
import { lowerMask } from './where.js';

/** One combination of index values. */
interface Iteration {
  readonly scope: Scope;
  readonly indices: readonly Variable[];
  /** That of an enclosing WHERE. */
  readonly mask?: Expression;
}

/** Emits loops around what `inside` emits. */
type Repeat = (inside: (iteration: Iteration) => void) => void;

function repeatFor(outer: Iteration, head: KeywordStatement): Repeat {
  const { code } = outer.scope;
  const scope = outer.scope.nested();
  const controls = head.arguments.flatMap((each) =>
    each.keyword ? [concurrentControl(outer.scope, scope, each, 'FORALL', head.type)] : [],
  );
  const indices = [...outer.indices, ...controls.map(({ variable }) => variable)];
  const mask = head.arguments.find(({ keyword }) => keyword === undefined);
  return (inside) =>
    nestedLoops(code, controls, () => {
      const next = {};
      if (mask) code.jumpUnless(scalarOf(scope, valueOf(mask), 'logical', 'the mask'), next);
      inside({ scope, indices });
      code.flush();
      code.place(next);
    });
}

/** The iterations that have been noted, each with the variables and values that it gave. */
interface Noted {
  readonly repeat: Repeat;
  readonly operands: readonly Designator[];
  readonly forget: () => void;
}

/** Notes one iteration. The mask is kept too. */
function note({ scope, indices, mask }: Iteration, given: readonly Expression[]): Noted {
  const { code } = scope;
  const list = code.newSlot();
  const operands = mask ? [...given, mask] : given;
  const variables = operands.map((operand) =>
    code.temporary(entityOf(operand)?.name ?? 'a value', operand, {
      holder: holderOf(operand),
      polymorphic: isPolymorphic(operand),
    }),
  );
  code.emit({ op: 'note-iteration', list, indices, variables, operands, mask });
  const held = variables.map(whole);
  const repeat: Repeat = (inside) => {
    const [top, done] = [code.place(), {} as Label];
    code.emit({ op: 'next-iteration', list, indices, variables, target: 0 }, { target: done });
    inside({ scope, indices, mask: mask && held.at(-1) });
    code.jump(top);
    code.place(done);
  };
  return { repeat, operands: held, forget: () => code.emit({ op: 'forget-iterations', list }) };
}

function noteAll(repeat: Repeat, operandsOf: (iteration: Iteration) => readonly Expression[]): Noted {
  let noted: Noted | undefined;
  repeat((iteration) => (noted = note(iteration, operandsOf(iteration))));
  return noted as Noted;
}

function lowerPointing(code: Code, repeat: Repeat, statement: ast.StatementOf<'assignment'>): void {
  const noted = noteAll(repeat, ({ scope }) => {
    const point = pointing(scope, statement);
    const { pointer } = point;
    const target = code.declared('a target', pointer, {
      holder: holderOf(pointer),
      polymorphic: isPolymorphic(pointer),
    });
    code.emit({ ...point, pointer: target });
    return [pointer, target];
  });
  const [pointer, target] = noted.operands;
  noted.repeat(() => code.emit({ op: 'point', pointer, target }));
  noted.forget();
}

function lowerAssignment(code: Code, repeat: Repeat, statement: ast.StatementOf<'assignment'>): void {
  let noted: Noted | undefined;
  repeat((iteration) => {
    const { scope, mask } = iteration;
    const [target, value] = assignmentOperands(scope, statement, mask);
    // The usual case needs no more than a store.
    if (!mask && holderOf(target) !== 'allocatable' && isAlwaysIntrinsic([target, value]))
      code.emit({ op: 'stage', target, value: coerce(value, target, statement.value) });
    else noted = note(iteration, [target, parenthesised(value)]);
  });
  if (noted === undefined) return code.emit({ op: 'commit' });
  const [target, value] = noted.operands;
  noted.repeat(({ scope, mask }) => assign(scope, [target, value], statement, mask));
  noted.forget();
}

function lowerWhere(code: Code, repeat: Repeat, [section, ...others]: readonly ast.Section[]): void {
  if (section === undefined) return;
  const { arguments: given, span } = section.head as KeywordStatement;
  if (given.length === 0) return lowerNodes(code, repeat, section.body);
  code.span = span;
  const noted = noteAll(repeat, ({ scope, mask }) => {
    const own = lowerMask(scope, onlyValue(given, { span }), mask);
    return [own, mask ? test(mask, '.and.', not(own)) : not(own)].map((each) => code.remember(each));
  });
  const [selected, remaining] = noted.operands.map(
    (mask): Repeat =>
      (inside) =>
        noted.repeat((iteration) => inside({ ...iteration, mask })),
  );
  lowerNodes(code, selected, section.body);
  lowerWhere(code, remaining, others);
  noted.forget();
}

function lowerNodes(code: Code, repeat: Repeat, nodes: readonly ast.Node[]): void {
  for (const node of nodes) {
    const head = headOf(node);
    code.span = head.span;
    if (head.kind === 'assignment') {
      (head.pointer ? lowerPointing : lowerAssignment)(code, repeat, head);
      continue;
    }
    if (head.kind !== 'keyword' || !['forall', 'where'].includes(head.keyword))
      reject(head, 'this statement cannot stand in a FORALL', '10.2.4.1');
    const sections = node.kind === 'construct' ? node.sections : [{ head, body: [head.guarded as ast.Statement] }];
    if (head.keyword === 'where') lowerWhere(code, repeat, sections);
    else lowerBodyOnce(code, (inside) => repeat((outer) => repeatFor(outer, head)(inside)), sections[0].body);
  }
}

/** A header is evaluated once, though the statements may change what it mentions. */
function lowerBodyOnce(code: Code, repeat: Repeat, body: readonly ast.Node[]): void {
  if (body.length <= 1) return lowerNodes(code, repeat, body);
  const noted = noteAll(repeat, () => []);
  lowerNodes(code, noted.repeat, body);
  noted.forget();
}

export function lowerForall(scope: Scope, head: KeywordStatement, body: readonly ast.Node[]): void {
  const hasMask = head.arguments.some(({ keyword }) => keyword === undefined);
  (hasMask ? lowerBodyOnce : lowerNodes)(scope.code, repeatFor({ scope, indices: [] }, head), body);
}
