// One line on a terminal that says how a long search is going.
import type { Progress } from '../../reference/explore/check.js';
import { writeNow } from '../programs/output.js';
import { counted } from '../text.js';

const quietMilliseconds = 1000;
const clearLine = '\r\x1b[K';

export function searchProgress(): { show: ((progress: Progress) => void) | undefined; clear: () => void } {
  const began = performance.now();
  let isShown = false;
  const show = ({ executions, states, steps, findings }: Progress): void => {
    const elapsed = performance.now() - began;
    if (elapsed < quietMilliseconds) return;
    const work =
      executions > 0 ? `${counted(executions, 'execution')}, ${counted(states, 'state')}` : counted(steps, 'step');
    const line = `checking: ${Math.floor(elapsed / 1000)} s, ${work}, ${counted(findings, 'finding')}; Ctrl-C reports`;
    writeNow('stderr', clearLine + line.slice(0, (process.stderr.columns || 80) - 1));
    isShown = true;
  };
  return { show: process.stderr.isTTY ? show : undefined, clear: () => isShown && writeNow('stderr', clearLine) };
}
