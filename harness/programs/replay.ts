// One run on the reference, with a schedule as a user gives it.
import type { Program } from '../../reference/core/program.js';
import type { RunOptions, RunResult } from '../../reference/explore/run.js';
import type { Host } from '../../reference/host.js';
import { parseSchedule, run } from '../../reference/index.js';
import { UsageError } from '../../platform/errors.js';

export function runSchedule(
  program: Program,
  options: Omit<RunOptions, 'schedule'> & { readonly schedule?: string },
  host: Host,
): Omit<RunResult, 'scheduleDoesNotFit'> {
  const schedule = options.schedule === undefined ? undefined : parseSchedule(options.schedule);
  if (options.schedule !== undefined && !schedule) throw new UsageError(`${options.schedule} is not a schedule`);
  const { scheduleDoesNotFit, ...result } = run(program, { ...options, schedule }, host);
  if (scheduleDoesNotFit) throw new UsageError('the schedule belongs to another program or image count');
  return result;
}
