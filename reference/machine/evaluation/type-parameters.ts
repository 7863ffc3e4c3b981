// The length parameters of derived types (7.5.3), as a running program gives them.
import { definitionOf, derived, type Lengths, type Type } from '../../core/types.js';
import { Violation } from '../../library/faults.js';
import {
  instanceOf,
  lengthParametersOf,
  lengthsOf,
  withLengths,
  type Evaluate,
} from '../../library/type-parameters.js';
import type { Frame } from '../state/configuration.js';
import { prepareInteger, prepareOptionalInteger } from './expressions.js';

const evaluating =
  (frame: Frame): Evaluate =>
  (expression) =>
    prepareInteger(expression)(frame);

/** The type with these lengths, for a descriptor or for comparison. */
export function prepareSpecifiedType(type: Type, lengths: Lengths | undefined): (frame: Frame) => Type {
  const [definition, values] = [definitionOf(type), lengths?.map(prepareOptionalInteger)];
  return definition && values
    ? (frame) =>
        withLengths(
          definition,
          values.map((value) => value?.(frame)),
        )
    : () => type;
}

/** The type for a new object. Each length that it lacks comes from the first of the others that has it. */
export function instantiated(frame: Frame, type: Type, ...others: (Type | undefined)[]): Type {
  if (type.base !== 'derived' || type.definition.lengths === undefined) return type;
  const lengths = lengthParametersOf(type.definition).map(({ name }, at) => {
    const length = [type, ...others].map((each) => lengthsOf(each)?.[at]).find((each) => each !== undefined);
    if (length === undefined) throw new Violation(`the length parameter ${name} is given no value`, '9.7.1.1');
    return length;
  });
  return derived(instanceOf(type.definition, lengths, evaluating(frame)));
}
