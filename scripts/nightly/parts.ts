// The parts of the nightly run. Each is a command that can be repeated by hand; its log begins with that command.
import { join } from 'node:path';
import { z } from 'zod';
import { benchReport, comparison, type Judgement } from '../../harness/bench/formats.js';
import { exitStatuses } from '../../platform/errors.js';
import { anchorOf, readHistory, type NightlyRun } from '../../harness/nightly/history.js';
import { coracle, script, type Ended, type Execute } from './commands.js';
import { byStatus, describeCounts, ownTargets, resultOf, type Conclusion } from './conclusions.js';
import { conform } from './conform.js';

export const partNames = ['conform', 'kills', 'strength', 'fuzz', 'bench', 'speed', 'compare'] as const;
export type PartName = (typeof partNames)[number];

/** Each prints a table of docs/performance.md. */
const speedScripts = ['reference-speed', 'critical-path', 'check-cost'];

export interface Settings {
  readonly history: string;
  readonly targets: readonly string[];
  readonly case?: readonly string[];
  readonly fault?: readonly string[];
  readonly benchmark?: readonly string[];
  readonly kills: number;
  readonly fuzzSeconds: number;
  readonly images: string;
  readonly rounds: number;
  readonly shorten: number;
  readonly patience: number;
  readonly against?: string;
}

export interface Step {
  readonly name: string;
  readonly perform: (execute: Execute) => Promise<Conclusion>;
}

const fuzzReport = z.object({
  tried: z.int(),
  agreed: z.int(),
  disagreed: z.int(),
  refused: z.int(),
  unconfirmed: z.int(),
});

async function fuzz(execute: Execute, options: readonly string[]): Promise<Conclusion> {
  const ended = await execute(coracle('fuzz', '--json', ...options));
  if (!ended.stdout) return { ...byStatus(ended), result: 'failed' };
  const counts = fuzzReport.parse(JSON.parse(ended.stdout));
  // The driver refuses a few forms that the compiler would get wrong, and says so.
  const onlyRefusals = ended.status === exitStatuses.undecided && counts.unconfirmed === 0 && counts.agreed > 0;
  return { result: onlyRefusals ? 'passed' : resultOf(ended.status), summary: describeCounts(Object.entries(counts)) };
}

async function bench(execute: Execute, settings: Settings, run: NightlyRun): Promise<Conclusion> {
  const { targets, benchmark = [], images, rounds, shorten } = settings;
  const options = ['--images', images, '--rounds', `${rounds}`, '--shorten', `${shorten}`];
  const ended = await execute(
    coracle('bench', '--json', ...options, ...targets.flatMap((target) => ['--target', target]), ...benchmark),
  );
  if (!ended.stdout) return { ...byStatus(ended), result: 'failed' };
  run.bench = benchReport.parse(JSON.parse(ended.stdout));
  const { measurements, failures, load } = run.bench;
  const failed = [...new Set(failures.map(({ target }) => target))];
  const lines = failed.map((target) => {
    const names = new Set(failures.filter((one) => one.target === target).map((one) => one.benchmark));
    return `${target} failed runs of ${[...names].join(', ')}`;
  });
  return {
    result: failed.some((target) => ownTargets.includes(target)) ? 'failed' : 'passed',
    summary: [`${measurements.length} measurements, at load ${load.toFixed(1)}`, ...lines].join('\n'),
  };
}

async function compare(execute: Execute, target: string, settings: Settings, run: NightlyRun): Promise<Conclusion> {
  const { history, patience, benchmark = [] } = settings;
  const against = (commit?: string): Promise<Ended> => {
    const options = ['--target', target, '--patience', `${patience}`, ...(commit ? ['--against', commit] : [])];
    return execute(coracle('bench-compare', '--json', ...options, ...benchmark));
  };
  const lacksBaseline = ({ stderr }: Ended): boolean => stderr.includes('there is no baseline');
  let ended = await against(target === 'native' ? settings.against : undefined);
  if (lacksBaseline(ended) && target === 'native') ended = await against(anchorOf(readHistory(history).runs));
  if (lacksBaseline(ended)) return { result: 'skipped', summary: 'no baseline on this machine' };
  if (!ended.stdout) return byStatus(ended);
  const compared = comparison.parse(JSON.parse(ended.stdout));
  run.comparisons.push(compared);
  const naming = (wanted: Judgement['verdict']): string[] => {
    const rows = compared.judgements.filter(({ verdict }) => verdict === wanted).map(({ row }) => row);
    return rows.length > 0 ? [`${wanted}: ${rows.join(', ')}`] : [];
  };
  const summary = [
    `${compared.judgements.length} rows against ${compared.against}`,
    ...(['slower', 'inconclusive', 'faster'] as const).flatMap(naming),
    ...compared.failures.map((failure) => `${failure.benchmark} failed`),
    ...compared.notes,
  ];
  return { result: resultOf(ended.status), summary: summary.join('\n') };
}

/** The steps add their measurements to `run`. */
export function stepsOf(part: PartName, settings: Settings, run: NightlyRun): Step[] {
  const { targets, kills, fuzzSeconds, fault = [] } = settings;
  const single = (command: string[]): Step[] => [{ name: part, perform: (execute) => execute(command).then(byStatus) }];
  // A new seed every night, which the log's first line shows.
  const seed = `${Math.floor(Date.parse(run.started) / 1000) % 2 ** 31}`;
  switch (part) {
    case 'conform':
      return targets.map((target) => ({
        name: `conform ${target}`,
        perform: (execute) => conform(execute, target, settings, run),
      }));
    case 'kills':
      return single(script('kill-sweep', `${kills}`, seed));
    case 'strength':
      return single(script('strength', ...fault));
    case 'fuzz': {
      const found = join(settings.history, 'logs', run.id, 'found');
      const options = ['--seed', seed, '--seconds', `${fuzzSeconds}`, '--out', found];
      return [{ name: part, perform: (execute) => fuzz(execute, options) }];
    }
    case 'bench':
      return [{ name: part, perform: (execute) => bench(execute, settings, run) }];
    case 'speed':
      return speedScripts.map((name) => ({ name, perform: (execute) => execute(script(name)).then(byStatus) }));
    case 'compare':
      return targets
        .filter((target) => target !== 'reference')
        .map((target) => ({
          name: `compare ${target}`,
          perform: (execute) => compare(execute, target, settings, run),
        }));
  }
}
