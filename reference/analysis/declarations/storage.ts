// Entering a scope: storage for its variables.
import { whole, type Expression } from '../../core/expressions.js';
import type { Bounds, Specification } from '../../core/instructions.js';
import { INTEGER, LOGICAL } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { Problem, reject, unlessAbsent, unsupported } from '../../problems.js';
import type { Code, Label } from '../building/code.js';
import { ask, constant, integer } from '../building/nodes.js';
import { fold } from '../constants/folding.js';
import { lowerBounds, lowerCobounds } from '../expressions/bounds.js';
import { lowerLengths } from '../expressions/type-parameters.js';
import { declaredType, lowerLength } from '../expressions/type-specs.js';
import type { DataObject, Declaration, Scope } from '../names/scope.js';
import { variableOf } from '../names/units.js';
import { namesIn } from '../reading/mentions.js';
import { checkCoarrayInterface } from './coarray-rules.js';
import { lowerData } from './data.js';
import { constantBounds, initialValue } from './initial-values.js';

function lengthFromCaller(code: Code): Expression {
  return whole(
    (code.procedure.resultLength ??= code.temporary('the length of the result', { type: INTEGER, rank: 0 })),
  );
}

/** After an ENTRY, a variable gets no storage if its specification needs an argument of another entry (15.6.2.6). */
function skipIfUnspecified(scope: Scope, names: readonly string[], skip: Label, place: Placed): void {
  if (scope.unit.entries.length === 0) return;
  for (const name of names) {
    const meaning = scope.declarations.has(name) ? scope.find(name, place) : undefined;
    if (meaning?.kind === 'object' && meaning.object.home !== 'static')
      scope.code.jumpUnless(ask('present', whole(meaning.object), LOGICAL), skip);
  }
}

function specify(scope: Scope, variable: DataObject, declaration: Declaration): Specification {
  if (variable.holder === 'procedure-pointer') return { variable, bounds: [], cobounds: [] };
  const bounds = variable.rank < 0 ? [] : lowerBounds(scope, declaration.bounds);
  if (variable.rank > 0 && bounds.length !== variable.rank)
    unsupported(declaration, 'bounds that this kind of array expression gives');
  return {
    variable,
    bounds,
    cobounds: lowerCobounds(scope, declaration.cobounds),
    lengths: lowerLengths(scope, declaredType(scope, declaration)),
    length:
      variable.assumedLength && declaration.role === 'result'
        ? lengthFromCaller(scope.code)
        : lowerLength(scope, declaredType(scope, declaration)),
  };
}

/** Even a saved coarray may take new cobounds each time that its procedure or BLOCK is entered (8.5.6.3). */
function hasVaryingCobounds(scope: Scope, declaration: Declaration): boolean {
  if (!declaration.cobounds || (scope.unit.header === undefined && scope === scope.unit.scope)) return false;
  return scope.code
    .aside(() => lowerCobounds(scope, declaration.cobounds))
    .result.flatMap(({ lower, upper }) => [lower, upper])
    .some((cobound) => cobound !== undefined && fold(cobound, declaration) === undefined);
}

/** From here on, the name stands for the saved storage seen through this entry's cobounds. */
function applyCobounds(scope: Scope, saved: DataObject, { cobounds }: Declaration): void {
  const { home, slot } = scope.code.temporary(saved.name, saved);
  const variable = { ...saved, home, slot };
  scope.code.emit({
    op: 'associate',
    variable,
    selector: whole(saved),
    cobounds: lowerCobounds(scope, cobounds),
    isSaved: true,
  });
  scope.bind(variable);
}

function declareStatic(scope: Scope, variable: DataObject, declaration: Declaration): void {
  const fixed = (expression?: Expression): Expression | undefined => {
    if (expression === undefined) return undefined;
    const message = `the bounds, cobounds and length of ${variable.name} must be constant, as it lasts for the whole run`;
    return constant(expression.type, fold(expression, declaration) ?? reject(declaration, message, '8.3'));
  };
  const fixedBounds = (bounds: readonly Bounds[]): Bounds[] =>
    bounds.map(({ lower, upper }) => ({ lower: fixed(lower), upper: fixed(upper) }));
  const { bounds, cobounds, length, lengths } = scope.code.aside(() => specify(scope, variable, declaration)).result;
  const specification = {
    variable,
    bounds: fixedBounds(bounds),
    cobounds: hasVaryingCobounds(scope, declaration)
      ? cobounds.map(({ upper }) => ({ upper: upper && integer(1) }))
      : fixedBounds(cobounds),
    length: fixed(length),
    lengths: lengths?.map(fixed),
  };
  const shape = variable.form === 'explicit' ? constantBounds(scope, declaration.bounds).shape : undefined;
  const initial = declaration.initial && initialValue(scope, { ...variable, shape }, declaration.initial);
  const { setUp, sharedStorage } = scope.world;
  const isTarget = initial?.kind === 'designator' || initial?.kind === 'structure';
  if (declaration.sharesStorage) sharedStorage.add(specification, declaration);
  else
    setUp.prologue.push({
      op: 'declare',
      ...specification,
      initial: isTarget ? undefined : initial,
      span: declaration.span,
    });
  // These wait until every variable has storage.
  if (!initial || !(isTarget || declaration.sharesStorage)) return;
  setUp.span = declaration.span;
  const target = whole(variable);
  setUp.emit(
    variable.holder === 'value'
      ? { op: 'assign', target, value: initial }
      : { op: 'point', pointer: target, target: initial },
  );
}

/** Gives the variables that end with the scope. */
export function enterScope(scope: Scope): DataObject[] {
  const { code, declarations } = scope;
  const locals: DataObject[] = [];
  const varying = new Map<DataObject, Declaration>();
  const entered = new Set<Declaration>();
  const enter = (declaration: Declaration | undefined): void => {
    if (declaration === undefined || entered.has(declaration)) return;
    entered.add(declaration);
    const { name, role, bounds, cobounds, length, type } = declaration;
    const meaning = scope.ifSupported(() => scope.find(name, declaration));
    const variable = meaning && variableOf(meaning);
    if (!variable || variable.constant !== undefined || (meaning.kind === 'procedure' && role === 'dummy')) return;
    const used = namesIn([bounds, cobounds, length, type ?? scope.implicit?.get(name[0])]);
    for (const other of used) enter(declarations.get(other));
    code.span = declaration.span;
    // A variable whose bounds or value come from a module that is not given matters only where it is used.
    const unlessItIsAbsent = (declare: () => void): void => {
      const problem = unlessAbsent(declare);
      if (problem instanceof Problem) variable.absence = problem;
    };
    if (variable.home === 'static' && hasVaryingCobounds(scope, declaration)) varying.set(variable, declaration);
    if (variable.home === 'static') return unlessItIsAbsent(() => declareStatic(scope, variable, declaration));
    const declare = (): void => {
      const skip: Label = {};
      skipIfUnspecified(scope, namesIn([bounds, cobounds, length, type]), skip, declaration);
      const specification = specify(scope, variable, declaration);
      // Its bounds may ask for its own length.
      if (role !== 'dummy' && used.includes(name) && variable.holder === 'value')
        code.emit({ op: 'declare', ...specification, bounds: [] });
      code.emit(
        role === 'dummy'
          ? { op: 'shape-dummy', form: variable.form ?? 'other', ...specification }
          : { op: 'declare', ...specification },
      );
      code.place(skip);
    };
    scope.emitIfSupported(role === undefined ? (): void => unlessItIsAbsent(declare) : declare);
    if (role === undefined && !variable.absence) locals.push(variable);
  };
  for (const head of scope.types) scope.attempt(() => void scope.ifSupported(() => scope.find(head.name, head)));
  for (const declaration of [...declarations.values()]) scope.attempt(() => enter(declaration));
  for (const { interfaceBody } of declarations.values())
    if (interfaceBody) scope.attempt(() => checkCoarrayInterface(interfaceBody));
  scope.world.sharedStorage.arrange(scope);
  for (const [name, [first]] of scope.namelists) scope.attempt(() => void unlessAbsent(() => scope.find(name, first)));
  for (const set of scope.dataSets) scope.attempt(() => lowerData(scope, set));
  for (const [saved, declaration] of varying) scope.attempt(() => applyCobounds(scope, saved, declaration));
  return locals;
}
