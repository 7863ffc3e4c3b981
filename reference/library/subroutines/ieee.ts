// The subroutines of the IEEE modules (17.11). There is one set of modes, and a program that needs another, or reads
// an exception flag, is unsupported from that point on.
import type { Structure, Value } from '../../core/types.js';
import { Unsupported } from '../faults.js';
import { ieeeConstant, wordOf, type IeeeTypeName } from '../intrinsics/ieee.js';
import { elementsOf } from '../values.js';
import { defineEach, type Definition, type Definitions, type Output } from './definition.js';

function refuseIf(isNeeded: boolean, feature: string): void {
  if (isNeeded) throw new Unsupported(`the reference does not support ${feature}`);
}

const getting = (signature: string, type: IeeeTypeName, word = ''): Definition => ({
  signature,
  run: (_, output: Output) => output.define(ieeeConstant(type, word)),
});
const restoring = (signature: string): Definition => ({ signature, run: () => undefined });

export const ieeeExceptionProcedures: Definitions = {
  ieee_get_flag: {
    signature: 'flag:[* flag_value:>[l',
    isPure: true,
    run: () => refuseIf(true, 'IEEE exception flags'),
  },
  ieee_set_flag: { ...restoring('flag:[* flag_value:[l'), isPure: true },
  ieee_get_halting_mode: {
    signature: 'flag:[* halting:>[l',
    isPure: true,
    run: (_, _flag: Value, halting: Output) => defineEach(halting, () => false),
  },
  ieee_set_halting_mode: {
    signature: 'flag:[* halting:[l',
    isPure: true,
    run: (_, _flag: Value, halting: Value) =>
      refuseIf(elementsOf(halting).includes(true), 'halting on an IEEE exception'),
  },
  ieee_get_status: getting('status_value:>*', 'ieee_status_type'),
  ieee_set_status: restoring('status_value:*'),
  ieee_get_modes: getting('modes:>*', 'ieee_modes_type'),
  ieee_set_modes: restoring('modes:*'),
};

export const ieeeProcedures: Definitions = {
  ieee_get_rounding_mode: getting('round_value:>* radix?:i', 'ieee_round_type', 'nearest'),
  ieee_set_rounding_mode: {
    signature: 'round_value:* radix?:i',
    run: (_, round: Structure) => refuseIf(wordOf(round, 'ieee_round_type') !== 'nearest', 'this rounding mode'),
  },
  ieee_get_underflow_mode: { signature: 'gradual:>l', run: (_, gradual: Output) => gradual.define(true) },
  ieee_set_underflow_mode: {
    signature: 'gradual:l',
    run: (_, gradual: boolean) => refuseIf(!gradual, 'abrupt underflow'),
  },
};
