// Shrinks a program that a toolchain gets wrong.
//
// Passes propose smaller programs. One is kept if the reference finds it conforming in every schedule and the toolchain
// still fails on it in the same way. This goes on until no pass helps, so the result is minimal only for these passes.
import { setImmediate } from 'node:timers/promises';
import type { Budget } from '../../reference/explore/execution/budget.js';
import type { Failure } from '../fuzz/failure.js';
import { predict, stepBudget, type Doubt, type Expectation, type Subject } from '../fuzz/prediction.js';
import { filesOf, type ProgramText } from '../fuzz/program-files.js';
import { tryProgram, type Trial, type TrialOptions } from '../fuzz/trial.js';
import type { Toolchain } from '../targets/index.js';
import { dropItems, simplifyExpressions } from './expression-passes.js';
import { outlineOf, unitTexts, type Listing, type Outline } from './listing.js';
import {
  deleteNames,
  deleteRuns,
  dissolveScopes,
  inlineVariables,
  unwrapConstructs,
  type Pass,
} from './statement-passes.js';

export interface Setting extends TrialOptions {
  readonly toolchain: Toolchain;
  /** A toolchain that must get every kept program right. */
  readonly control?: Toolchain;
  readonly programArguments: readonly string[];
  /** Options for default kinds, which the program's meaning depends on. */
  readonly kindFlags?: readonly string[];
  readonly seconds?: number;
  /** Each program unit is a file, which is compiled by its own command. */
  readonly apart?: boolean;
}

/** A conforming program, and how the toolchain fails on it. */
export interface Witness extends ProgramText {
  readonly outline: Outline;
  readonly expectation: Expectation;
  readonly failure: Failure;
  readonly buildCommands: Trial['buildCommands'];
}

export type Examination =
  | { readonly kind: 'fails'; readonly witness: Witness }
  | { readonly kind: 'passes' }
  | { readonly kind: 'control-fails'; readonly failure: Failure }
  | ({ readonly kind: 'doubted' } & Doubt);

const fewestSteps = 100_000;
const mostSteps = 200_000_000;

function subjectOf(outline: Outline, images: number, { programArguments, kindFlags, apart }: Setting): Subject {
  const units = unitTexts(outline);
  const files = apart && units.length > 1 ? filesOf(units) : undefined;
  return { source: units.join(''), files, images: [images], programArguments, kindFlags };
}

/** A few times what the program needs, so that a candidate which has lost a loop's exit is soon given up. */
export function budgetFor(outline: Outline, images: number, setting: Setting): Budget {
  for (let steps = fewestSteps; steps < mostSteps; steps *= 4) {
    const prediction = predict(subjectOf(outline, images, setting), stepBudget(steps));
    if (!('doubt' in prediction && prediction.doubt.includes(`${steps} steps`))) return stepBudget(2 * steps);
  }
  return stepBudget(mostSteps);
}

/** Other failures are shown by the next line that was due, which changes as statements go. */
const isAlike = (one: Failure, other: Failure): boolean =>
  one.fault === other.fault &&
  one.message === other.message &&
  (one.fault !== 'wrong-output' || one.label === other.label);

export async function examine(
  outline: Outline,
  images: number,
  setting: Setting,
  budget: Budget,
  like?: Failure,
): Promise<Examination> {
  const subject = subjectOf(outline, images, setting);
  const prediction = predict(subject, budget);
  if ('doubt' in prediction) return { kind: 'doubted', ...prediction };
  const { failure, buildCommands } = await tryProgram(subject, prediction, setting.toolchain, setting);
  if (!failure || (like && !isAlike(failure, like))) return { kind: 'passes' };
  const control = setting.control && (await tryProgram(subject, prediction, setting.control, { ...setting, flag: [] }));
  if (control?.failure) return { kind: 'control-fails', failure: control.failure };
  return {
    kind: 'fails',
    witness: {
      outline,
      source: subject.source,
      files: subject.files,
      expectation: prediction[0],
      failure,
      buildCommands,
    },
  };
}

/** Deleting runs of half the program first takes a long program down in few steps. */
function coarsePasses({ length }: Listing): Pass[] {
  const sizes = Array.from({ length: Math.max(Math.floor(Math.log2(length)) - 2, 0) }, (_, power) => 2 ** (power + 1));
  return [...sizes.reverse().map(deleteRuns), deleteNames, unwrapConstructs, deleteRuns(1), dissolveScopes];
}

const finePasses = [dropItems, simplifyExpressions, inlineVariables];

const isSmaller = (one: Listing, other: Listing): boolean =>
  one.length === other.length ? one.join().length < other.join().length : one.length < other.length;

export async function reduce(
  original: Witness,
  setting: Setting,
  budget: Budget,
  onCandidate: (best: Witness) => void,
): Promise<Witness> {
  const deadline = performance.now() + (setting.seconds ?? Infinity) * 1000;
  const tried = new Set<string>();
  let best = original;

  const keeps = async (listing: Listing, images: number): Promise<boolean> => {
    const key = `${images}\n${listing.join('\n')}`;
    const outline = tried.has(key) ? undefined : outlineOf(listing);
    if (!outline) return false;
    tried.add(key);
    const examination = await examine(outline, images, setting, budget, original.failure);
    if (examination.kind === 'fails') best = examination.witness;
    onCandidate(best);
    // The reference never yields, and would starve the signal handlers.
    await setImmediate();
    return examination.kind === 'fails';
  };

  const lowerImages = async (): Promise<void> => {
    const most = best.expectation.images;
    for (let images = 1; images < most && performance.now() < deadline; images += Math.ceil(images / 4)) {
      if (await keeps(best.outline.listing, images)) return;
    }
  };

  const apply = async (pass: Pass): Promise<void> => {
    let candidates = pass(best.outline);
    for (let next = 0; next < candidates.length && performance.now() < deadline;) {
      const listing = candidates[next]();
      const kept = isSmaller(listing, best.outline.listing) && (await keeps(listing, best.expectation.images));
      // The candidate that was taken is gone from the new list, so the same position holds the next one.
      if (kept) candidates = pass(best.outline);
      else next++;
    }
  };

  // Statements are simplified only once no more of them can be deleted.
  for (let before; before !== best;) {
    before = best;
    await lowerImages();
    for (const pass of coarsePasses(best.outline.listing)) await apply(pass);
    if (before === best) for (const pass of finePasses) await apply(pass);
  }
  return best;
}
