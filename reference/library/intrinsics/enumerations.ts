// Between the values of an enum or enumeration type (7.6) and the integers that they hold.
import { definitionOf, type DerivedType, type Structure, type Type } from '../../core/types.js';
import { ErrorCondition, Violation } from '../faults.js';
import { elemental, fixed, likeFirst, type Definitions } from './definition.js';

export const enumerationFunctions: Definitions = {
  'ordinal of': elemental(
    'a:*',
    fixed('integer'),
    () =>
      ({ components: [ordinal] }: Structure) =>
        ordinal as number,
  ),
  'enumerator of': elemental(
    'a:i is_step?:l',
    likeFirst,
    (_, type: Type) =>
      (ordinal: number, isStep = false): Structure => {
        const definition = definitionOf(type) as DerivedType;
        const last = definition.enumeration?.last;
        if (last !== undefined && (ordinal < 1 || ordinal > last)) {
          const message = `the enumeration type ${definition.name} has no value number ${ordinal}`;
          throw isStep ? new ErrorCondition(message) : new Violation(message, '7.6.2');
        }
        return { definition, components: [ordinal] };
      },
  ),
};
