import { SingleBar } from 'cli-progress';

/** A bar on standard error; in a log, a line every few seconds. */
export function startProgress(label: string, total: number, noun = 'cases'): SingleBar {
  const bar = new SingleBar({
    format: `${label} {bar} {value}/{total} ${noun}`,
    clearOnComplete: true,
    noTTYOutput: true,
    notTTYSchedule: 5000,
    linewrap: true,
  });
  bar.start(total, 0);
  return bar;
}
