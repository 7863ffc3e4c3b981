// Times a benchmark on several targets and image counts, beside its rivals.
import { availableParallelism } from 'node:os';
import { geometricMean } from 'simple-statistics';
import type { Target } from '../targets/index.js';
import { canRun, floorName, type Benchmark } from './catalogue.js';
import type { BenchReport, Measurement, Series } from './formats.js';
import { buildProgram, buildRival, unlessFailed, type Program, type Workshop } from './programs.js';
import { alternate } from './rounds.js';
import { estimateMedian, pairedRatios } from './statistics.js';

export interface Plan {
  readonly targets: readonly Target[];
  readonly images: readonly number[];
  readonly rounds: number;
  /** Divides every repeat count. */
  readonly shorten: number;
}

export type Outcome = Pick<BenchReport, 'measurements' | 'geometricMeans' | 'failures' | 'notes'>;

interface Contender {
  readonly target: string;
  readonly images: readonly number[];
  readonly build: () => Promise<Program>;
  readonly onFailure: (reason: string) => void;
}

export interface Timed {
  readonly target: string;
  readonly images: number;
  readonly series: Series;
}

/** With more images than cores, every wait costs a context switch. */
const crowdedDivisor = 10;

export function summarise(
  benchmark: Pick<Benchmark, 'name' | 'scales' | 'editions'>,
  timed: Timed[],
  first: string,
): Measurement[] {
  const samplesOf = (target: string, images: number, row: string): number[] | undefined =>
    timed.find((entry) => entry.target === target && entry.images === images)?.series[row];
  return timed.flatMap(({ target, images, series }) =>
    Object.entries(series).map(([row, samples]) => {
      const firstSamples = target === first ? undefined : samplesOf(first, images, row);
      const onOneImage = benchmark.scales && samplesOf(target, 1, row);
      return {
        benchmark: benchmark.name,
        images,
        row,
        edition: benchmark.editions?.[row],
        target,
        nanoseconds: estimateMedian(samples),
        samples,
        ratio: firstSamples && estimateMedian(pairedRatios(samples, firstSamples)),
        speedUp: onOneImage && estimateMedian(pairedRatios(onOneImage, samples)),
      };
    }),
  );
}

export function geometricMeans(measurements: readonly Measurement[]): Outcome['geometricMeans'] {
  return measurements.flatMap(({ benchmark, images, target }, index) => {
    const alike = (other: Measurement): boolean => other.images === images && other.target === target;
    const ratios = measurements.filter(alike).flatMap(({ ratio }) => ratio?.median ?? []);
    const wanted = measurements.findIndex(alike) === index && target !== floorName && ratios.length > 1;
    return wanted ? [{ benchmark, images, target, ratio: geometricMean(ratios) }] : [];
  });
}

/** A target that fails is a finding. A rival that fails is only missed. */
function contendersIn(benchmark: Benchmark, plan: Plan, workshop: Workshop, outcome: Outcome): Contender[] {
  const targets = plan.targets.map((target): Contender => {
    const [images, leftOut] = [true, false].map((wanted) =>
      plan.images.filter((count) => canRun(benchmark, count, target.mostImages) === wanted),
    );
    if (images.length === 0 || leftOut.some((count) => count > 1)) {
      outcome.notes.push(`${benchmark.name} does not run on ${target.name} with -n ${leftOut.join()}`);
    }
    return {
      target: target.name,
      images,
      build: () => buildProgram(benchmark, target, workshop),
      onFailure: (reason) => outcome.failures.push({ benchmark: benchmark.name, target: target.name, reason }),
    };
  });
  const used = plan.images.filter((count) => targets.some(({ images }) => images.includes(count)));
  const rivals = benchmark.rivals.map((rival): Contender => ({
    target: rival.name,
    images: used.filter((count) => count === (rival.onlyImages ?? count)),
    build: () => buildRival(rival, workshop),
    onFailure: (reason) => outcome.notes.push(`${benchmark.name} has no ${rival.name} version here: ${reason}`),
  }));
  return [...targets, ...rivals].filter(({ images }) => images.length > 0);
}

export async function measure(
  benchmark: Benchmark,
  plan: Plan,
  workshop: Workshop,
  onRound: () => void,
): Promise<Outcome> {
  const outcome: Outcome = { measurements: [], geometricMeans: [], failures: [], notes: [] };
  const contenders = contendersIn(benchmark, plan, workshop, outcome);
  const programs = await Promise.all(contenders.map(({ build, onFailure }) => unlessFailed(build(), onFailure)));
  const entries = plan.images.flatMap((images) =>
    contenders.flatMap(({ target, images: counts, onFailure }, index) => {
      const program = programs[index];
      if (!program || !counts.includes(images)) return [];
      const crowded = benchmark.paired && images > availableParallelism();
      const divisor = plan.shorten * (crowded ? crowdedDivisor : 1);
      return [{ target, images, onFailure, failed: false, run: () => program(images, [divisor]) }];
    }),
  );
  const runners = entries.map((entry) => async () => {
    const timings = entry.failed ? undefined : await unlessFailed(entry.run(), entry.onFailure);
    entry.failed = !timings;
    return timings;
  });
  const series = await alternate(runners, plan.rounds, onRound);
  const timed = entries.flatMap((entry, index) => (entry.failed ? [] : [{ ...entry, series: series[index] }]));
  const measurements = summarise(benchmark, timed, plan.targets[0].name);
  return { ...outcome, measurements, geometricMeans: geometricMeans(measurements) };
}
