// FORALL (10.2.4.2): all values and variables are found before any is assigned.
import type { SerialInstructionOf } from '../../core/instructions.js';
import { prepareDesignator } from '../evaluation/designators.js';
import { prepareExpression } from '../evaluation/expressions.js';
import { store } from '../memory/access.js';
import type { Frame } from '../state/configuration.js';
import type { Action } from '../state/rule.js';

export function prepareStage({ target, value }: SerialInstructionOf<'stage'>): Action {
  const [locate, evaluate] = [prepareDesignator(target), prepareExpression(value)];
  return (frame) => {
    (frame.staged ??= []).push({ value: evaluate(frame), variable: locate(frame) });
  };
}

export function commit(frame: Frame): void {
  for (const { variable, value } of frame.staged ?? []) store(frame.image, variable, value);
  frame.staged = undefined;
}
