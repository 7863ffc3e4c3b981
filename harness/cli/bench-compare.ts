import { loadavg } from 'node:os';
import { NoBaseline } from '../bench/baselines.js';
import { selectRuns } from '../bench/catalogue.js';
import type { Comparison } from '../bench/formats.js';
import { judge, type Sampler } from '../bench/judge.js';
import { thisMachine } from '../bench/machine.js';
import { inWorkshop, unlessFailed, type Workshop } from '../bench/programs.js';
import { besideSampler, calibratedSampler, outdatedRows, type Subject } from '../bench/samplers.js';
import { describeComparison } from '../bench/tables.js';
import { findYardstick, toolchainTarget, type Yardstick, type YardstickOptions } from '../bench/yardstick.js';
import { exitStatuses } from '../../platform/errors.js';
import { counted, jsonText } from '../text.js';

export interface CompareOptions extends YardstickOptions {
  readonly target: string;
  readonly runtime?: string;
  readonly images?: readonly number[];
  /** In percent. */
  readonly tolerance?: number;
  readonly patience: number;
  readonly timeout: number;
  readonly json?: boolean;
}

const defaultTolerances = { beside: 10, calibrated: 25 };

function samplerFor(subject: Subject, yardstick: Yardstick, notes: string[]): Promise<Sampler> {
  if (yardstick.method === 'beside') return besideSampler(subject, yardstick.other);
  const { benchmark, images } = subject;
  const recorded = yardstick.recordings.find((one) => one.benchmark === benchmark.name && one.images === images);
  if (!recorded) throw new NoBaseline(`the baseline does not hold ${benchmark.name} on ${counted(images, 'image')}`);
  const outdated = outdatedRows(benchmark, recorded).join(', ');
  if (outdated) notes.push(`not judged, since the baseline timed other kernels: ${outdated}; record it again`);
  return calibratedSampler(subject, recorded);
}

async function judgeAll(names: string[], options: CompareOptions, workshop: Workshop): Promise<Comparison> {
  const target = await toolchainTarget(options.target, options.runtime);
  const yardstick = await findYardstick(target, options);
  const { method, against, revision, notes, recordings = [] } = yardstick;
  const runs = selectRuns(
    names.length > 0 ? names : recordings.map(({ benchmark }) => benchmark),
    options.images ?? (recordings.length > 0 ? recordings.map(({ images }) => images) : undefined),
    target.mostImages,
  );
  const tolerance = (options.tolerance ?? defaultTolerances[method]) / 100;
  const comparison: Comparison = {
    version: 1,
    machine: thisMachine(),
    load: loadavg()[0],
    target: target.name,
    method,
    against,
    revision,
    tolerance,
    judgements: [],
    failures: [],
    notes: [...notes],
  };
  for (const run of runs) {
    const place = { benchmark: run.benchmark.name, images: run.images };
    process.stderr.write(`comparing ${place.benchmark} on ${counted(place.images, 'image')}\n`);
    const rows = await unlessFailed(
      samplerFor({ ...run, target, workshop }, yardstick, comparison.notes).then((sample) =>
        judge(sample, { ...options, tolerance }),
      ),
      (reason) => comparison.failures.push({ benchmark: place.benchmark, target: target.name, reason }),
    );
    comparison.judgements.push(...(rows ?? []).map((row) => ({ ...place, ...row })));
  }
  return comparison;
}

export async function compare(names: string[], options: CompareOptions): Promise<number> {
  let comparison: Comparison;
  try {
    comparison = await inWorkshop({ ...options, pinned: true }, (workshop) => judgeAll(names, options, workshop));
  } catch (error) {
    if (!(error instanceof NoBaseline)) throw error;
    process.stderr.write(`coracle: ${error.message}\n`);
    return exitStatuses.undecided;
  }
  process.stdout.write(options.json ? jsonText(comparison) : describeComparison(comparison));
  const verdicts = comparison.judgements.map(({ verdict }) => verdict);
  if (verdicts.includes('slower') || comparison.failures.length > 0) return exitStatuses.finding;
  return verdicts.includes('inconclusive') ? exitStatuses.undecided : exitStatuses.fine;
}
