// A target made ready for the suite: the reference and the toolchains behind one interface.
import { setImmediate } from 'node:timers/promises';
import type { Case } from '../suite/cases.js';
import { installedTarget, type Configuration, type Target } from '../targets/index.js';
import { withBuildCache } from './build-cache.js';
import { applyDeviations, deviationsOf, type Deviation } from './deviations.js';
import { tryOnReference } from './on-reference.js';
import { setUpProblem, tryOnToolchain, type Limits } from './on-toolchain.js';
import type { Result, TargetSummary, Trial } from './results.js';

export interface Settings extends Limits {
  readonly cases: readonly Case[];
  readonly configuration?: Configuration;
  readonly deviations: readonly Deviation[];
  readonly cache: boolean;
}

export interface Subject {
  readonly summary: TargetSummary;
  tryCase(item: Case): Promise<Result[]>;
}

/** Any target on the native driver shares the limits of `native`. */
export const deviationNames = ({ baseName, definition }: Target): string[] =>
  definition.driver ? [baseName, 'native'] : [baseName];

function subject(
  summary: TargetSummary,
  deviations: readonly Deviation[],
  attempt: (item: Case) => Promise<Trial[]>,
): Subject {
  return {
    summary,
    async tryCase(item) {
      const trials = applyDeviations(deviations, item.name, await attempt(item));
      return trials.map((trial) => ({ target: summary.name, case: item.name, level: item.level, ...trial }));
    },
  };
}

export async function prepareSubject(name: string, settings: Settings): Promise<Subject> {
  if (name === 'reference') {
    return subject({ name, version: '' }, deviationsOf(settings.deviations, [name]), async (item) => {
      // The reference never yields, and would starve progress reports and signal handlers.
      await setImmediate();
      return tryOnReference(item);
    });
  }
  const target = await installedTarget(name, settings);
  const { version, compilerMajor } = await target.installation();
  const imageCounts = settings.cases.flatMap(({ verdict, images }) => (verdict ? [] : images));
  // A slow start on a busy machine is no fault of the set-up.
  const problem = await setUpProblem(target, imageCounts, 3 * settings.timeout);
  const toolchain = settings.cache ? await withBuildCache(target) : target;
  const deviations = deviationsOf(settings.deviations, deviationNames(target), compilerMajor);
  return subject({ name, version, compilerMajor, problem }, deviations, (item) =>
    tryOnToolchain(item, toolchain, settings),
  );
}
