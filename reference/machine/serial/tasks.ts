// Statements that call procedures of the program without naming them: finalisers, and the defined assignments of
// components. The procedures run step by step, like any other, and the rest of the work waits in their frames.
import { doFinalization } from '../memory/lifetime.js';
import type { Frame, Image } from '../state/configuration.js';
import type { Task } from '../state/continuations.js';
import { enter } from '../state/frames.js';
import type { Action } from '../state/rule.js';
import { doAssignment } from './component-assignment.js';

/** Works until a procedure has been entered, or nothing is left. */
export function resumeTasks(image: Image, tasks: Task[], turn: number): void {
  for (let task; (task = tasks.pop());) {
    if (task.kind === 'call') {
      enter(image, { procedure: task.procedure, host: undefined }, task.actuals, { kind: 'tasks', tasks }).turn = turn;
      return;
    }
    tasks.push(...('variable' in task ? doAssignment(image, task) : doFinalization(image, task)).reverse());
  }
}

export function asTasks<Operands>(
  prepare: (instruction: Operands) => (frame: Frame) => Task[],
): (instruction: Operands) => Action {
  return (instruction) => {
    const tasksOf = prepare(instruction);
    return (frame) => resumeTasks(frame.image, tasksOf(frame).reverse(), 0);
  };
}
