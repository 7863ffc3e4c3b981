// A name and its parts: a designator (9.4), a function reference or a structure constructor.
import { entityOf, isCoindexed, whole, type Designator, type Expression, type Subscript } from '../core/expressions.js';
import { definitionOf, derived, type Component, type DerivedType } from '../core/types.js';
import type { Placed } from '../diagnostics.js';
import { Problem, reject } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { valueOf } from './arguments.js';
import { isBinding, procedureComponent } from './bindings.js';
import { lowerBoundFunction, lowerFunctionReference } from './calls.js';
import { declareImplicitly } from './entities.js';
import { lowerExpression, lowerValue, scalarInteger } from './expressions.js';
import { fold } from './folding.js';
import { selectImage } from './image-selectors.js';
import { lowerInquiryOfType } from './inquiries.js';
import { componentsOf, constant, nameOf, select } from './nodes.js';
import type { DataObject, Scope } from './scope.js';
import { describeType } from './types.js';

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

function ancestorNamed({ parent }: DerivedType, name: string): DerivedType | undefined {
  return parent === undefined || parent.name === name ? parent : ancestorNamed(parent, name);
}

export function isAccessible(scope: Scope, component: Component): boolean {
  const owner = scope.world.privateComponents.get(component);
  return owner === undefined || scope.isInside(owner);
}

export function selectComponent(scope: Scope, parent: Designator, name: string, place: Placed): Designator {
  const { type } = parent;
  if (type.base === 'complex' && (name === 're' || name === 'im')) {
    return select(parent, { kind: 'complex-part', part: name }, { base: 'real', kind: type.kind });
  }
  const definition = definitionOf(type);
  const missing = (): never =>
    reject(place, `${nameOf(parent)} is of ${describeType(type)}, which has no component ${name}`, '9.4.2');
  if (definition === undefined || definition.intrinsic) return missing();
  // An extension may reuse the name of a component that is private to its parent's module.
  const index = definition.components.findLastIndex((component) => component.name === name);
  if (index < 0) {
    const ancestor = ancestorNamed(definition, name) ?? missing();
    return select(parent, { kind: 'parent', definition: ancestor }, derived(ancestor));
  }
  const component = definition.components[index];
  if (!isAccessible(scope, component))
    reject(place, `the component ${name} is private to the module of its type`, '7.5.4.8');
  if (parent.rank > 0 && component.holder !== 'value') {
    reject(
      place,
      `the allocatable or pointer component ${name} cannot be taken from a whole array or section`,
      '9.4.2',
    );
  }
  return select(parent, { kind: 'component', definition, index }, component.type);
}

/** Applies the subscripts and image selector that follow one name, and takes them from `parts`. */
function applyLists(scope: Scope, start: Designator, outerRank: number, parts: ast.Part[], place: Placed): Designator {
  const { rank = 0, corank = 0 } = entityOf(start) ?? {};
  const take = <Kind extends ast.Part['kind']>(kind: Kind): (ast.Part & { kind: Kind }) | undefined =>
    parts[0]?.kind === kind ? (parts.shift() as ast.Part & { kind: Kind }) : undefined;
  const list = rank > 0 ? take('parentheses') : undefined;
  let [designator, ownRank] = [start, rank];
  if (list) {
    const subscripts = list.arguments.map((argument) => lowerSubscript(scope, argument));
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
    const inquiry = parts.length === 0 && lowerInquiryOfType(designator, part.name);
    if (inquiry) return inquiry;
    designator = applyLists(scope, selectComponent(scope, designator, part.name, part), designator.rank, parts, part);
  }
  if (isCoindexed(designator) && definitionOf(designator.type)?.intrinsic === 'team') {
    reject(place, 'a coindexed object cannot be of type TEAM_TYPE', '9.4.2');
  }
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

export function lowerReference(scope: Scope, source: ast.Reference): Expression {
  const { name, parts } = source;
  const meaning = scope.find(name, source);
  const isCalled = parts[0]?.kind === 'parentheses';
  if (meaning === undefined && !isCalled)
    return designate(scope, whole(declareImplicitly(scope, name, source)), parts, source);
  if (meaning?.kind !== 'object') return lowerFunctionReference(scope, source, meaning);
  const { object } = meaning;
  if (isFunction(object, parts)) {
    if (object.declaration?.role === 'dummy')
      reject(source, `${name} is not an array, so it takes no subscripts`, '9.4.2');
    return lowerFunctionReference(scope, source, meaning);
  }
  // The constants of intrinsic modules have no storage.
  if (object.constant !== undefined && (object.slot < 0 || (object.rank === 0 && parts.length === 0))) {
    const value = constant(object.type, object.constant);
    return parts.length > 0 ? withParts(scope, value, parts) : value;
  }
  return designate(scope, whole(object), parts, source);
}

export function requireVariable(value: Expression, place: Placed): Designator {
  return value.kind === 'designator' ? value : reject(place, 'a variable is needed here', '9.2');
}

export function lowerVariable(scope: Scope, source: ast.Expression): Designator {
  return requireVariable(lowerExpression(scope, source), source);
}

/** Why the variable may not be defined here, if it may not. `association` asks about a pointer, not its target. */
export function protectionOf(scope: Scope, target: Designator, association = false): string | undefined {
  const object: DataObject = target.variable;
  const holders = [object, ...componentsOf(target)];
  if (holders.slice(0, association ? -1 : undefined).some(({ holder }) => holder === 'pointer')) return undefined;
  if (object.readOnly) return object.readOnly;
  if (object.intent === 'in') return 'an INTENT(IN) argument';
  if (object.declaration?.attributes.has('protected') && !scope.isInside(object.scope?.unit))
    return 'protected by its module';
  if (scope.unit.enclosing.some(({ loopVariable }) => loopVariable === object))
    return 'the variable of an enclosing loop';
  if (!scope.unit.pure) return undefined;
  if (isCoindexed(target)) return 'coindexed in a pure procedure';
  return object.home === scope.unit.procedure.level ? undefined : 'outside this pure procedure';
}

export function requireDefinable(scope: Scope, value: Expression, place: Placed, association = false): Designator {
  const target = requireVariable(value, place);
  const protection = protectionOf(scope, target, association);
  if (protection) reject(place, `${target.variable.name} cannot be defined, as it is ${protection}`, '19.6.7');
  return target;
}

export function lowerDefinable(scope: Scope, source: ast.Expression, association = false): Designator {
  if (source.kind === 'reference' && scope.isIncomplete && !scope.find(source.name, source)) throw new Problem();
  return requireDefinable(scope, lowerExpression(scope, source), source, association);
}
