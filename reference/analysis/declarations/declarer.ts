// What the lower layers may ask of this one.
import { constantValue } from '../constants/folding.js';
import { lowerBounds } from '../expressions/bounds.js';
import { scalarOf } from '../expressions/expressions.js';
import { declaredType, implicitType, lowerLength } from '../expressions/type-specs.js';
import type { Declarer } from '../names/scope.js';
import { declarationOf } from './attributes.js';
import { declareImplicitly } from './entities.js';
import { collectDeclarations } from './specification-part.js';

export const declarer: Declarer = {
  collectDeclarations,
  declarationOf,
  declareImplicitly,
  implicitType,
  constantText: (scope, source) =>
    constantValue(scope.code.aside(() => scalarOf(scope, source, 'character', 'NAME=')).result, source) as string,
  boundsOf: (scope, { bounds }) => lowerBounds(scope, bounds),
  lengthOf: (scope, declaration) => lowerLength(scope, declaredType(scope, declaration)),
};
