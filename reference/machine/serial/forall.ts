// FORALL (10.2.4.2): all values and variables are found before any is assigned.
import { whole } from '../../core/expressions.js';
import type { SerialInstructionOf } from '../../core/instructions.js';
import { prepareDesignator } from '../evaluation/designators.js';
import { prepareExpression } from '../evaluation/expressions.js';
import { prepareMaskedArgument } from '../evaluation/masks.js';
import { prepareCarried } from '../evaluation/partial-values.js';
import { store } from '../memory/access.js';
import { bind, objectOf } from '../memory/variables.js';
import type { Frame } from '../state/configuration.js';
import type { Action } from '../state/rule.js';
import { prepareArgument } from './arguments.js';

export function prepareStage({ target, value }: SerialInstructionOf<'stage'>): Action {
  const [locate, evaluate] = [prepareDesignator(target), prepareCarried(value)];
  return (frame) => {
    (frame.staged ??= []).push({ value: evaluate(frame), variable: locate(frame) });
  };
}

export function commit(frame: Frame): void {
  for (const { variable, value } of frame.staged ?? []) store(frame.image, variable, value);
  frame.staged = undefined;
}

export function prepareNote({
  list,
  indices,
  variables,
  operands,
  mask,
}: SerialInstructionOf<'note-iteration'>): Action {
  const values = indices.map((index) => prepareExpression(whole(index)));
  const bindings = operands.map((operand, at) =>
    mask && operand.rank > 0 && operand.kind !== 'designator'
      ? prepareMaskedArgument(operand, variables[at], mask)
      : prepareArgument(operand, variables[at]),
  );
  return (frame) => {
    const noted = (frame.noted ??= new Map()).get(list) ?? { iterations: [], next: 0 };
    noted.iterations.push({
      indices: values.map((value) => value(frame)),
      bindings: bindings.map((binding) => binding(frame)),
    });
    frame.noted.set(list, noted);
  };
}

export function prepareNext({ list, indices, variables, target }: SerialInstructionOf<'next-iteration'>): Action {
  return (frame) => {
    const noted = frame.noted?.get(list);
    const iteration = noted?.iterations[noted.next++];
    if (iteration === undefined) {
      if (noted) noted.next = 0;
      frame.pc = target;
      return;
    }
    indices.forEach((index, at) => store(frame.image, objectOf(frame, index), iteration.indices[at]));
    variables.forEach((variable, at) => bind(frame, variable, iteration.bindings[at]));
  };
}

export function prepareForget({ list }: SerialInstructionOf<'forget-iterations'>): Action {
  return (frame) => void frame.noted?.delete(list);
}
