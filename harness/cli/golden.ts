import type { Outcome } from '../../reference/reports.js';
import { loadCases } from '../suite/cases.js';
import { bundledSuite } from '../suite/files.js';
import { writeGolden } from '../suite/golden.js';
import { judge } from '../suite/judge.js';

/** Writes nothing for a case whose header the reference contradicts. */
export function golden(filters: string[], { suite = bundledSuite }: { suite?: string }): number {
  const cases = loadCases(suite, { filters }).filter(({ verdict }) => verdict === undefined);
  let written = 0;
  for (const item of cases) {
    const outcomes: Record<string, readonly Outcome[]> = {};
    const faults: string[] = [];
    for (const judgement of judge(item)) {
      if (judgement.kind === 'agrees') outcomes[judgement.images] = judgement.outcomes;
      else faults.push(`${item.name}, -n ${judgement.images}: ${judgement.detail}\n`);
    }
    if (faults.length > 0) {
      process.stdout.write(faults[0]);
    } else {
      writeGolden(item, outcomes);
      written++;
    }
  }
  process.stdout.write(`wrote ${written} of ${cases.length} golden files\n`);
  return written === cases.length ? 0 : 1;
}
