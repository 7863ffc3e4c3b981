// DO loops, DO CONCURRENT and the loops of implied DOs.
import type { LoopControl } from '../core/instructions.js';
import type { Variable } from '../core/program.js';
import { reject, unsupported, type Placed } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { nameIn, onlyValue, referenceTo, valueOf } from './arguments.js';
import type { Code, Label } from './code.js';
import { within } from './constructs.js';
import { lowerDefinable, lowerVariable } from './designators.js';
import { requireScalar, scalarInteger, scalarOf } from './expressions.js';
import { convert } from './nodes.js';
import type { DataObject, Scope } from './scope.js';
import { lowerBody } from './statements.js';
import { resolveType } from './type-specs.js';
import { INTEGER } from './types.js';

type DoStatement = ast.StatementOf<'do'>;

/** A variable that lives only in its construct, with the type of the outer one of that name (19.4). */
export function indexVariable(inner: Scope, name: string, place: Placed, spec?: ast.TypeSpec): Variable {
  const outer = inner.find(name, place);
  const inherited = outer?.kind === 'object' && outer.object.type.base === 'integer' ? outer.object.type : INTEGER;
  const variable = inner.code.temporary(name, { type: spec ? resolveType(inner, spec).type : inherited, rank: 0 });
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

function bindLocality(scope: Scope, inner: Scope, { locality }: DoStatement): Variable[] {
  return locality.flatMap((specifier) => {
    const [list] = specifier.parts;
    if (specifier.name === 'shared' || specifier.name === 'default') return [];
    if (specifier.name !== 'local' || list?.kind !== 'parentheses') unsupported(specifier, 'this locality specifier');
    return list.arguments.map((argument) => {
      const outer = lowerVariable(scope, valueOf(argument));
      if (outer.rank > 0 || outer.type.base === 'character') unsupported(argument, 'LOCAL for an array or string');
      const { variable } = scope.code.declared(nameIn(argument), outer);
      inner.bind(variable);
      return variable;
    });
  });
}

function concurrentLoops(scope: Scope, head: DoStatement, body: (inner: Scope) => void): void {
  const { code } = scope;
  const inner = scope.nested();
  const mask = head.arguments.find(({ keyword }) => keyword === undefined);
  const controls = head.arguments
    .filter((argument) => argument !== mask)
    .map((argument) => {
      const { keyword, value, range } = argument;
      if (!keyword || !value || !range?.to)
        reject(argument, 'an index of DO CONCURRENT is written i = first:last', '11.1.7.2');
      const variable: DataObject = indexVariable(inner, keyword, argument, head.type);
      const { from, to, step } = loopControl(scope, variable, [value, range.to, range.stride]);
      variable.readOnly = 'an index of DO CONCURRENT';
      return { variable, from: code.remember(from), to: code.remember(to), step: step && code.remember(step) };
    });
  const locals = [...controls.map(({ variable }) => variable), ...bindLocality(scope, inner, head)];
  const iteration = (): void => {
    const skip: Label = {};
    code.emit({ op: 'concurrent', phase: 'iteration', locals });
    if (mask) code.jumpUnless(scalarOf(inner, valueOf(mask), 'logical', 'the mask'), skip);
    body(inner);
    code.place(skip);
  };
  code.emit({ op: 'concurrent', phase: 'begin', locals });
  controls.reduce((nested: () => void, control) => () => countedLoop(code, control, nested), iteration)();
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
    const { variable } = requireScalar(
      lowerDefinable(scope, referenceTo(head.variable, head)),
      'integer',
      'a DO variable',
      head,
    );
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
