// The variables and limits of loops, implied DOs and FORALL.
import type { LoopControl } from '../../core/instructions.js';
import type { Variable } from '../../core/program.js';
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { defaultType } from '../building/default-kinds.js';
import { convert } from '../building/nodes.js';
import type { DataObject, Scope } from '../names/scope.js';
import { scalarInteger } from './expressions.js';
import { resolveType } from './type-specs.js';

/** A variable that lives only in its construct, with the type of the outer one of that name (19.4). */
export function indexVariable(inner: Scope, name: string, place: Placed, spec?: ast.TypeSpec): Variable {
  const outer = inner.find(name, place);
  const inherited = outer?.kind === 'object' ? outer.object.type : defaultType(inner.kinds, 'integer');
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
