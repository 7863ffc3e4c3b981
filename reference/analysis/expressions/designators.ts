// A name and its parts: a designator (9.4), a function reference or a structure constructor.
import { entityOf, whole, type Designator, type Expression, type Subscript } from '../../core/expressions.js';
import type { Type } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { Problem, reject } from '../../problems.js';
import { defaultType } from '../building/default-kinds.js';
import { constant, convert, nameOf, select } from '../building/nodes.js';
import { fold } from '../constants/folding.js';
import { checkCoindexed } from '../constraints/coindexed.js';
import { requireScalar } from '../constraints/operands.js';
import { localVariable, requireDefinable, requireVariable } from '../constraints/variables.js';
import { lowerInquiryOfType } from '../intrinsics/inquiries.js';
import { selectComponent } from '../names/components.js';
import type { DataObject, Scope } from '../names/scope.js';
import { isBinding, procedureComponent } from '../procedures/bindings.js';
import { valueOf } from '../reading/arguments.js';
import { byDimension, dimensionsIn } from './dimension-lists.js';
import { lowerExpression, lowerValue, scalarInteger } from './expressions.js';
import { selectImage } from './image-selectors.js';
import { lowerBoundFunction, lowerFunctionReference } from './procedure-references.js';
import type * as ast from '../../syntax/ast.js';

type List = ast.Part & { kind: 'parentheses' };

function lowerSubscript(scope: Scope, argument: ast.Argument): Subscript {
  const { range, value, keyword } = argument;
  if (keyword) reject(argument, 'a subscript cannot have a keyword', '9.5.3');
  const limit = (source?: ast.Expression): Expression | undefined =>
    source && scalarInteger(scope, source, 'a limit of a section');
  if (range) return { kind: 'triplet', from: limit(value), to: limit(range.to), stride: limit(range.stride) };
  const index = lowerValue(scope, valueOf(argument));
  if (index.type.base !== 'integer' || index.rank > 1)
    reject(argument, 'a subscript must be an integer scalar or vector', '9.5.3');
  return { kind: 'index', value: index };
}

function lowerMultiple(scope: Scope, argument: ast.Argument): Subscript[] {
  const { value, range } = argument;
  const limits = [value, range?.to, range?.stride].map((limit) => limit && lowerValue(scope, limit));
  const count = dimensionsIn(limits, argument) ?? reject(argument, 'an array must follow @', '9.5.3.2');
  return byDimension(limits, count).map((each) => {
    const [from, to, stride] = each.map((limit) => limit && requireScalar(limit, 'integer', 'a subscript', argument));
    return range ? { kind: 'triplet', from, to, stride } : { kind: 'index', value: from as Expression };
  });
}

function rankOf(subscripts: readonly Subscript[]): number {
  return subscripts.filter((each) => each.kind === 'triplet' || each.value.rank > 0).length;
}

function selectSubstring(scope: Scope, parent: Designator, part: List): Designator {
  const [first, second] = part.arguments;
  if (parent.type.base !== 'character')
    reject(part, `${nameOf(parent)} is not an array, so it takes no subscripts`, '9.4.2');
  if (!first?.range || first.range.stride || second)
    reject(part, 'a substring needs one range, such as (2:5)', '9.4.1');
  const [from, to] = [first.value, first.range.to].map(
    (limit) => limit && scalarInteger(scope, limit, 'a limit of a substring'),
  );
  return select(parent, { kind: 'substring', from, to });
}

/** Applies the subscripts and image selector that follow one name, and takes them from `parts`. */
function applyLists(scope: Scope, start: Designator, outerRank: number, parts: ast.Part[], place: Placed): Designator {
  const { rank = 0, corank = 0 } = entityOf(start) ?? {};
  const take = <Kind extends ast.Part['kind']>(kind: Kind): (ast.Part & { kind: Kind }) | undefined =>
    parts[0]?.kind === kind ? (parts.shift() as ast.Part & { kind: Kind }) : undefined;
  const list = rank > 0 ? take('parentheses') : undefined;
  let [designator, ownRank] = [start, rank];
  if (list) {
    const subscripts = list.arguments.flatMap((argument) =>
      (argument.isMultiple ? lowerMultiple : lowerSubscript)(scope, argument),
    );
    if (subscripts.length !== rank)
      reject(list, `${nameOf(start)} has rank ${rank}, but ${subscripts.length} subscripts are given`, '9.4.2');
    [designator, ownRank] = [select(start, { kind: 'subscripts', subscripts }), rankOf(subscripts)];
  }
  if (ownRank > 0 && outerRank > 0) reject(list ?? place, 'only one part of a designator may be an array', '9.4.2');
  designator = { ...designator, rank: outerRank || ownRank };
  const selector = take('image-selector');
  if (selector) {
    if (corank === 0) reject(selector, `${nameOf(start)} is not a coarray, so it takes no image selector`, '9.4.2');
    if (rank > 0 && !list)
      reject(
        selector,
        `${nameOf(start)} is an array, so subscripts such as (:) must come before its image selector`,
        '9.4.2',
      );
    designator = selectImage(scope, designator, corank, selector);
  }
  const substring = take('parentheses');
  return substring ? selectSubstring(scope, designator, substring) : designator;
}

function designate(scope: Scope, base: Designator, given: readonly ast.Part[], place: Placed): Expression {
  const parts = [...given];
  let designator = applyLists(scope, base, 0, parts, place);
  for (let part = parts.shift(); part; part = parts.shift()) {
    if (part.kind !== 'component') reject(part, `this cannot follow ${nameOf(designator)}`, '9.4.2');
    const isCalled = parts[0]?.kind === 'parentheses' && procedureComponent(designator.type, part.name);
    if (isCalled || isBinding(designator.type, part.name))
      return lowerBoundFunction(scope, designator, part.name, parts, place);
    const inquiry = lowerInquiryOfType(designator, part.name, scope.kinds);
    if (inquiry) return parts.length === 0 ? inquiry : withParts(scope, inquiry, parts);
    designator = applyLists(scope, selectComponent(scope, designator, part.name, part), designator.rank, parts, part);
  }
  checkCoindexed(designator, place);
  return designator;
}

/** Selects from a value that is not a variable. */
export function withParts(scope: Scope, value: Expression, parts: readonly ast.Part[]): Expression {
  const variable: DataObject = {
    ...scope.code.temporary('a constant', value),
    constant: fold(value, parts[0]),
    readOnly: 'a constant',
  };
  const part = designate(scope, whole(variable), parts, parts[0]);
  const folded = fold(part, parts[0]);
  if (folded !== undefined) return constant(part.type, folded);
  scope.code.emit({ op: 'associate', variable, selector: value });
  return part;
}

/** A scalar with an argument list is a function whose type has been declared. */
function isFunction({ rank, type, declaration }: DataObject, [first]: readonly ast.Part[]): boolean {
  if (first?.kind !== 'parentheses' || rank !== 0 || declaration === undefined) return false;
  if (type.base === 'character' && first.arguments[0]?.range) return false;
  return declaration.role !== 'result' && !declaration.cobounds && !declaration.initial;
}

function isImplicitSubstring(scope: Scope, source: ast.Reference): boolean {
  const [list] = source.parts;
  if (list.kind !== 'parentheses' || !list.arguments[0]?.range) return false;
  scope.suspectAbsence(source.name, source);
  return scope.world.declarer.implicitType(scope, source.name, source).type.base === 'character';
}

export function lowerReference(scope: Scope, source: ast.Reference): Expression {
  const { name, parts } = source;
  const meaning = scope.find(name, source);
  const isCalled = parts[0]?.kind === 'parentheses' && !(meaning === undefined && isImplicitSubstring(scope, source));
  if (meaning === undefined && !isCalled) {
    scope.suspectAbsence(name, source);
    return designate(scope, whole(scope.world.declarer.declareImplicitly(scope, name, source)), parts, source);
  }
  if (meaning?.kind !== 'object') return lowerFunctionReference(scope, source, meaning);
  const { object } = meaning;
  if (object.absence) throw object.absence;
  if (isFunction(object, parts)) {
    if (object.declaration?.role === 'dummy')
      reject(source, `${name} is not an array, so it takes no subscripts`, '9.4.2');
    return lowerFunctionReference(scope, source, meaning);
  }
  // The constants of intrinsic modules have no storage.
  if (object.constant !== undefined && (object.slot < 0 || (object.rank === 0 && parts.length === 0))) {
    const value = constant(object.type, object.constant);
    const part = parts.length > 0 ? withParts(scope, value, parts) : value;
    return object.slot < 0 && part.type.base === 'integer' ? convert(part, defaultType(scope.kinds, 'integer')) : part;
  }
  return designate(scope, whole(object), parts, source);
}

export function lowerVariable(scope: Scope, source: ast.Expression): Designator {
  return requireVariable(lowerExpression(scope, source), source);
}

export function lowerDefinable(scope: Scope, source: ast.Expression, association = false): Designator {
  if (source.kind === 'reference' && scope.isIncomplete && !scope.find(source.name, source)) throw new Problem();
  return requireDefinable(scope, lowerExpression(scope, source), source, association);
}

export function specifiedVariable(
  scope: Scope,
  specifier: ast.Specifier | undefined,
  base: Type['base'],
  role: string,
  check = localVariable,
): Designator | undefined {
  return (
    specifier && check(scope, { value: lowerExpression(scope, specifier.value), span: specifier.span }, base, role)
  );
}
