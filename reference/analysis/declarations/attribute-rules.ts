// Constraints on the attributes of a declared object (8.5).
import { definitionOf } from '../../core/types.js';
import { reject, unsupported } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { hasCoarrayComponent, synchronisingType } from '../building/types.js';
import type { DataObject, Declaration } from '../names/scope.js';
import { isOpenRange, isStar } from '../reading/arguments.js';

const MOST_DIMENSIONS = 31;
const MOST_STANDARD_DIMENSIONS = 15;

export function isDeferred(bounds: readonly ast.Argument[] = []): boolean {
  return bounds.every((each) => isOpenRange(each) && each.value === undefined);
}

function checkCoarray(object: DataObject, declaration: Declaration): void {
  const { name, holder, home, type, intent } = object;
  const { role, attributes, cobounds } = declaration;
  const refuse = (message: string, clause = '8.5.6.1'): never =>
    reject(declaration, `the coarray ${name} ${message}`, clause);
  if (role === 'result') refuse('cannot be a function result');
  if (holder === 'pointer') refuse('cannot be a pointer', '8.5.14');
  if (attributes.has('parameter')) refuse('cannot be a named constant', '8.5.13');
  if (object.byValue) refuse('cannot have the VALUE attribute', '8.5.18');
  if (object.rank < 0) refuse('cannot be of assumed rank', '8.5.8.7');
  if (definitionOf(type)?.intrinsic === 'team') refuse('cannot be of type TEAM_TYPE');
  if (hasCoarrayComponent(type)) refuse('cannot be of a type that has a coarray component');
  if (role === 'dummy' && object.scope?.unit.elemental)
    refuse('cannot be an argument of an elemental procedure', '15.8.1');
  if (holder === 'allocatable') {
    if (!cobounds?.deferred) refuse('is allocatable, so its cobounds must be deferred, as in [:]', '8.5.6.2');
    if (intent === 'out') refuse('is allocatable, so it cannot have INTENT(OUT)', '8.5.10');
    return;
  }
  if (cobounds?.deferred) refuse('has deferred cobounds, so it must be ALLOCATABLE', '8.5.6.2');
  if (role !== 'dummy' && home !== 'static') refuse('must have SAVE or ALLOCATABLE, or be a dummy argument');
}

function checkCoarrayHolder({ name, holder, intent, byValue }: DataObject, declaration: Declaration): void {
  const { role } = declaration;
  const refuse = (message: string, clause = '8.5.6.1'): never =>
    reject(declaration, `${name} has a coarray component, so it ${message}`, clause);
  if (role === 'result') refuse('cannot be a function result');
  if (holder === 'pointer') refuse('cannot be a pointer');
  if (intent === 'out') refuse('cannot have INTENT(OUT)', '8.5.10');
  if (byValue) refuse('cannot have the VALUE attribute', '8.5.18');
}

export function checkDeclaration(object: DataObject, declaration: Declaration, length?: ast.Argument): void {
  const { name, holder, form, type, rank, corank, intent } = object;
  const { role, attributes, bounds, initial } = declaration;
  const refuse = (message: string, clause: string): never => reject(declaration, `${name} ${message}`, clause);
  const mayAssume = role === 'dummy' || attributes.has('parameter');
  if (rank + corank > MOST_DIMENSIONS)
    refuse(`has more than ${MOST_DIMENSIONS} dimensions and codimensions`, '8.5.6.1');
  if (rank + corank > MOST_STANDARD_DIMENSIONS) {
    const message = `${name} has more than the standard's ${MOST_STANDARD_DIMENSIONS} dimensions and codimensions`;
    object.scope?.world.reporter.warn(declaration, message, '8.5.6.1');
  }
  if (corank > 0) checkCoarray(object, declaration);
  else if (hasCoarrayComponent(type)) checkCoarrayHolder(object, declaration);
  const synchronising = synchronisingType(type);
  if (synchronising && corank === 0) refuse(`is or holds a ${synchronising}, so it must be a coarray`, '16.10.2');
  if (synchronising && intent === 'out')
    refuse(`is or holds a ${synchronising}, so it cannot have INTENT(OUT)`, '8.5.10');
  if (attributes.has('allocatable') && attributes.has('pointer'))
    refuse('cannot be both allocatable and a pointer', '8.5.14');
  if (holder !== 'value' && rank > 0 && !isDeferred(bounds)) refuse('must have deferred bounds, as in (:)', '8.5.8.4');
  if (form === 'assumed-shape' && role !== 'dummy') refuse('needs bounds, or to be allocatable or a pointer', '8.5.8');
  if ((form === 'assumed-size' || rank < 0) && !mayAssume)
    refuse('needs bounds, as it is not a dummy argument', '8.5.8');
  if (isStar(length) && role === 'result') unsupported(declaration, 'a function of assumed character length');
  if (isStar(length) && !mayAssume) refuse('needs a length, as it is not a dummy argument or constant', '7.4.4.2');
  if (object.deferredLength && holder === 'value')
    refuse('has a deferred length, so it must be allocatable or a pointer', '7.2');
  if (object.polymorphic && holder === 'value' && role !== 'dummy')
    refuse('is polymorphic, so it must be a dummy, allocatable or pointer', '7.3.2.3');
  if (role !== 'dummy' && (intent || object.optional || object.byValue)) refuse('is not a dummy argument', '8.5.10');
  if (initial && (role || holder === 'allocatable')) refuse('cannot have an initial value', '8.2');
}
