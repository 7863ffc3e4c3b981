// Decides from ratios of times, now over then, whether a row has become slower.
//
// Ratios are gathered in batches until every row is clear or patience ends, so a quiet machine is judged quickly and
// a noisy one gets more runs. Looking after every batch, at many rows, invites chance results. So a row that looks
// slower is measured again from nothing, and only that second measurement decides.
import type { Estimate, Judgement, Series } from './formats.js';
import { estimateMedian } from './statistics.js';

/** Measures a new batch, and gives each row's ratios. A row may have none. */
export type Sampler = () => Promise<Series>;

export type RowJudgement = Omit<Judgement, 'benchmark' | 'images'>;

export interface Criteria {
  /** The fraction by which a row may become slower. */
  readonly tolerance: number;
  /** The seconds after which a measurement takes no new batch. */
  readonly patience: number;
}

const confidence = 0.99;
/** With fewer, not even the whole range has that confidence. */
const fewestPairs = 8;

function verdictOn({ median, low, high }: Estimate, tolerance: number): Judgement['verdict'] {
  if (median > 1 + tolerance) return low > 1 + tolerance / 2 ? 'slower' : 'inconclusive';
  if (1 / median > 1 + tolerance && 1 / high > 1 + tolerance / 2) return 'faster';
  return high < 1 + 2 * tolerance ? 'steady' : 'inconclusive';
}

function judgeRow(row: string, ratios: readonly number[], tolerance: number): RowJudgement {
  if (ratios.length < fewestPairs) return { row, verdict: 'inconclusive', pairs: ratios.length };
  const ratio = estimateMedian(ratios, confidence);
  return { row, verdict: verdictOn(ratio, tolerance), ratio, pairs: ratios.length };
}

async function measureUntilClear(
  sample: Sampler,
  { tolerance, patience }: Criteria,
  matters: (row: string) => boolean,
): Promise<RowJudgement[]> {
  const ratios: Series = {};
  const deadline = performance.now() + patience * 1000;
  for (;;) {
    for (const [row, more] of Object.entries(await sample())) if (matters(row)) (ratios[row] ??= []).push(...more);
    const judgements = Object.entries(ratios).map(([row, own]) => judgeRow(row, own, tolerance));
    if (performance.now() >= deadline || judgements.every(({ verdict }) => verdict !== 'inconclusive'))
      return judgements;
  }
}

export async function judge(sample: Sampler, criteria: Criteria): Promise<RowJudgement[]> {
  const first = await measureUntilClear(sample, criteria, () => true);
  const suspects = first.filter(({ verdict }) => verdict === 'slower').map(({ row }) => row);
  if (suspects.length === 0) return first;
  const second = await measureUntilClear(sample, criteria, (row) => suspects.includes(row));
  return first.map((earlier) => {
    if (earlier.verdict !== 'slower') return earlier;
    const again = second.find(({ row }) => row === earlier.row) ?? judgeRow(earlier.row, [], criteria.tolerance);
    return { ...again, suspected: earlier.ratio };
  });
}
