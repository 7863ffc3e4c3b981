// Timings have long tails and several modes, so nothing here assumes a distribution.
import { medianSorted } from 'simple-statistics';
import type { Estimate } from './formats.js';

/**
 * Each sample falls below the true median with probability 1/2, so the interval between the k-th smallest and the
 * k-th largest misses it with a binomial probability. Too few samples for the confidence give their whole range.
 */
export function estimateMedian(samples: readonly number[], confidence = 0.95): Estimate {
  const sorted = samples.toSorted((a, b) => a - b);
  const count = sorted.length;
  let dropped = 0;
  // In logarithms, since 2 ** -count underflows.
  let logChance = -count * Math.LN2;
  for (let tail = Math.exp(logChance); ; dropped++) {
    logChance += Math.log((count - dropped) / (dropped + 1));
    tail += Math.exp(logChance);
    if (2 * tail > 1 - confidence) break;
  }
  return { median: medianSorted(sorted), low: sorted[dropped], high: sorted[count - 1 - dropped] };
}

/** Samples of the same round saw the machine in the same state, which their ratio cancels. */
export function pairedRatios(numerators: readonly number[], denominators: readonly number[]): number[] {
  return numerators.slice(0, denominators.length).map((numerator, round) => numerator / denominators[round]);
}
