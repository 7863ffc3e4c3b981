// Calls of intrinsic subroutines, and of functions that ask the world outside.
import type { Designator, Expression } from '../../core/expressions.js';
import type { SerialInstructionOf } from '../../core/instructions.js';
import type { ArrayValue, Scalar, Value } from '../../core/types.js';
import { reduceWith } from '../../library/intrinsics/reductions.js';
import { conversion } from '../../library/operators.js';
import { intrinsicSubroutines, type IntrinsicSubroutine } from '../../library/subroutines.js';
import type { Output } from '../../library/subroutines/definition.js';
import { mapElements, sizeOf } from '../../library/values.js';
import { prepareExpression, prepareOptional, prepareOutput } from '../evaluation/expressions.js';
import { prepareTarget } from '../evaluation/targets.js';
import { describeValue, newCopy, store } from '../memory/access.js';
import { bind } from '../memory/variables.js';
import { requireValueFits } from '../state/capacity.js';
import type { Frame } from '../state/configuration.js';
import type { Action } from '../state/rule.js';
import type { Closure } from '../state/store.js';
import { cPointerProcedures } from './c-pointers.js';
import { callPure } from './calls.js';

function prepareDefinable(variable: Designator, isOptional: boolean): (frame: Frame) => Output | undefined {
  const locate = prepareOutput(variable, isOptional);
  const { type } = variable;
  const convert = conversion(type, type);
  return (frame) => {
    const object = locate(frame);
    if (object === undefined) return undefined;
    const { length, shape } = object;
    requireValueFits(frame.image, type, sizeOf(shape));
    return { type, length, shape, define: (value) => store(frame.image, object, mapElements(value, convert)) };
  };
}

type Call = SerialInstructionOf<'call-intrinsic'>;

function prepareReduce({ arguments: [array, operation, along, ...others] }: Call): (frame: Frame) => Value {
  const combiner = prepareTarget(operation as Expression, 'procedure-pointer');
  const operands = [
    ...[array, along].map((given) => given && prepareExpression(given)),
    ...others.map(prepareOptional),
  ];
  return (frame) => {
    const [values, dim, mask, identity] = operands.map((operand) => operand?.(frame)) as [
      ArrayValue,
      Scalar?,
      Value?,
      Scalar?,
    ];
    const combine = (x: Scalar, y: Scalar): Scalar => callPure(frame.image, combiner(frame) as Closure, [x, y]);
    return reduceWith(values, combine, dim, mask, identity);
  };
}

function prepareOnWorld({ name, arguments: given }: Call): (frame: Frame) => Value {
  const { outputs, required, run, result } = intrinsicSubroutines.get(name) as IntrinsicSubroutine;
  const operands = given.map((argument, position) => {
    if (outputs.includes(position) && argument) return prepareDefinable(argument as Designator, position >= required);
    return position < required ? prepareExpression(argument as Expression) : prepareOptional(argument);
  });
  const convert = result ? conversion(result, result) : (value: Scalar): Scalar => value;
  return (frame) => {
    const { surroundings, units } = frame.image;
    return convert(
      run(surroundings, ...([...operands.map((operand) => operand(frame)), units.system] as never[])) as Scalar,
    );
  };
}

export function prepareIntrinsicSubroutine(instruction: Call): Action {
  const { name, result } = instruction;
  const evaluate = (name === 'reduce' ? prepareReduce : (cPointerProcedures[name] ?? prepareOnWorld))(instruction);
  return (frame) => {
    const value = evaluate(frame);
    if (result) bind(frame, result, newCopy(frame.image, name, describeValue(value as Value, result.type)));
  };
}
