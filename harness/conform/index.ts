// Tries one case on one target.
import type { Case } from '../suite/cases.js';
import { UsageError } from '../errors.js';
import { applyDeviations } from './deviations.js';
import { tryOnReference } from './on-reference.js';
import { tryOnToolchain, type Limits } from './on-toolchain.js';
import type { Result } from './results.js';
import { toolchains } from './toolchains.js';

const targetNames = ['reference', ...Object.keys(toolchains)];

export function requireTarget(target: string): void {
  if (!targetNames.includes(target)) {
    throw new UsageError(`there is no target "${target}"; the targets are ${targetNames.join(', ')}`);
  }
}

export async function tryCase(item: Case, target: string, limits: Limits): Promise<Result[]> {
  const trials = target === 'reference' ? tryOnReference(item) : await tryOnToolchain(item, toolchains[target], limits);
  return applyDeviations(item, target, trials).map((trial) => ({ target, case: item.name, ...trial }));
}
