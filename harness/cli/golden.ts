import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Outcome } from '../../reference/reports.js';
import { exitStatuses, UsageError } from '../../platform/errors.js';
import { packageRoot } from '../../platform/package-root.js';
import { loadCases } from '../suite/cases.js';
import { writeGolden } from '../suite/golden.js';
import { judge } from '../suite/judge.js';
import { loadConfiguration } from '../targets/index.js';

export interface GoldenFlags {
  readonly suite?: string;
  readonly config?: string;
}

function suitesToWrite({ suite, config }: GoldenFlags): readonly string[] {
  if (suite !== undefined) return [suite];
  const { suites } = loadConfiguration(config);
  if (suites.length > 0) return suites;
  // An installed package has no test folder, and is never written to.
  if (existsSync(join(packageRoot, 'test'))) return [packageRoot];
  throw new UsageError('name your cases with --suite, or with "suites" in coracle.config.json');
}

/** Writes nothing for a case whose header the reference contradicts. */
export function golden(filters: string[], flags: GoldenFlags): number {
  const cases = loadCases(suitesToWrite(flags), { filters }).filter(({ verdict }) => verdict === undefined);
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
  return written === cases.length ? exitStatuses.fine : exitStatuses.finding;
}
