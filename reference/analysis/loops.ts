// DO loops, DO CONCURRENT and the loops of implied DOs.
import type { Designator } from '../core/expressions.js';
import type { LoopControl } from '../core/instructions.js';
import type { Variable } from '../core/program.js';
import { INTEGER } from '../core/types.js';
import type { Placed } from '../diagnostics.js';
import { reject, unsupported } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { onlyValue, referenceTo, valueOf } from './arguments.js';
import type { Code, Label } from './code.js';
import { within } from './constructs.js';
import { lowerDefinable, lowerVariable } from './designators.js';
import { requireScalar, scalarInteger, scalarOf } from './expressions.js';
import { convert } from './nodes.js';
import type { DataObject, Scope } from './scope.js';
import { lowerBody } from './statements.js';
import { resolveType } from './type-specs.js';

type DoStatement = ast.StatementOf<'do'>;

/** A variable that lives only in its construct, with the type of the outer one of that name (19.4). */
export function indexVariable(inner: Scope, name: string, place: Placed, spec?: ast.TypeSpec): Variable {
  const outer = inner.find(name, place);
  const inherited = outer?.kind === 'object' ? outer.object.type : INTEGER;
  const type = spec ? resolveType(inner, spec).type : inherited;
  if (type.base !== 'integer') reject(place, `the index ${name} must be an integer`, '19.4');
  const variable = inner.code.temporary(name, { type, rank: 0 });
  inner.bind(variable);
  return variable;
}

export function loopControl(
  scope: Scope,
  variable: Variable,
  limits: readonly (ast.Expression | undefined)[],
): LoopControl {
  const [from, to, step] = limits.map(
    (limit) => limit && convert(scalarInteger(scope, limit, 'a loop limit'), variable.type),
  );
  return { variable, from, to, step } as LoopControl;
}

export function countedLoop(code: Code, control: LoopControl, body: () => void): void {
  const [counter, exit, { span }] = [code.newSlot(), {} as Label, code];
  code.emit({ op: 'loop-start', ...control, counter, target: 0 }, { target: exit });
  const top = code.place();
  body();
  code.span = span;
  code.emit({ op: 'loop-next', variable: control.variable, counter, target: 0 }, { target: top });
  code.place(exit);
}

/** The first loop is innermost. */
export function nestedLoops(code: Code, controls: readonly LoopControl[], body: () => void): void {
  controls.reduce((inner: () => void, control) => () => countedLoop(code, control, inner), body)();
}

/** An index of DO CONCURRENT or FORALL: a new variable in `inner`, whose limits are evaluated now (11.1.7.2). */
export function concurrentControl(
  scope: Scope,
  inner: Scope,
  index: ast.Argument,
  construct: string,
  spec?: ast.TypeSpec,
): LoopControl {
  const { keyword, value, range } = index;
  if (!keyword || !value || !range?.to) reject(index, `an index of ${construct} is written i = first:last`, '11.1.7.2');
  const variable: DataObject = indexVariable(inner, keyword, index, spec);
  const { from, to, step } = loopControl(scope, variable, [value, range.to, range.stride]);
  const { code } = scope;
  variable.readOnly = `an index of ${construct}`;
  return { variable, from: code.remember(from), to: code.remember(to), step: step && code.remember(step) };
}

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
