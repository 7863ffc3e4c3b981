// Failures that a target is known to have, each with its reason.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { Case } from '../suite/cases.js';
import { readJson } from '../suite/files.js';
import type { Trial } from './results.js';

const deviationsFile = z.strictObject({
  version: z.literal(1),
  deviations: z.record(z.string(), z.strictObject({ fault: z.string(), reason: z.string().min(1) })),
});

/** A deviation excuses only the fault that it names, and is itself a failure once the case passes. */
export function applyDeviations(item: Case, target: string, trials: readonly Trial[]): readonly Trial[] {
  const file = join(item.suite, 'golden', 'deviations', `${target}.json`);
  const deviation = existsSync(file) ? readJson(deviationsFile, file).deviations[item.name] : undefined;
  if (!deviation) return trials;
  if (trials.every(({ result }) => result !== 'fail')) {
    const detail = `the case passes now; remove it from ${file}`;
    return trials.map((trial) =>
      trial.result === 'pass' ? { ...trial, result: 'fail', fault: 'stale-deviation', detail } : trial,
    );
  }
  return trials.map((trial) =>
    trial.fault === deviation.fault ? { ...trial, result: 'known-deviation', detail: deviation.reason } : trial,
  );
}
