// The CALL statement (15.5.1).
import type { Placed } from '../../diagnostics.js';
import { intrinsicSubroutines } from '../../library/subroutines.js';
import { reject } from '../../problems.js';
import { emitEachChoice } from '../building/conditionals.js';
import { requireImpure } from '../constraints/contexts.js';
import { lowerVariable } from '../expressions/designators.js';
import { externalNamed, lowerActuals } from '../expressions/procedure-references.js';
import { callOnCPointers, isOnCPointers } from '../intrinsics/c-pointers.js';
import { isExtension } from '../intrinsics/standard-names.js';
import { callSerial, serialSubroutines, type Given } from '../intrinsics/subroutines.js';
import type { Actual, Scope } from '../names/scope.js';
import { parallelSubroutines } from '../parallel/subroutines.js';
import { resolveBinding } from '../procedures/bindings.js';
import { callSubroutine } from '../procedures/calls.js';
import { chooseSpecific } from '../procedures/generics.js';
import { byName, parameters } from '../reading/arguments.js';
import { takeAlternateReturns } from './jumps.js';
import type * as ast from '../../syntax/ast.js';

/** False if there is no such intrinsic subroutine. */
function lowerIntrinsicSubroutine(scope: Scope, name: string, actuals: readonly Actual[], place: Placed): boolean {
  if (isExtension(name) && scope.world.externals.has(name)) return false;
  if (isOnCPointers(name, false)) {
    callOnCPointers(scope, name, actuals, place);
    return true;
  }
  const [list, lower] = parallelSubroutines.get(name) ?? serialSubroutines.get(name) ?? [];
  const serial = intrinsicSubroutines.get(name);
  if (!lower && (!serial || (serial.result && !serial.resultKeyword))) return false;
  if (!['move_alloc', 'mvbits'].includes(name) && !serial?.isPure) requireImpure(scope, name.toUpperCase(), place);
  if (lower) lower(scope, byName(actuals, parameters(name.toUpperCase(), list ?? ''), place) as Given, place);
  else if (serial) callSerial(scope, name, serial, actuals, place);
  return true;
}

function lowerBoundCall(scope: Scope, source: ast.Reference, at: number, name: string): void {
  const object = lowerVariable(scope, { ...source, parts: source.parts.slice(0, at) });
  const actuals = lowerActuals(scope, { ...source, name, parts: source.parts.slice(at + 1) });
  callSubroutine(scope, ...resolveBinding(scope, object, name, actuals, source), source);
  takeAlternateReturns(scope, source, actuals);
}

export function lowerCall(scope: Scope, source: ast.Reference): void {
  const binding = source.parts.findLast((part) => part.kind === 'component');
  if (binding) return lowerBoundCall(scope, source, source.parts.indexOf(binding), binding.name);
  const { name } = source;
  const meaning = scope.find(name, source);
  if (meaning?.kind === 'object' || meaning?.kind === 'type') reject(source, `${name} is not a subroutine`, '15.5.1');
  const actuals = lowerActuals(scope, source);
  const specific = meaning?.kind === 'generic' ? chooseSpecific(scope, name, actuals, source) : meaning;
  const known = meaning?.kind === 'intrinsic' ? meaning.name : name;
  emitEachChoice(scope.code, actuals, (chosen) => {
    if (specific?.kind === 'procedure') return callSubroutine(scope, specific, chosen, source);
    if (lowerIntrinsicSubroutine(scope, known, chosen, source)) return;
    callSubroutine(scope, externalNamed(scope, source, meaning, chosen, true), chosen, source);
  });
  takeAlternateReturns(scope, source, actuals);
}
