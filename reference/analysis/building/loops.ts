// The instructions of a counted loop.
import type { LoopControl } from '../../core/instructions.js';
import type { Code, Label } from './code.js';

export function countedLoop(code: Code, control: LoopControl, body: () => void): void {
  const [counter, exit, { span }] = [code.newSlot(), {} as Label, code];
  code.emit({ op: 'loop-start', ...control, counter, target: 0 }, { target: exit });
  const top = code.place();
  body();
  code.span = span;
  code.emit({ op: 'loop-next', variable: control.variable, counter, target: 0 }, { target: top });
  code.place(exit);
}

/** The first loop is innermost. */
export function nestedLoops(code: Code, controls: readonly LoopControl[], body: () => void): void {
  controls.reduce((inner: () => void, control) => () => countedLoop(code, control, inner), body)();
}
