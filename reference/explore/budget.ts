import type { Host } from '../host.js';

export interface Budget {
  readonly seconds?: number;
  readonly steps?: number;
  readonly megabytes?: number;
}

export class BudgetSpent extends Error {}

/** Asking the host costs more than a step does. */
const stepsBetweenLooks = 10_000;

/** A function that counts steps, and throws once any part of the budget is gone. */
export function meter(
  { seconds = 60, steps = Infinity, megabytes = 2048 }: Budget,
  host: Host,
): (taken: number) => void {
  const deadline = host.now() + seconds * 1000;
  let total = 0;
  let nextLook = 0;
  return (taken) => {
    total += taken;
    if (total > steps) throw new BudgetSpent(`the search reached its limit of ${steps} steps`);
    if (host.now() > deadline) throw new BudgetSpent(`the search reached its limit of ${seconds} s`);
    if (total < nextLook) return;
    nextLook = total + stepsBetweenLooks;
    if (host.memoryUsed() > megabytes * 2 ** 20)
      throw new BudgetSpent(`the search reached its limit of ${megabytes} MB`);
  };
}
