// SELECT TYPE (11.1.11).
import { isCoindexed } from '../core/expressions.js';
import type { Type } from '../core/types.js';
import { Problem, reject, unlessUnsupported } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { plainName, valueOf } from './arguments.js';
import { within } from './constructs.js';
import { protectionOf } from './designators.js';
import { lowerValue } from './expressions.js';
import { corankOf, whole } from './nodes.js';
import type { DataObject, Scope } from './scope.js';
import { lowerBody, type KeywordStatement } from './statements.js';
import { resolveType } from './type-specs.js';
import { accepts, definitionOf, describeType, LOGICAL } from './types.js';

function generationOf(type: Type): number {
  const parent = definitionOf(type)?.parent;
  return parent ? 1 + generationOf({ base: 'derived', definition: parent }) : 0;
}

export function lowerSelectType(scope: Scope, construct: ast.Construct, head: KeywordStatement): void {
  const { code } = scope;
  const [association = reject(head, 'SELECT TYPE needs a selector', '11.1.11.1')] = head.arguments;
  const name =
    association.alias?.name ??
    plainName(association.value) ??
    reject(association, 'name => selector is needed here', '11.1.11.1');
  const selector = lowerValue(scope, valueOf(association));
  if (isCoindexed(selector)) reject(association, 'a selector cannot be coindexed', '11.1.11.1');
  const variable: DataObject = code.temporary(name, selector, { corank: corankOf(selector), polymorphic: true });
  variable.readOnly = selector.kind === 'designator' ? protectionOf(scope, selector) : 'the name of a value';
  code.emit({ op: 'associate', variable, selector });
  const guarded = construct.sections.slice(1).flatMap(({ head: statement, body }) => {
    const { keyword, arguments: given, span } = statement as KeywordStatement;
    if (!/^(type|class)/.test(keyword)) reject(statement, 'a type guard is needed here', '11.1.11.1');
    const type =
      keyword === 'classdefault'
        ? selector.type
        : unlessUnsupported(() => resolveType(scope, { keyword: 'type', arguments: given, span }).type);
    // No object is of a type that is unsupported.
    if (type instanceof Problem) return [];
    if (!accepts(selector.type, true, type))
      reject(statement, `the selector can never be of ${describeType(type)}`, '11.1.11.1');
    // TYPE IS comes first, and then the CLASS IS that is furthest extended.
    const priority = keyword === 'typeis' ? Number.MAX_VALUE : keyword === 'classis' ? generationOf(type) : -1;
    return { type, exact: keyword === 'typeis', priority, body };
  });
  within(scope, construct, {}, (exit) => {
    for (const { type, exact, body } of guarded.toSorted((first, second) => second.priority - first.priority)) {
      const [inner, next] = [scope.nested(), {}];
      code.span = head.span;
      code.jumpUnless(
        { kind: 'type-test', subject: whole(variable), guard: type, exact, type: LOGICAL, rank: 0 },
        next,
      );
      inner.bind({ ...variable, type, polymorphic: !exact });
      lowerBody(inner, body, construct.end);
      code.jump(exit);
      code.place(next);
    }
  });
}
