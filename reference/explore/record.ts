// One run, with its timeline.
import type { Program } from '../core/program.js';
import type { Host } from '../host.js';
import type { Ending, Finding } from '../reports.js';
import type { Timeline } from '../timelines.js';
import { parseSchedule } from './execution/schedule.js';
import { run, type RunOptions, type RunResult } from './run.js';
import { Recorder } from './timeline/recorder.js';

export type RecordOptions = Omit<RunOptions, 'trace' | 'observer' | 'schedule'>;

/** With a `subject`, replays its schedule as far as that; there is no timeline if the budget ends sooner. */
export function record(
  program: Program,
  options: RecordOptions,
  host: Host,
  subject?: Finding | Ending,
): { readonly result: RunResult; readonly timeline: Timeline | undefined } {
  const observer = new Recorder(options.images, subject);
  const schedule = subject && parseSchedule(subject.schedule);
  const trace: RunOptions['trace'] = (image, _rule, _clause, span) => observer.executed(image, span);
  const result = run(program, { ...options, schedule, observer, trace }, host);
  return { result, timeline: observer.timeline };
}
