// Calls of intrinsic subroutines, and of functions that ask the world outside.
import type { Designator } from '../core/expressions.js';
import type { SerialInstructionOf } from '../core/instructions.js';
import type { IntrinsicType, Scalar } from '../core/types.js';
import { conversion } from '../library/operators.js';
import { intrinsicSubroutines, type Output } from '../library/subroutines.js';
import { mapElements } from '../library/values.js';
import { describeValue, newCopy, store } from './access.js';
import type { Frame } from './configuration.js';
import { prepareDesignator } from './designators.js';
import { prepareAbsence, prepareOptional } from './expressions.js';
import { bind } from './variables.js';
import { Unsupported } from '../library/faults.js';

function prepareOutput(variable: Designator): (frame: Frame) => Output | undefined {
  const isAbsent = variable.variable.optional ? prepareAbsence(variable) : undefined;
  const locate = prepareDesignator(variable);
  const type = variable.type as IntrinsicType;
  const convert = conversion(type, type);
  return (frame) => {
    if (isAbsent?.(frame)) return undefined;
    const object = locate(frame);
    const { length, shape } = object;
    return { type, length, shape, define: (value) => store(frame.image, object, mapElements(value, convert)) };
  };
}

export function prepareIntrinsicSubroutine(instruction: SerialInstructionOf<'call-intrinsic'>): (frame: Frame) => void {
  const { name, result } = instruction;
  const subroutine = intrinsicSubroutines.get(name);
  if (subroutine === undefined) throw new Unsupported(`the intrinsic procedure ${name.toUpperCase()} is not supported`);
  const operands = instruction.arguments.map((argument, position) =>
    argument?.kind === 'designator' && subroutine.outputs.includes(position)
      ? prepareOutput(argument)
      : prepareOptional(argument),
  );
  return (frame) => {
    const { image } = frame;
    const value = subroutine.run(image.surroundings, ...(operands.map((operand) => operand(frame)) as never[]));
    if (result === undefined) return;
    bind(frame, result, newCopy(image, name, describeValue(value as Scalar, result.type)));
  };
}
