// DO loops and DO CONCURRENT (11.1.7).
import type { Designator } from '../../core/expressions.js';
import type { Variable } from '../../core/program.js';
import { reject, unsupported } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import type { Code, Label } from '../building/code.js';
import { countedLoop, nestedLoops } from '../building/loops.js';
import { corankOf } from '../building/nodes.js';
import { hasCoarrayComponent } from '../building/types.js';
import { requireScalar } from '../constraints/operands.js';
import { lowerDefinable, lowerVariable } from '../expressions/designators.js';
import { scalarOf } from '../expressions/expressions.js';
import { concurrentControl, loopControl } from '../expressions/indices.js';
import type { Scope } from '../names/scope.js';
import { onlyValue, referenceTo, valueOf } from '../reading/arguments.js';
import { within } from './blocks.js';
import { lowerBody } from './statements.js';

type DoStatement = ast.StatementOf<'do'>;

function namedIn(scope: Scope, { locality }: DoStatement, specifier: string): Designator[] {
  const lists = locality.filter(({ name }) => name === specifier).flatMap(({ parts }) => parts);
  return lists.flatMap((list) =>
    'arguments' in list ? list.arguments.map((name) => lowerVariable(scope, valueOf(name))) : [],
  );
}

/** A new variable like the outer one, for one iteration (11.1.7.5). */
function localLike(code: Code, outer: Designator, initialised: boolean): Variable {
  const { name, holder } = outer.variable;
  if (holder === 'pointer') {
    const pointer = code.declared(name, outer, { holder });
    if (initialised) code.emit({ op: 'point', pointer, target: outer });
    return pointer.variable;
  }
  const object = code.allocatable(name, outer);
  code.emit({ op: 'allocate', items: [initialised ? { object, source: outer } : { object, mold: outer }] });
  return aliasOf(code, object);
}

function aliasOf(code: Code, selector: Designator): Variable {
  const variable = code.temporary(selector.variable.name, selector);
  code.emit({ op: 'associate', variable, selector });
  return variable;
}

const LOCALITIES = ['local', 'local_init', 'shared', 'default', 'reduce'];

function concurrentLoops(scope: Scope, head: DoStatement, body: (inner: Scope) => void): void {
  const { code } = scope;
  const inner = scope.nested();
  const mask = head.arguments.find(({ keyword }) => keyword === undefined);
  const controls = head.arguments
    .filter((argument) => argument !== mask)
    .map((index) => concurrentControl(scope, inner, index, 'DO CONCURRENT', head.type));
  const unknown = head.locality.find(({ name }) => !LOCALITIES.includes(name));
  if (unknown) reject(unknown, `${unknown.name.toUpperCase()} is not a locality`, '11.1.7.2');
  for (const local of [...namedIn(scope, head, 'local'), ...namedIn(scope, head, 'local_init')]) {
    if (corankOf(local) > 0 || hasCoarrayComponent(local.type))
      reject(head, `${local.variable.name} is or holds a coarray, so an iteration cannot have its own`, '11.1.7.2');
  }
  const reduced = namedIn(scope, head, 'reduce').map((variable) => aliasOf(code, variable));
  const locals = [...controls.map(({ variable }) => variable), ...reduced];
  const iteration = (): void => {
    const skip: Label = {};
    code.emit({ op: 'concurrent', phase: 'iteration', locals });
    if (mask) code.jumpUnless(scalarOf(inner, valueOf(mask), 'logical', 'the mask'), skip);
    for (const specifier of ['local', 'local_init']) {
      for (const outer of namedIn(scope, head, specifier))
        inner.bind(localLike(code, outer, specifier === 'local_init'));
    }
    body(inner);
    code.place(skip);
  };
  code.emit({ op: 'concurrent', phase: 'begin', locals });
  nestedLoops(code, controls, iteration);
  code.emit({ op: 'concurrent', phase: 'end', locals });
}

export function lowerDo(scope: Scope, construct: ast.Construct): void {
  const { code } = scope;
  const [section] = construct.sections;
  const head = section.head as DoStatement;
  const cycle: Label = {};
  const body = (inner: Scope): void => {
    lowerBody(inner, section.body, construct.end);
    code.place(cycle);
  };
  if (head.form === 'concurrent') {
    const traits = { keyword: 'concurrent', cycle, sealed: 'a DO CONCURRENT construct' };
    return within(scope, construct, traits, () => concurrentLoops(scope, head, body));
  }
  if (head.variable !== undefined) {
    const named = lowerDefinable(scope, referenceTo(head.variable, head));
    if (named.type.base === 'real') unsupported(head, 'a real DO variable');
    const { variable } = requireScalar(named, 'integer', 'a DO variable', head);
    const control = loopControl(scope, variable, head.limits);
    return within(scope, construct, { cycle, loopVariable: variable }, () =>
      countedLoop(code, control, () => body(scope)),
    );
  }
  within(scope, construct, { cycle }, (exit) => {
    const top = code.place();
    if (head.form === 'while')
      code.jumpUnless(scalarOf(scope, onlyValue(head.arguments, head), 'logical', 'a condition'), exit);
    body(scope);
    code.jump(top);
  });
}
