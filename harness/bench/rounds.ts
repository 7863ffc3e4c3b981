import type { Series } from './formats.js';
import type { Timings } from './programs.js';

/** Gives nothing if it has dropped out. */
export type Runner = () => Promise<Timings | undefined>;

/**
 * Runs each once in every round, after a round of warm-up that does not count. Every other round goes backwards, so
 * that neither a drifting machine nor a place in the order favours anyone.
 */
export async function alternate(runners: readonly Runner[], rounds: number, onRound?: () => void): Promise<Series[]> {
  const entries = runners.map((run) => ({ run, series: {} as Series }));
  for (let round = 0; round <= rounds; round++) {
    for (const { run, series } of round % 2 === 0 ? entries : entries.toReversed()) {
      const timings = await run();
      if (round > 0) timings?.forEach((time, row) => (series[row] ??= []).push(time));
    }
    onRound?.();
  }
  return entries.map(({ series }) => series);
}
