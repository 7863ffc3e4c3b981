// Program units, and the subprograms that they contain.
import type { ProgramUnit } from '../../reference/syntax/ast.js';
import { innerScope, interfaceOf, isPure, unitScope } from '../names/declarations.js';
import type { Scope } from '../names/scope.js';
import { constructsIn } from '../source/tree.js';
import { addCompanions } from './companions.js';
import { lowerScope } from './constructs.js';
import { lowerHeader } from './declarations.js';
import type { File } from './file.js';
import { mentionImplicitNames } from './implicit.js';

function lowerWithContained(file: File, scope: Scope): void {
  const { construct } = scope;
  const place = { file, scope, isPure: isPure(scope), open: [construct] };
  if (!interfaceOf(scope)) lowerHeader(place);
  lowerScope(place);
  mentionImplicitNames(file, scope);
  for (const inner of constructsIn(construct.sections[1]?.body)) lowerWithContained(file, innerScope(scope, inner));
}

export function lowerUnit(file: File, unit: ProgramUnit): void {
  const scope = unitScope(file.library, unit);
  const companions = scope.isModule ? (file.reporter.attempt(() => addCompanions(file, scope)) ?? []) : [];
  if (scope.isModule) file.library.define(scope, companions);
  lowerWithContained(file, scope);
  file.writeUses(scope, companions);
}
