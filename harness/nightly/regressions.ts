// Finds when each regression came in.
import type { Judgement } from '../bench/formats.js';
import { shortCommit } from '../text.js';
import type { NightlyRun } from './history.js';

export interface Regression {
  readonly target: string;
  /** The latest judgement that found it. */
  judgement: Judgement;
  readonly firstSeen: NightlyRun;
  /** The last commit at which the row is known to have been fine. */
  readonly lastGood?: string;
  /** The first later run in which the row was fine, perhaps against a newer baseline. */
  ended?: NightlyRun;
}

/** An inconclusive night neither begins nor ends a regression: it widens the range. */
export function findRegressions(runs: readonly NightlyRun[]): Regression[] {
  const regressions: Regression[] = [];
  const open = new Map<string, Regression>();
  const lastGood = new Map<string, string | undefined>();
  for (const run of runs) {
    for (const { target, against, revision, judgements } of run.comparisons) {
      for (const judgement of judgements.filter(({ verdict }) => verdict !== 'inconclusive')) {
        const key = JSON.stringify([target, judgement.benchmark, judgement.images, judgement.row]);
        const known = open.get(key);
        if (judgement.verdict !== 'slower') {
          if (known) known.ended = run;
          open.delete(key);
          lastGood.set(key + against, run.commit);
        } else if (known) {
          known.judgement = judgement;
        } else {
          const regression = { target, judgement, firstSeen: run, lastGood: lastGood.get(key + against) ?? revision };
          open.set(key, regression);
          regressions.push(regression);
        }
      }
    }
  }
  return regressions;
}

export function describeRange({ lastGood, firstSeen }: Regression): string {
  const range = `${shortCommit(lastGood)}..${shortCommit(firstSeen.commit)}`;
  return firstSeen.modified ? `${range} and uncommitted changes` : range;
}
