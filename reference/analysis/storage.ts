// Entering a scope: storage for its variables.
import { whole, type Expression } from '../core/expressions.js';
import type { Bounds, Specification } from '../core/instructions.js';
import { reject, unsupported } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { lowerData } from './data.js';
import { declaredType } from './entities.js';
import { lowerValue, requireScalar } from './expressions.js';
import { fold } from './folding.js';
import { constantBounds, initialValue } from './initial-values.js';
import { namesIn } from './mentions.js';
import { constant } from './nodes.js';
import type { DataObject, Declaration, Scope } from './scope.js';
import { lowerLength } from './type-specs.js';
import { variableOf } from './units.js';

function lowerBound(scope: Scope, source: ast.Expression | undefined, rank: number): Expression | undefined {
  if (source === undefined || source.kind === 'star') return undefined;
  const lowered = lowerValue(scope, source);
  if (rank === 1 && lowered.rank === 1) unsupported(source, 'bounds given as an array');
  return requireScalar(lowered, 'integer', 'a bound', source);
}

export function lowerCobounds(scope: Scope, spec?: ast.CoarraySpec): Bounds[] {
  return (spec?.codimensions ?? []).map(({ lower, upper }, _, { length: corank }) => ({
    lower: lowerBound(scope, lower, corank),
    upper: lowerBound(scope, upper, corank),
  }));
}

export function lowerBounds(scope: Scope, bounds: readonly ast.Argument[] = []): Bounds[] {
  const bound = (source?: ast.Expression): Expression | undefined => lowerBound(scope, source, bounds.length);
  return bounds.map((each) => {
    const { range, value } = each;
    if (range?.stride || each.keyword) reject(each, 'a bound, or a pair such as 0:9, is needed here', '8.5.8');
    return range ? { lower: bound(value), upper: bound(range.to) } : { upper: bound(value) };
  });
}

function specify(scope: Scope, variable: DataObject, declaration: Declaration): Specification {
  if (variable.holder === 'procedure-pointer') return { variable, bounds: [], cobounds: [] };
  return {
    variable,
    bounds: variable.rank < 0 ? [] : lowerBounds(scope, declaration.bounds),
    cobounds: lowerCobounds(scope, declaration.cobounds),
    length: lowerLength(scope, declaredType(scope, declaration)),
  };
}

function declareStatic(scope: Scope, variable: DataObject, declaration: Declaration): void {
  const fixed = (expression?: Expression): Expression | undefined => {
    if (expression === undefined) return undefined;
    const message = `the bounds and length of ${variable.name} must be constant, as it lasts for the whole run`;
    return constant(expression.type, fold(expression, declaration) ?? reject(declaration, message, '8.3'));
  };
  const fixedBounds = (bounds: readonly Bounds[]): Bounds[] =>
    bounds.map(({ lower, upper }) => ({ lower: fixed(lower), upper: fixed(upper) }));
  const { bounds, cobounds, length } = scope.code.aside(() => specify(scope, variable, declaration)).result;
  const specification = {
    variable,
    bounds: fixedBounds(bounds),
    cobounds: fixedBounds(cobounds),
    length: fixed(length),
  };
  const shape = variable.form === 'explicit' ? constantBounds(scope, declaration.bounds).shape : undefined;
  const initial = declaration.initial && initialValue(scope, { ...variable, shape }, declaration.initial);
  const { setUp, sharedStorage } = scope.world;
  const isTarget = initial?.kind === 'designator';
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
  const entered = new Set<Declaration>();
  const enter = (declaration: Declaration | undefined): void => {
    if (declaration === undefined || entered.has(declaration)) return;
    entered.add(declaration);
    const { name, role, bounds, cobounds, length, type } = declaration;
    const meaning = scope.ifSupported(() => scope.find(name, declaration));
    const variable = meaning && variableOf(meaning);
    if (!variable || variable.constant !== undefined || (meaning.kind === 'procedure' && role === 'dummy')) return;
    for (const used of namesIn([bounds, cobounds, length, type])) enter(declarations.get(used));
    code.span = declaration.span;
    if (variable.home === 'static') return declareStatic(scope, variable, declaration);
    scope.emitIfSupported(() => {
      const specification = specify(scope, variable, declaration);
      code.emit(
        role === 'dummy'
          ? { op: 'shape-dummy', form: variable.form ?? 'other', ...specification }
          : { op: 'declare', ...specification },
      );
    });
    if (role === undefined) locals.push(variable);
  };
  for (const head of scope.types) scope.attempt(() => void scope.ifSupported(() => scope.find(head.name, head)));
  for (const declaration of [...declarations.values()]) scope.attempt(() => enter(declaration));
  scope.world.sharedStorage.arrange(scope);
  for (const [name, [first]] of scope.namelists) scope.attempt(() => void scope.find(name, first));
  for (const set of scope.dataSets) scope.attempt(() => lowerData(scope, set));
  return locals;
}
