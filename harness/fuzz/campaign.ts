// Tries generated programs on a target until a count or a time is reached, and groups what goes wrong.
import { setImmediate } from 'node:timers/promises';
import { groupBy } from '../grouping.js';
import type { Toolchain } from '../targets/index.js';
import { generalised, titleOf } from './failure.js';
import type { Feature } from './features.js';
import { generate } from './generator/index.js';
import { predict, stepBudget, type Subject } from './prediction.js';
import type { ProgramText } from './program-files.js';
import { tryProgram, type TrialOptions } from './trial.js';

export interface Plan extends TrialOptions {
  readonly seed: number;
  readonly first: number;
  readonly count: number;
  readonly seconds?: number;
  readonly without: readonly Feature[];
  /** Replaces each program's own two image counts. */
  readonly images?: number;
  readonly jobs: number;
}

/** Only `agreed` is a pass. An `unconfirmed` program is one that the reference could not vouch for, so it is not run. */
export type Result = 'agreed' | 'disagreed' | 'refused' | 'unconfirmed';

export interface Problem extends ProgramText {
  readonly result: Exclude<Result, 'agreed'>;
  readonly title: string;
  readonly index: number;
  readonly images: number;
  readonly detail: string;
}

export interface Group {
  /** The one with the shortest source. */
  readonly example: Problem;
  readonly programs: readonly number[];
}

export interface Campaign {
  readonly counts: Readonly<Record<Result, number>>;
  readonly groups: readonly Group[];
}

export const generatedBudget = stepBudget(2_000_000);

export function programFor(
  plan: Pick<Plan, 'seed' | 'without' | 'images'>,
  index: number,
  toolchain: Toolchain,
): Subject {
  const unclaimed: Feature[] = toolchain.features.includes('failed-images') ? [] : ['failed-images'];
  const { images, ...text } = generate(plan.seed, index, [...plan.without, ...unclaimed]);
  const counts = plan.images ? [plan.images] : images;
  return { ...text, images: [...new Set(counts.map((count) => Math.min(count, toolchain.mostImages ?? count)))] };
}

async function problemOf(plan: Plan, index: number, toolchain: Toolchain): Promise<Problem | undefined> {
  const subject = programFor(plan, index, toolchain);
  const { source, files } = subject;
  const prediction = predict(subject, generatedBudget);
  if ('doubt' in prediction) {
    const { doubt, file, line } = prediction;
    const detail = `the reference says: ${line === undefined ? '' : `${files ? `${file}, ` : ''}line ${line}: `}${doubt}`;
    return {
      result: 'unconfirmed',
      title: generalised(doubt),
      index,
      images: Math.max(...subject.images),
      source,
      files,
      detail,
    };
  }
  const { failure } = await tryProgram(subject, prediction, toolchain, plan);
  if (!failure) return undefined;
  const { fault, images, expected, actual } = failure;
  const detail = `expected: ${expected}\nactual: ${actual}`;
  return {
    result: fault === 'refused' ? 'refused' : 'disagreed',
    title: titleOf(failure),
    index,
    images,
    source,
    files,
    detail,
  };
}

function grouped(problems: readonly Problem[]): Group[] {
  const inOrder = problems.toSorted((a, b) => a.index - b.index);
  return [...groupBy(inOrder, ({ title }) => title).values()]
    .map((alike) => ({
      example: alike.reduce((shortest, one) => (one.source.length < shortest.source.length ? one : shortest)),
      programs: alike.map(({ index }) => index),
    }))
    .sort((a, b) => b.programs.length - a.programs.length);
}

/** Every program that is begun is finished, so the programs tried are always `first` and those right after it. */
export async function runCampaign(
  plan: Plan,
  toolchain: Toolchain,
  onProgram: (problem?: Problem) => void,
): Promise<Campaign> {
  const deadline = performance.now() + (plan.seconds ?? Infinity) * 1000;
  const counts = { agreed: 0, disagreed: 0, refused: 0, unconfirmed: 0 };
  const problems: Problem[] = [];
  let next = plan.first;
  const work = async (): Promise<void> => {
    while (next < plan.first + plan.count && performance.now() < deadline) {
      const problem = await problemOf(plan, next++, toolchain);
      counts[problem?.result ?? 'agreed']++;
      if (problem) problems.push(problem);
      onProgram(problem);
      // The reference never yields, and would starve the signal handlers.
      await setImmediate();
    }
  };
  await Promise.all(Array.from({ length: plan.jobs }, work));
  return { counts, groups: grouped(problems) };
}
