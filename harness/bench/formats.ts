// What the benchmark commands print with --json, and store. These shapes only ever gain fields.
import { z } from 'zod';

const version = z.literal(1);
const positive = z.number().positive();

/** A median, and a confidence interval for it. */
const estimate = z.object({ median: positive, low: positive, high: positive });

const machine = z.object({ key: z.string().regex(/^[\w-]+$/), processor: z.string(), cores: z.int().positive() });

const place = { benchmark: z.string(), images: z.int().positive() };

/** Of a row's kernel; 1 if it is absent. */
const edition = z.int().positive();
const editions = z.record(z.string(), edition);

const measurement = z.object({
  ...place,
  row: z.string(),
  edition: edition.optional(),
  /** A target, or a rival such as "floor" or "openmp". */
  target: z.string(),
  nanoseconds: estimate,
  samples: z.array(positive),
  /** This time divided by the first target's, round by round. */
  ratio: estimate.optional(),
  /** The time on one image divided by this time, round by round. */
  speedUp: estimate.optional(),
});

const failure = z.object({ benchmark: z.string(), target: z.string(), reason: z.string() });

export const benchReport = z.object({
  version,
  machine,
  /** The load average before the run. */
  load: z.number(),
  rounds: z.int(),
  targets: z.array(z.object({ name: z.string(), toolchain: z.string() })),
  measurements: z.array(measurement),
  /** Of the ratios of a benchmark's rows. */
  geometricMeans: z.array(z.object({ ...place, target: z.string(), ratio: positive })),
  /** Benchmarks that a target did not compile, finish or get right. */
  failures: z.array(failure),
  /** What was left out, and why. */
  notes: z.array(z.string()),
});

const judgement = z.object({
  ...place,
  row: z.string(),
  verdict: z.enum(['steady', 'faster', 'slower', 'inconclusive']),
  /** The time now divided by the baseline's. Absent if there were too few pairs. */
  ratio: estimate.optional(),
  pairs: z.int(),
  /** The first measurement's ratio, if that looked slower and the row was measured again. */
  suspected: estimate.optional(),
});

export const comparison = z.object({
  version,
  machine,
  load: z.number(),
  target: z.string(),
  method: z.enum(['beside', 'calibrated']),
  against: z.string(),
  /** The commit that the baseline's runtime comes from. */
  revision: z.string().optional(),
  tolerance: positive,
  judgements: z.array(judgement),
  failures: z.array(failure),
  notes: z.array(z.string()),
});

/** By row, the nanoseconds of each round. */
const series = z.record(z.string(), z.array(positive).min(1));

const recording = z
  .object({ ...place, calibration: series, times: series, editions: editions.optional() })
  .refine(
    ({ calibration, times }) =>
      new Set([...Object.values(calibration), ...Object.values(times)].map(({ length }) => length)).size === 1,
    'every row needs the same number of rounds',
  );

export const baseline = z.object({
  version,
  machine,
  toolchain: z.string(),
  recorded: z.iso.datetime(),
  revision: z
    .string()
    .regex(/^[0-9a-f]{40,64}$/)
    .optional(),
  recordings: z.array(recording).min(1),
});

export type Estimate = z.output<typeof estimate>;
export type Editions = z.output<typeof editions>;
export type Machine = z.output<typeof machine>;
export type Measurement = z.output<typeof measurement>;
export type Failure = z.output<typeof failure>;
export type BenchReport = z.output<typeof benchReport>;
export type Judgement = z.output<typeof judgement>;
export type Comparison = z.output<typeof comparison>;
export type Series = z.output<typeof series>;
export type Recording = z.output<typeof recording>;
export type Baseline = z.output<typeof baseline>;
