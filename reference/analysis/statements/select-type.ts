// SELECT TYPE (11.1.11).
import { whole } from '../../core/expressions.js';
import { LOGICAL } from '../../core/types.js';
import { Problem, reject, unlessUnsupported } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { accepts, describeType, generationOf } from '../building/types.js';
import { associateName } from '../declarations/associations.js';
import { resolveType } from '../expressions/type-specs.js';
import type { Scope } from '../names/scope.js';
import { plainName } from '../reading/arguments.js';
import { lowerChoice } from './blocks.js';
import type { KeywordStatement } from './lowerings.js';

export function lowerSelectType(scope: Scope, construct: ast.Construct, head: KeywordStatement): void {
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
    const exact = keyword === 'typeis';
    return { head, body, selector: { ...variable, type, polymorphic: !exact }, exact, priority };
  });
  guarded.sort((first, second) => second.priority - first.priority);
  lowerChoice(scope, construct, guarded, ({ selector, exact }) => ({
    kind: 'type-test',
    subject: whole(variable),
    guard: selector.type,
    exact,
    type: LOGICAL,
    rank: 0,
  }));
}
