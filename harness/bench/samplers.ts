// The two ways to get ratios of times, now over then, that the state of the machine does not enter.
import { median } from 'simple-statistics';
import type { Target } from '../targets/index.js';
import { NoBaseline } from './baselines.js';
import { calibration, type Benchmark } from './catalogue.js';
import type { Recording, Series } from './formats.js';
import type { Sampler } from './judge.js';
import { BenchmarkFailure, buildProgram, buildRival, type Workshop } from './programs.js';
import { alternate } from './rounds.js';
import { pairedRatios } from './statistics.js';

export interface Subject {
  readonly benchmark: Benchmark;
  readonly images: number;
  readonly target: Target;
  readonly workshop: Workshop;
}

/** A divisor and a number of bursts. Runs of some 20 ms seldom span a change in the machine's state. */
const shortRun = [25, 5];
const roundsInBatch = 16;
/** Two states of the machine are alike if no calibration differs by more than this factor. */
const likeState = 1.2;
const likeRounds = { fewest: 3, most: 15 };

function blameBaseline(error: unknown): never {
  throw error instanceof BenchmarkFailure ? new NoBaseline(`the baseline failed: ${error.message}`) : error;
}

/** The baseline is built now, and runs in turn with the target. */
export async function besideSampler({ benchmark, images, target, workshop }: Subject, other: Target): Promise<Sampler> {
  const [program, baseline] = await Promise.all([
    buildProgram(benchmark, target, workshop),
    buildProgram(benchmark, other, workshop).catch(blameBaseline),
  ]);
  const runners = [() => program(images, shortRun), () => baseline(images, shortRun).catch(blameBaseline)];
  return async () => {
    const [now, then] = await alternate(runners, roundsInBatch);
    return Object.fromEntries(Object.keys(now).map((row) => [row, pairedRatios(now[row], then[row] ?? [])]));
  };
}

/** Runs the target in turn with the hardware floor, which tells the machine's state in each round. */
export async function recorder(subject: Subject): Promise<(rounds: number) => Promise<Recording>> {
  const { benchmark, images, target, workshop } = subject;
  const [floor, program] = await Promise.all([
    buildRival(calibration, workshop),
    buildProgram(benchmark, target, workshop),
  ]);
  return async (rounds) => {
    const [states, times] = await alternate([() => floor(2, shortRun), () => program(images, shortRun)], rounds);
    return { benchmark: benchmark.name, images, calibration: states, times, editions: benchmark.editions };
  };
}

/** The recorded rows whose kernels have changed since. */
export const outdatedRows = ({ editions }: Pick<Recording, 'editions'>, then: Recording): string[] =>
  Object.keys(then.times).filter((row) => (editions?.[row] ?? 1) !== (then.editions?.[row] ?? 1));

const roundsOf = (recording: Recording): number[] => [...Object.values(recording.calibration)[0].keys()];

/**
 * No row is proportional to a calibration, so none is divided by one. Each round is set against the recorded rounds in
 * which the machine was in a like state, and is dropped if there are too few.
 */
export function ratiosInLikeStates(now: Recording, then: Recording): Series {
  const difference = (round: number, earlier: number): number =>
    Math.max(
      ...Object.entries(now.calibration).map(([row, times]) => {
        const ratio = times[round] / then.calibration[row]?.[earlier];
        return Math.max(ratio, 1 / ratio);
      }),
    );
  const matches = roundsOf(now).map((round) =>
    roundsOf(then)
      .filter((earlier) => difference(round, earlier) <= likeState)
      .sort((a, b) => difference(round, a) - difference(round, b))
      .slice(0, likeRounds.most),
  );
  const ratiosOf = (times: number[], recorded?: number[]): number[] =>
    matches.flatMap((like, round) =>
      recorded && like.length >= likeRounds.fewest
        ? times[round] / median(like.map((earlier) => recorded[earlier]))
        : [],
    );
  const rows = Object.keys(now.times).filter((row) => !outdatedRows(now, then).includes(row));
  return Object.fromEntries(rows.map((row) => [row, ratiosOf(now.times[row], then.times[row])]));
}

/** The baseline is a recording, for a toolchain whose earlier version cannot be built again. */
export async function calibratedSampler(subject: Subject, recorded: Recording): Promise<Sampler> {
  const record = await recorder(subject);
  return async () => ratiosInLikeStates(await record(roundsInBatch), recorded);
}
