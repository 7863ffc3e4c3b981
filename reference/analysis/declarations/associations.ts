// The names that a construct gives to its selectors (19.5.1.6).
import { isCoindexed } from '../../core/expressions.js';
import type { Bounds } from '../../core/instructions.js';
import { reject } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { corankOf, hasVectorSubscript, isPolymorphic, parenthesised } from '../building/nodes.js';
import { requireShape } from '../constraints/operands.js';
import { protectionOf } from '../constraints/variables.js';
import { lowerExpression } from '../expressions/expressions.js';
import type { DataObject, Scope } from '../names/scope.js';
import { valueOf } from '../reading/arguments.js';

export function associateName(
  scope: Scope,
  name: string,
  association: ast.Argument,
  clause: string,
  cobounds?: readonly Bounds[],
): DataObject {
  const given = lowerExpression(scope, valueOf(association));
  const assumedSize = given.kind === 'designator' && given.selectors.length === 0 && given.variable.assumedSize;
  if (!assumedSize) requireShape(given, association);
  if (isCoindexed(given)) reject(association, 'a selector cannot be coindexed', clause);
  if (cobounds && corankOf(given) === 0) reject(association, 'this selector must be a coarray', '11.1.5');
  // A section with a vector subscript stands for its value (19.5.1.6).
  const selector = given.kind === 'designator' && hasVectorSubscript(given) ? parenthesised(given) : given;
  const variable: DataObject = scope.code.temporary(name, selector, {
    corank: cobounds?.length ?? corankOf(selector),
    polymorphic: isPolymorphic(selector),
    assumedSize,
  });
  variable.selector = selector;
  variable.readOnly = selector.kind === 'designator' ? protectionOf(scope, selector) : 'the name of a value';
  if (selector.kind === 'designator') variable.selected = selector.variable;
  scope.code.emit({ op: 'associate', variable, selector, cobounds });
  return variable;
}
