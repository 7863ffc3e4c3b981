// Ends synchronous work from outside, even in the middle of one long statement.
import { createContext, Script, type Context } from 'node:vm';
import type { Host } from '../reference/host.js';

const longestTimeout = 2 ** 31 - 1;
const endings: Partial<Record<string, 'timed-out' | 'interrupted'>> = {
  ERR_SCRIPT_EXECUTION_TIMEOUT: 'timed-out',
  ERR_SCRIPT_EXECUTION_INTERRUPTED: 'interrupted',
};

let caller: { script: Script; context: Context } | undefined;

/** With `breakOnSigint`, Ctrl-C ends the work and not the process. */
export function interruptible(breakOnSigint: boolean): NonNullable<Host['interruptibly']> {
  return (work, milliseconds) => {
    const { script, context } = (caller ??= { script: new Script('work()'), context: createContext() });
    const timeout = milliseconds < longestTimeout ? Math.max(1, Math.ceil(milliseconds)) : undefined;
    context.work = work;
    try {
      script.runInContext(context, { timeout, breakOnSigint, displayErrors: false });
      return 'finished';
    } catch (error) {
      const ending = endings[(error as NodeJS.ErrnoException).code ?? ''];
      if (ending === undefined) throw error;
      return ending;
    } finally {
      context.work = undefined;
    }
  };
}
