// From syntax trees to the core language, with every problem that is found on the way.
import type { Procedure, Program } from '../core/program.js';
import type { Diagnostic, Span } from '../diagnostics.js';
import { reject, Reporter, unsupported } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { Code } from './code.js';
import type { World } from './scope.js';
import { lowerBody } from './statements.js';
import { enterScope, leaveScope } from './storage.js';
import { Unit } from './units.js';

const NOWHERE: Span = { file: '', line: 1, column: 1, endLine: 1, endColumn: 1 };

function collectFormats(unit: Unit, nodes: readonly ast.Node[]): void {
  for (const node of nodes) {
    if (node.kind === 'format' && node.label !== undefined) unit.formats.set(node.label, node.text);
    if (node.kind === 'construct') for (const { body } of node.sections) collectFormats(unit, body);
  }
}

function lowerUnit(unit: Unit): void {
  const { scope, code, syntax, keyword, executable } = unit;
  scope.attempt(() => void unit.signature(unit.head));
  collectFormats(unit, syntax.sections[0].body);
  const locals = enterScope(scope);
  if (keyword === 'module' && executable.length > 0) {
    const [first] = executable;
    reject(
      first.kind === 'construct' ? first.sections[0].head : first,
      'a module cannot hold executable statements',
      '14.2.1',
    );
  }
  lowerBody(scope, executable, syntax.end);
  code.place(unit.exit);
  code.span = syntax.end.span;
  leaveScope(scope, locals);
  code.emit(keyword === 'program' ? { op: 'stop', error: false } : { op: 'return' });
  code.finish();
}

function register(unit: Unit): void {
  const { world, keyword, name, head } = unit;
  if (keyword !== 'module' && unit.header === undefined) unsupported(head, `a ${keyword.toUpperCase()} unit`);
  const table = keyword === 'module' ? world.modules : world.externals;
  if (table.has(name)) reject(head, `there are two program units named ${name}`, '19.2');
  table.set(name, unit);
}

export function analyse(units: readonly ast.ProgramUnit[]): { program?: Program; diagnostics: Diagnostic[] } {
  const start = units[0]?.sections[0].head ?? { span: NOWHERE };
  const setUp: Procedure = { name: 'set-up', level: 0, dummies: [], instructions: [] };
  const reporter = new Reporter();
  const world: World = {
    reporter,
    setUp: new Code(setUp, start.span),
    modules: new Map(),
    externals: new Map(),
    pending: [],
    privateComponents: new Map(),
    staticSlots: 0,
    criticalConstructs: 0,
  };
  const outermost = units.map((syntax) => new Unit(world, syntax));
  const [main, second] = outermost.filter(({ keyword }) => keyword === 'program');
  for (const unit of outermost) if (unit.keyword !== 'program') reporter.attempt(() => register(unit));
  if (second) reporter.attempt(() => reject(second.head, 'there is more than one main program', '5.2.2'));
  if (!main) reporter.attempt(() => reject(start, 'there is no main program', '5.2.2'));
  // The list grows as contained procedures are met, and a host comes before them.
  for (const unit of world.pending) reporter.attempt(() => lowerUnit(unit));
  world.setUp.emit({ op: 'return' });
  world.setUp.finish();
  const { diagnostics } = reporter;
  return diagnostics.some(({ severity }) => severity !== 'warning')
    ? { diagnostics }
    : { program: { setUp, main: main.procedure }, diagnostics };
}
