// Copies of a configuration share their units and files. A rule that may change those takes its own first.
import type { Instruction } from '../../core/instructions.js';
import { Unsupported } from '../../library/faults.js';
import { clockExtensions, clockProcedures } from '../../library/subroutines/clocks.js';
import { randomExtensions, randomProcedures } from '../../library/subroutines/random.js';
import { ownUnits } from '../state/copy.js';
import type { Action } from '../state/rule.js';
import { cPointerProcedures } from './c-pointers.js';

const harmlessIntrinsics = {
  ...clockProcedures,
  ...clockExtensions,
  ...randomProcedures,
  ...randomExtensions,
  ...cPointerProcedures,
};

function mayChangeUnits(instruction: Instruction): boolean {
  if (instruction.op === 'call-intrinsic') return !Object.hasOwn(harmlessIntrinsics, instruction.name);
  if (instruction.op !== 'io-begin') return instruction.op.startsWith('io-');
  const { statement, specifiers } = instruction;
  return statement !== 'inquire' && statement !== 'flush' && specifiers.unit?.type.base !== 'character';
}

export function guardingUnits(instruction: Instruction, action: Action): Action {
  if (!mayChangeUnits(instruction)) return action;
  const continuesStatement = instruction.op !== 'io-begin' && instruction.op !== 'call-intrinsic';
  return (frame) => {
    const { configuration, statements } = frame.image;
    if (!continuesStatement || statements.some(({ unit }) => unit !== undefined)) {
      if (configuration.isRehearsal) throw new Unsupported('a rehearsal has come to input or output');
      ownUnits(configuration);
    }
    action(frame);
  };
}
