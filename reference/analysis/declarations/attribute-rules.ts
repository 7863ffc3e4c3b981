// Constraints on the attributes of a declared object (8.5).
import { reject } from '../../problems.js';
import type { DataObject, Declaration } from '../names/scope.js';
import { isOpenRange, isStar } from '../reading/arguments.js';
import { checkCoarrayDeclaration } from './coarray-rules.js';
import type * as ast from '../../syntax/ast.js';

export function isDeferred(bounds: readonly ast.Argument[] = []): boolean {
  return bounds.every((each) => isOpenRange(each) && each.value === undefined);
}

export function checkDeclaration(object: DataObject, declaration: Declaration, length?: ast.Argument): void {
  const { name, holder, form, rank, intent } = object;
  const { role, attributes, bounds, initial } = declaration;
  const refuse = (message: string, clause: string): never => reject(declaration, `${name} ${message}`, clause);
  const mayAssume = role === 'dummy' || attributes.has('parameter');
  checkCoarrayDeclaration(object, declaration);
  if (attributes.has('allocatable') && attributes.has('pointer'))
    refuse('cannot be both allocatable and a pointer', '8.5.14');
  if (holder !== 'value' && rank > 0 && !isDeferred(bounds)) refuse('must have deferred bounds, as in (:)', '8.5.8.4');
  if (form === 'assumed-shape' && role !== 'dummy') refuse('needs bounds, or to be allocatable or a pointer', '8.5.8');
  if ((form === 'assumed-size' || rank < 0) && !mayAssume)
    refuse('needs bounds, as it is not a dummy argument', '8.5.8');
  if (isStar(length) && role === 'result' && object.scope?.unit.host && !object.scope.unit.isInterface)
    refuse('needs a length, as it is not the result of an external function', '7.4.4.2');
  if (isStar(length) && !mayAssume && role !== 'result')
    refuse('needs a length, as it is not a dummy argument or constant', '7.4.4.2');
  if (object.deferredLength && holder === 'value')
    refuse('has a deferred length, so it must be allocatable or a pointer', '7.2');
  if (object.polymorphic && holder === 'value' && role !== 'dummy')
    refuse('is polymorphic, so it must be a dummy, allocatable or pointer', '7.3.2.3');
  if (role !== 'dummy' && (intent || object.optional || object.byValue)) refuse('is not a dummy argument', '8.5.10');
  if (initial && (role || holder === 'allocatable')) refuse('cannot have an initial value', '8.2');
}
