// FORALL (10.2.4.2): all values and variables are found before any is assigned.
import type { SerialInstructionOf } from '../../core/instructions.js';
import type { Value } from '../../core/types.js';
import { store } from '../memory/access.js';
import type { Action, Frame } from '../state/configuration.js';
import { prepareDesignator } from '../evaluation/designators.js';
import { prepareExpression } from '../evaluation/expressions.js';
import type { Reference } from '../state/store.js';

const staged = new WeakMap<Frame, { variable: Reference; value: Value }[]>();

export function prepareStage({ target, value }: SerialInstructionOf<'stage'>): Action {
  const [locate, evaluate] = [prepareDesignator(target), prepareExpression(value)];
  return (frame) => {
    if (!staged.has(frame)) staged.set(frame, []);
    staged.get(frame)?.push({ value: evaluate(frame), variable: locate(frame) });
  };
}

export function commit(frame: Frame): void {
  for (const { variable, value } of staged.get(frame) ?? []) store(frame.image, variable, value);
  staged.delete(frame);
}
