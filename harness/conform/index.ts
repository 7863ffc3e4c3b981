// Runs the conformance suite. It prints nothing and sets no exit status, so that other programs can call it.
import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { z } from 'zod';
import { exitStatuses } from '../../platform/errors.js';
import { packageRoot } from '../../platform/package-root.js';
import { loadCases, type Case, type Selection } from '../suite/cases.js';
import { validated } from '../stored.js';
import { readGolden } from '../suite/golden.js';
import { loadConfiguration } from '../targets/index.js';
import { loadDeviations } from './deviations.js';
import type { CaseSummary, ConformReport, Result, TargetSummary } from './results.js';
import { prepareSubject, type Subject } from './subject.js';

export type { CaseSummary, ConformReport, Fault, Result, TargetSummary } from './results.js';

export interface Progress {
  readonly target: TargetSummary;
  readonly done: number;
  readonly total: number;
  /** The results of the case that has just ended; none when `done` is 0. */
  readonly results: readonly Result[];
}

export interface ConformOptions extends Selection {
  /** Each is NAME or NAME@COMPILER; `native` by default. */
  readonly targets?: readonly string[];
  /** A folder with cases/ and golden/, in place of the bundled and the configured ones. */
  readonly suite?: string;
  /** The configuration file. */
  readonly config?: string;
  /** Runs of each case at each image count; 1 by default. */
  readonly repeat?: number;
  /** Seconds that one run may take; 20 by default. */
  readonly timeout?: number;
  /** Cases tried at once; one per core by default. */
  readonly jobs?: number;
  /** False builds every case afresh. */
  readonly cache?: boolean;
  readonly onProgress?: (progress: Progress) => void;
}

const limitsOf = z.object({
  repeat: z.int().positive().default(1),
  timeout: z.number().positive().max(999_999).default(20),
  jobs: z.int().positive().default(availableParallelism()),
  cache: z.boolean().default(true),
});

function summarise(item: Case): CaseSummary {
  const { name, feature, standard, requires, level, source, verdict } = item;
  return { name, feature, standard, requires, level, source, verdict, outcomes: readGolden(item) };
}

export async function tryAll(
  subject: Subject,
  cases: readonly Case[],
  jobs: number,
  onProgress?: ConformOptions['onProgress'],
): Promise<Result[]> {
  const progress = { target: subject.summary, done: 0, total: cases.length };
  onProgress?.({ ...progress, results: [] });
  const limit = pLimit(jobs);
  const tryOne = async (item: Case): Promise<Result[]> => {
    const results = await subject.tryCase(item);
    progress.done++;
    onProgress?.({ ...progress, results });
    return results;
  };
  try {
    return (await Promise.all(cases.map((item) => limit(tryOne, item)))).flat();
  } finally {
    limit.clearQueue();
  }
}

/** Rejects with a `UsageError`, before any case runs, if a target, selection or file is at fault. */
export async function conform(options: ConformOptions = {}): Promise<ConformReport> {
  const limits = validated(limitsOf, options, 'conform');
  const configuration = loadConfiguration(options.config);
  const suites = options.suite === undefined ? [packageRoot, ...configuration.suites] : [options.suite];
  const selected = loadCases(suites, options);
  const cases = selected.map(summarise);
  const settings = { ...limits, configuration, cases: selected, deviations: loadDeviations(suites) };
  const subjects: Subject[] = [];
  for (const name of new Set(options.targets ?? ['native'])) subjects.push(await prepareSubject(name, settings));
  const results: Result[] = [];
  for (const subject of subjects) results.push(...(await tryAll(subject, selected, limits.jobs, options.onProgress)));
  return { targets: subjects.map(({ summary }) => summary), cases, results };
}

/** Neither "unsupported" nor a run in which nothing was tried counts as a pass. */
export function exitStatusOf({ targets, results }: ConformReport): number {
  const any = (kind: Result['result']): boolean => results.some(({ result }) => result === kind);
  if (any('fail')) return exitStatuses.finding;
  const decided =
    (any('pass') || any('known-deviation') || any('advisory')) && targets.every(({ problem }) => problem === undefined);
  return decided && !any('unsupported') ? exitStatuses.fine : exitStatuses.undecided;
}
