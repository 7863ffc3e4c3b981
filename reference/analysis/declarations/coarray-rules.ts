// Constraints on the declarations of coarrays, of what holds them, and of events, locks and notify variables.
import { definitionOf, derived, isUnlimited, type DerivedType, type Type } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { reject, unlessUnsupported } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { hasCoarrayComponent } from '../building/types.js';
import { imageBoundType, noncoarraySynchronisingType, synchronisingType } from '../constraints/coarray-types.js';
import type { DataObject, Declaration, Scope } from '../names/scope.js';
import type { Unit } from '../names/units.js';
import { namesIn } from '../reading/mentions.js';

const MOST_DIMENSIONS = 31;
const MOST_STANDARD_DIMENSIONS = 15;

export function checkDimensionCount(scope: Scope | undefined, declaration: Declaration): void {
  const { name, bounds = [], cobounds } = declaration;
  const count = bounds.length + (cobounds?.codimensions.length ?? 0);
  if (count > MOST_DIMENSIONS)
    reject(declaration, `${name} has more than ${MOST_DIMENSIONS} dimensions and codimensions`, '8.5.6.1');
  if (count > MOST_STANDARD_DIMENSIONS) {
    const message = `${name} has more than the standard's ${MOST_STANDARD_DIMENSIONS} dimensions and codimensions`;
    scope?.world.reporter.warn(declaration, message, '8.5.6.1');
  }
}

function checkCoarray(object: DataObject, declaration: Declaration): void {
  const { name, holder, home, type, intent } = object;
  const { role, attributes, cobounds } = declaration;
  const refuse = (message: string, clause = '8.5.6.1'): never =>
    reject(declaration, `the coarray ${name} ${message}`, clause);
  if (role === 'result') refuse('cannot be a function result');
  if (holder === 'pointer') refuse('cannot be a pointer', '8.5.14');
  if (attributes.has('parameter')) refuse('cannot be a named constant', '8.5.13');
  if (attributes.has('bind')) refuse('cannot have the BIND attribute', '8.5.5');
  if (object.byValue) refuse('cannot have the VALUE attribute', '8.5.18');
  if (object.rank < 0) refuse('cannot be of assumed rank', '8.5.8.7');
  if (isUnlimited(type) && declaration.type?.keyword === 'type') refuse('cannot be of assumed type', '7.3.2.2');
  if (imageBoundType(type)) refuse(`cannot be of type ${imageBoundType(type)}`);
  if (hasCoarrayComponent(type)) refuse('cannot be of a type that has a coarray component');
  const unit = role === 'dummy' ? object.scope?.unit : undefined;
  if (unit?.elemental) refuse('cannot be an argument of an elemental procedure', '15.8.1');
  if (unit?.header?.suffixes.some((suffix) => suffix.name === 'bind'))
    refuse('cannot be an argument of a procedure with BIND(C)', '15.6.2.2');
  if (unit && definitionOf(type)?.finalizers.includes(unit.procedure))
    refuse('cannot be the argument of a final subroutine', '7.5.6.1');
  if (holder === 'allocatable') {
    if (!cobounds?.deferred) refuse('is allocatable, so its cobounds must be deferred, as in [:]', '8.5.6.2');
    if (intent === 'out') refuse('is allocatable, so it cannot have INTENT(OUT)', '8.5.10');
    return;
  }
  if (cobounds?.deferred) refuse('has deferred cobounds, so it must be ALLOCATABLE', '8.5.6.2');
  if (role !== 'dummy' && home !== 'static') refuse('must have SAVE or ALLOCATABLE, or be a dummy argument');
}

function checkCoarrayHolder(object: DataObject, declaration: Declaration): void {
  const { name, holder, home, intent, byValue, scope } = object;
  const { role, attributes } = declaration;
  const refuse = (message: string, clause = '8.5.6.1'): never =>
    reject(declaration, `${name} has a coarray component, so it ${message}`, clause);
  if (role === 'result') refuse('cannot be a function result');
  if (holder === 'pointer') refuse('cannot be a pointer');
  if (attributes.has('parameter')) refuse('cannot be a named constant');
  if (intent === 'out') refuse('cannot have INTENT(OUT)', '8.5.10');
  if (byValue) refuse('cannot have the VALUE attribute', '8.5.18');
  if (role === 'dummy' || holder === 'allocatable' || home === 'static') return;
  // gfortran allows it and programs rely on that. The components are deallocated when the scope ends.
  const message = `${name} has a coarray component, so the standard needs it to have SAVE or ALLOCATABLE`;
  scope?.world.reporter.warn(declaration, message, '8.5.6.1');
}

export function checkCoarrayDeclaration(object: DataObject, declaration: Declaration): void {
  const { name, type, corank, intent } = object;
  checkDimensionCount(object.scope, declaration);
  if (corank > 0) checkCoarray(object, declaration);
  else if (hasCoarrayComponent(type)) checkCoarrayHolder(object, declaration);
  const special = noncoarraySynchronisingType(type);
  const refuse = (message: string, clause: string): never =>
    reject(declaration, `${name} is of ${special}, or holds one, so it ${message}`, clause);
  if (special && corank === 0) refuse('must be a coarray', '16.10.2');
  if (special && intent === 'out') refuse('cannot have INTENT(OUT)', '8.5.10');
}

function concernsCoarrays(node: ast.Node): boolean {
  if (node.kind !== 'declaration') return node.kind === 'codimension';
  const isSpecial = namesIn(node.type).some((name) => /^(event|lock|notify)_type$/.test(name));
  return isSpecial || [...node.attributes, ...node.entities].some(({ cobounds }) => cobounds);
}

/** An interface body is otherwise read only when something refers to it. */
export function checkCoarrayInterface(unit: Unit): void {
  if (unit.syntax.sections[0].body.some(concernsCoarrays)) unlessUnsupported(() => unit.signature(unit.head));
}

/** `type` is that of a function without an interface. */
export function checkProcedureDeclaration(declaration: Declaration, type?: Type): void {
  const refuse = (message: string, clause: string): never =>
    reject(declaration, `${declaration.name} is a procedure, so it ${message}`, clause);
  if (declaration.cobounds) refuse('cannot be a coarray', '8.5.6.1');
  if (type === undefined) return;
  if (hasCoarrayComponent(type)) refuse('cannot be of a type that has a coarray component', '8.5.6.1');
  const special = noncoarraySynchronisingType(type);
  if (special) refuse(`cannot be of ${special}, or of a type that holds one`, '16.10.2');
}

/** For a complete definition, since a component may be of the type itself. */
export function checkCoarrayComponents(
  definition: DerivedType,
  places: ReadonlyMap<string, Placed>,
  head: Placed,
): void {
  for (const { name, type, holder, rank, corank } of definition.components) {
    const refuse = (message: string): never =>
      reject(places.get(name) ?? head, `the component ${name} ${message}`, '7.5.4.1');
    if (corank > 0 && imageBoundType(type)) refuse(`cannot be a coarray of type ${imageBoundType(type)}`);
    if (hasCoarrayComponent(type) && (holder !== 'value' || rank > 0))
      refuse('has a coarray component, so it must be a scalar that is not allocatable, a pointer or a coarray');
  }
  if (definition.parent === undefined) return;
  const [own, inherited] = [definition, definition.parent].map(derived);
  const refuse = (what: string): never =>
    reject(head, `${definition.name} can have ${what} component only if its parent type has one`, '7.5.2.1');
  if (hasCoarrayComponent(own) && !hasCoarrayComponent(inherited)) refuse('a coarray');
  if (synchronisingType(own) && !synchronisingType(inherited)) refuse('an event, lock or notify');
}
