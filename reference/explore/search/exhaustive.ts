// Tries every order of every parallel operation, by replaying from the start. It is very slow, and exists to test the
// reductions, so it shares nothing with them: it compares no states, and leaves polling loops to be parked.
import type { Outcomes } from '../execution/outcomes.js';
import type { Runner } from '../execution/runner.js';

export function searchExhaustively(runner: Runner, outcomes: Outcomes, onExecution: () => void): void {
  const path: { taken: number; options: number }[] = [];
  do {
    onExecution();
    const execution = runner.start();
    if (execution === undefined) return;
    let depth = 0;
    const choose = (options: number): number => (path[depth++] ??= { taken: 0, options }).taken;
    for (runner.settle(execution); ;) {
      if (execution.asked !== undefined) {
        runner.answer(execution, choose(2) === 1);
        continue;
      }
      const contenders = runner.contenders(execution);
      const enabled = contenders.filter((contender) => contender.enabled);
      if (enabled.length === 0) break;
      runner.move(execution, enabled[choose(enabled.length)].image, contenders);
    }
    outcomes.conclude(execution);
    for (let last; (last = path.at(-1)) && ++last.taken === last.options;) path.pop();
  } while (path.length > 0);
}
