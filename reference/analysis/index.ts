// From syntax trees to the core language, with every problem that is found on the way.
import type { Instruction } from '../core/instructions.js';
import type { Procedure, Program } from '../core/program.js';
import type { Diagnostic } from '../diagnostics.js';
import { reject, Reporter, unsupported } from '../problems.js';
import { headOf } from '../syntax/nesting.js';
import { Code } from './building/code.js';
import { declarer } from './declarations/declarer.js';
import { rejectUse } from './declarations/modules.js';
import { StorageAreas } from './declarations/shared-storage.js';
import { enterScope } from './declarations/storage.js';
import { absentProcedure, reachedFrom } from './names/absence.js';
import type { World } from './names/scope.js';
import { Unit, variableOf } from './names/units.js';
import { leaveScope } from './procedures/endings.js';
import { bindingOf } from './procedures/labels.js';
import { lowerBody } from './statements/statements.js';
import type * as ast from '../syntax/ast.js';

function collectFormats(unit: Unit, nodes: readonly ast.Node[]): void {
  for (const node of nodes) {
    if (node.kind === 'format' && node.label !== undefined) unit.formats.set(node.label, node.text);
    if (node.kind === 'construct') for (const { body } of node.sections) collectFormats(unit, body);
  }
}

function lowerUnit(unit: Unit): void {
  const { scope, code, syntax, keyword, executable } = unit;
  for (const each of [unit, ...unit.entries]) scope.emitIfSupported(() => void each.signature(each.head));
  collectFormats(unit, syntax.sections[0].body);
  const locals = unit.scopes.flatMap(enterScope);
  if ((unit.isModule || keyword === 'blockdata') && executable.length > 0) {
    const [first] = executable;
    reject(headOf(first), 'only a main program or procedure can hold executable statements', '14.2.1');
  }
  leaveScope(scope, code.results.splice(0));
  const [fork, first] = [code.place(), {}];
  if (unit.entries.length > 0) code.jump(first);
  code.place(first);
  lowerBody(scope, executable, syntax.end);
  code.place(unit.exit);
  code.span = syntax.end.span;
  leaveScope(scope, locals);
  code.emit(keyword === 'program' ? { op: 'stop', error: false } : { op: 'return' });
  code.finish();
  for (const { procedure, start } of unit.entries) code.finishEntry(procedure, fork, start);
}

/** The engine's own limits are the depth of its stack, and the length of a string or array. */
function withinLimits(unit: Unit): void {
  try {
    lowerUnit(unit);
  } catch (error) {
    if (error instanceof RangeError) unsupported(unit.code, 'anything so large or so deeply nested');
    throw error;
  }
}

function register(unit: Unit): void {
  const { world, keyword, head } = unit;
  if (keyword === 'blockdata') return;
  const name = [...unit.ancestry.slice(0, 1), unit.name].join(':');
  const table = unit.isModule ? world.modules : world.externals;
  // A procedure that has a binding label is known by that, so its name may be another's too.
  const isBound = (each?: Unit): boolean => bindingOf(each)?.some(({ keyword }) => keyword === 'name') === true;
  if (table.has(name) && isBound(unit)) return;
  if (table.has(name) && !isBound(table.get(name))) reject(head, `there are two program units named ${name}`, '19.2');
  table.set(name, unit);
  unit.entries.forEach(register);
}

/** What is missing is known only once every unit has been read. */
function settleAbsences(world: World, main: Unit | undefined): void {
  for (const [unit, place] of world.separateReferences) {
    if (unit.definition) continue;
    // It may still be reached through a binding or a pointer.
    const { procedure, scope, name } = unit;
    scope.attempt(() =>
      procedure.dummies.push(...(scope.ifSupported(() => unit.signature(place))?.dummies.map(variableOf) ?? [])),
    );
    procedure.instructions.push({ op: 'unsupported', message: absentProcedure(place, name).message, span: place.span });
  }
  const reached = main && world.misspellings.length > 0 ? reachedFrom(main) : undefined;
  for (const { user, statement, meant } of world.misspellings) {
    if (reached?.has(user)) world.reporter.attempt(() => rejectUse(statement, meant));
  }
}

export interface Setting {
  /** Where a message goes that has no better place. */
  readonly firstFile: string;
  readonly kinds: World['kinds'];
  readonly externalModules: readonly string[];
}

export function analyse(
  units: readonly ast.ProgramUnit[],
  { firstFile, kinds, externalModules }: Setting,
): { program?: Program; diagnostics: Diagnostic[] } {
  const start = units[0]?.sections[0].head ?? {
    span: { file: firstFile, line: 1, column: 1, endLine: 1, endColumn: 1 },
  };
  const setUp: Procedure = { name: 'set-up', level: 0, dummies: [], instructions: [] };
  const reporter = new Reporter();
  const world: World = {
    declarer,
    reporter,
    setUp: new Code(setUp, start.span),
    modules: new Map(),
    externalModules,
    misspellings: [],
    kinds,
    definedNames: new Set(),
    externals: new Map(),
    pending: [],
    privateComponents: new Map(),
    separateReferences: new Map(),
    sequenceTypes: new Map(),
    intrinsicWrappers: new Map(),
    volatileElsewhere: new Set(),
    initialTargets: new Set(),
    sharedStorage: new StorageAreas(),
    staticSlots: 0,
    criticalConstructs: 0,
  };
  const outermost = units.map((syntax) => new Unit(world, syntax));
  const [main, second] = outermost.filter(({ keyword }) => keyword === 'program');
  for (const unit of outermost) if (unit.keyword !== 'program') reporter.attempt(() => register(unit));
  if (second) reporter.error(second.head, 'there is more than one main program', '5.2.2');
  if (!main) reporter.error(start, 'there is no main program', '5.2.2');
  // The list grows as contained procedures are met, and a host comes before them. Modules come before their users.
  world.pending.sort((one, other) => Number(other.isModule) - Number(one.isModule));
  for (const unit of world.pending) reporter.attempt(() => withinLimits(unit));
  settleAbsences(world, main);
  world.sharedStorage.declare(world);
  const isTarget = (each: Instruction): number =>
    Number(each.op === 'declare' && world.initialTargets.has(each.variable));
  world.setUp.prologue.sort((one, other) => isTarget(other) - isTarget(one));
  world.setUp.emit({ op: 'return' });
  world.setUp.finish();
  const { diagnostics } = reporter;
  return diagnostics.some(({ severity }) => severity !== 'warning')
    ? { diagnostics }
    : { program: { setUp, main: main.procedure }, diagnostics };
}
