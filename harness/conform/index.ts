// Tries one case on one target.
import type { Case } from '../suite/cases.js';
import { applyDeviations } from './deviations.js';
import { tryOnReference } from './on-reference.js';
import { tryOnToolchain, type Limits } from './on-toolchain.js';
import type { Result } from './results.js';
import { findTarget } from '../targets/index.js';

export function requireTarget(target: string): void {
  if (target !== 'reference') findTarget(target);
}

export async function tryCase(item: Case, target: string, limits: Limits): Promise<Result[]> {
  const trials = target === 'reference' ? tryOnReference(item) : await tryOnToolchain(item, findTarget(target), limits);
  return applyDeviations(item, target, trials).map((trial) => ({ target, case: item.name, ...trial }));
}
