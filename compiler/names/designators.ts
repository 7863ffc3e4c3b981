// What the parts of a reference stand for.
import type { Argument, Expression, ImageSelector, Part, Reference } from '../../reference/syntax/ast.js';
import { argumentsOf, isReference, referencesIn } from '../source/tree.js';
import type { DataType, Entity, Scope } from './scope.js';
import { componentOf, isAllocatable, isPointer, typeOf } from './types.js';

/** A part-ref: the variable, or one of the components that are selected in turn. */
export interface Step {
  readonly entity: Entity;
  /** As the reference spells it. */
  readonly name: string;
  subscripts?: readonly Argument[];
  selector?: ImageSelector;
}

export interface Designator {
  readonly reference: Reference;
  readonly steps: readonly Step[];
  readonly last: Step;
  /** A substring range, a complex part, or a binding and its arguments. */
  readonly rest: readonly Part[];
}

/** Undefined for anything but a declared variable or constant. */
export function designatorOf(scope: Scope, reference: Expression | undefined): Designator | undefined {
  const entity = isReference(reference) ? scope.entityNamed(reference.name) : undefined;
  if (!isReference(reference) || !entity || entity.attributes.has('external')) return undefined;
  let last: Step = { entity, name: reference.name };
  const steps = [last];
  const rest = [...reference.parts];
  for (let part: Part | undefined; (part = rest[0]); rest.shift()) {
    if (part.kind === 'component') {
      const component = componentOf(typeOf(last.entity).derived, part.name);
      if (!component) break;
      steps.push((last = { entity: component, name: part.name }));
    } else if (part.kind === 'image-selector' && !last.selector) last.selector = part;
    else if (part.kind === 'parentheses' && last.entity.rank !== 0 && !last.subscripts)
      last.subscripts = part.arguments;
    else break;
  }
  const [next] = rest;
  const isCall = steps.length === 1 && next?.kind === 'parentheses' && !next.arguments[0]?.range;
  return isCall ? undefined : { reference, steps, last, rest };
}

/** Whether the step leads out of the structure that holds it. */
export const isIndirect = ({ entity }: Step): boolean => isAllocatable(entity) || isPointer(entity);

export const isWhole = ({ last, rest }: Designator): boolean => !last.subscripts && rest.length === 0;

export function typeOfDesignator({ last, rest: [next] }: Designator): DataType {
  const type = typeOf(last.entity);
  return next?.kind !== 'component' ? type : { base: type.base === 'complex' ? 'real' : 'unknown' };
}

/** The step that makes the designator a coarray, if it is one (5.4.7). */
export function coarrayIn({ steps }: Designator): Step | undefined {
  const at = steps.findLastIndex(({ entity }) => entity.cobounds);
  return steps.some(({ selector }) => selector) || steps.slice(at + 1).some(isIndirect) ? undefined : steps[at];
}

/** Whether a name that is called is the intrinsic procedure's, which may have been given a type or an attribute. */
export function isIntrinsic(scope: Scope, name: string): boolean {
  const meaning = scope.lookUp(name);
  if (meaning?.kind !== 'object') return !meaning;
  const { rank, role, attributes } = meaning.entity;
  return rank === 0 && !role && !attributes.has('external') && typeOf(meaning.entity).base !== 'character';
}

const elementals = ['abs', 'iand', 'ieor', 'int', 'ior', 'ishft', 'max', 'merge', 'min', 'mod', 'modulo', 'nint'];
const scalarInquiries = ['len', 'num_images', 'size'];
const inquiries = [...scalarInquiries, 'lbound', 'ubound', 'this_image'];
const intrinsicOperators = ['()', '+', '-', '*', '/', '**', '==', '/=', '<', '<=', '>', '>=', '.and.', '.or.', '.not.'];

function isScalarCall(scope: Scope, reference: Reference): boolean {
  const [{ name }, list] = [reference, argumentsOf(reference)];
  if (!list || !isIntrinsic(scope, name)) return false;
  if (elementals.includes(name)) return list.every(({ value }) => isScalar(scope, value));
  if (name === 'lbound' || name === 'ubound') return list.length > 1 && list[1].keyword !== 'kind';
  return scalarInquiries.includes(name) || (name === 'this_image' && list.length === 0);
}

/** False also where it cannot be told. */
export function isScalar(scope: Scope, expression: Expression | undefined): boolean {
  if (expression?.kind === 'unary')
    return intrinsicOperators.includes(expression.operator) && isScalar(scope, expression.operand);
  if (expression?.kind === 'binary')
    return (
      intrinsicOperators.includes(expression.operator) &&
      isScalar(scope, expression.left) &&
      isScalar(scope, expression.right)
    );
  if (!isReference(expression)) return expression?.kind === 'literal';
  const designator = designatorOf(scope, expression);
  if (designator) return rankOf(scope, designator) === 0;
  // A name that nothing declares may come from a module that was not found.
  const isImplicit = (): boolean =>
    scope.chain.every(({ uses }) =>
      uses.every(({ module }) => scope.modules.scopeOf(module) || module.startsWith('iso_')),
    );
  return expression.parts.length === 0
    ? !scope.lookUp(expression.name) && isImplicit()
    : isScalarCall(scope, expression);
}

/** Supposing that no subscript is a vector. */
export const rankOfStep = ({ entity, subscripts }: Step): number | undefined =>
  subscripts?.filter(({ range }) => range).length ?? entity.rank;

export const hasScalarSubscripts = (scope: Scope, { subscripts = [] }: Step): boolean =>
  subscripts.every(({ range, value }) => range || isScalar(scope, value));

/** Undefined if it cannot be told, or if some subscript may be a vector. */
export function rankOf(scope: Scope, designator: Designator): number | undefined {
  const ranks = designator.steps.map((step) => (hasScalarSubscripts(scope, step) ? rankOfStep(step) : undefined));
  const isBinding = designator.rest[0]?.kind === 'component' && typeOfDesignator(designator).base === 'unknown';
  return isBinding || ranks.includes(undefined) ? undefined : Math.max(...ranks.map(Number));
}

/** Whether evaluating it again is certain to do no harm. */
export const isRepeatable = (scope: Scope, node: object): boolean =>
  referencesIn(node).every((reference) => {
    const designator = designatorOf(scope, reference);
    if (designator) return !designator.rest.some(({ kind }) => kind === 'component');
    return (
      reference.parts.length === 0 ||
      ([...elementals, ...inquiries].includes(reference.name) && isIntrinsic(scope, reference.name))
    );
  });
