// SELECT TYPE (11.1.11).
import type { Type } from '../core/types.js';
import { Problem, reject, unlessUnsupported } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { plainName } from './arguments.js';
import { associateName, within } from './constructs.js';
import { whole } from './nodes.js';
import type { Scope } from './scope.js';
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
  const variable = associateName(scope, name, association, '11.1.11.1');
  const guarded = construct.sections.slice(1).flatMap(({ head: statement, body }) => {
    const { keyword, arguments: given, span } = statement as KeywordStatement;
    if (!/^(type|class)/.test(keyword)) reject(statement, 'a type guard is needed here', '11.1.11.1');
    const type =
      keyword === 'classdefault'
        ? variable.type
        : unlessUnsupported(() => resolveType(scope, { keyword: 'type', arguments: given, span }).type);
    // No object is of a type that is unsupported.
    if (type instanceof Problem) return [];
    if (!accepts(variable.type, true, type))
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
