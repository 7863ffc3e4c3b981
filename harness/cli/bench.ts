import { availableParallelism, loadavg } from 'node:os';
import { selectBenchmarks } from '../bench/catalogue.js';
import type { BenchReport } from '../bench/formats.js';
import { thisMachine } from '../bench/machine.js';
import { measure, type Outcome, type Plan } from '../bench/measure.js';
import { inWorkshop, unlessFailed, type Workshop } from '../bench/programs.js';
import { describeReport } from '../bench/tables.js';
import { exitStatuses, UsageError } from '../../platform/errors.js';
import { installedTarget } from '../targets/index.js';
import { jsonText } from '../text.js';
import { startProgress } from './progress.js';

export interface BenchOptions {
  readonly target?: readonly string[];
  readonly images?: readonly number[];
  readonly rounds: number;
  readonly shorten: number;
  readonly timeout: number;
  readonly json?: boolean;
}

const defaultImages = [1, 2, 4, 8].filter((images) => images <= Math.max(2, availableParallelism()));

async function measureAll(names: readonly string[], plan: Plan, workshop: Workshop): Promise<Outcome[]> {
  const benchmarks = selectBenchmarks(names);
  const progress = startProgress('bench', benchmarks.length * (plan.rounds + 1), 'rounds');
  try {
    const outcomes = [];
    for (const benchmark of benchmarks) {
      outcomes.push(await measure(benchmark, plan, workshop, () => progress.increment()));
    }
    return outcomes;
  } finally {
    progress.stop();
  }
}

async function addReference(report: BenchReport, { rounds, shorten }: BenchOptions): Promise<void> {
  const { measureReference } = await import('../bench/reference.js');
  const measurements = await unlessFailed(measureReference(rounds, shorten), (reason) =>
    report.failures.push({ benchmark: 'reference', target: 'reference', reason }),
  );
  report.measurements.push(...(measurements ?? []));
  report.targets.push({ name: 'reference', toolchain: `Node.js ${process.versions.node}` });
}

export async function bench(names: string[], options: BenchOptions): Promise<number> {
  const { images = defaultImages, rounds, shorten, timeout } = options;
  const load = loadavg()[0];
  const wanted = new Set(options.target ?? ['native']);
  const withReference = wanted.delete('reference');
  if (wanted.size === 0 && names.length > 0) throw new UsageError('the reference has its own benchmark: name none');
  const targets = await Promise.all([...wanted].map((name) => installedTarget(name)));
  const plan = { targets, images, rounds, shorten };
  const outcomes =
    targets.length === 0
      ? []
      : await inWorkshop({ timeout, pinned: false }, (workshop) => measureAll(names, plan, workshop));
  const report: BenchReport = {
    version: 1,
    machine: thisMachine(),
    load,
    rounds,
    targets: await Promise.all(
      targets.map(async (target) => ({ name: target.name, toolchain: (await target.installation()).version })),
    ),
    measurements: outcomes.flatMap(({ measurements }) => measurements),
    geometricMeans: outcomes.flatMap(({ geometricMeans }) => geometricMeans),
    failures: outcomes.flatMap(({ failures }) => failures),
    notes: outcomes.flatMap(({ notes }) => notes),
  };
  if (withReference) await addReference(report, options);
  if (report.measurements.length + report.failures.length === 0) throw new UsageError(report.notes.join('; '));
  process.stdout.write(options.json ? jsonText(report) : describeReport(report));
  return report.failures.length > 0 ? exitStatuses.finding : exitStatuses.fine;
}
