// Failures that targets are known to have, grouped by cause.
import { basename, join } from 'node:path';
import { z } from 'zod';
import { jsonFilesIn, readJson } from '../stored.js';
import { targetFaults, type Fault, type Trial } from './results.js';

const reason = z.string().min(1);
const written = z.strictObject({
  reason,
  /** Advice to a programmer who must use the toolchain. */
  avoid: z.string().min(1).optional(),
  /** By default, the target that the file is named after. */
  targets: z.array(z.string()).min(1).optional(),
  /** Major versions of the compiler; by default, all. */
  compilers: z.array(z.int()).min(1).optional(),
  faults: z.array(z.enum(targetFaults)).min(1),
  /** It depends on timing or on undefined values, so a pass does not show that it has gone. */
  intermittent: z.boolean().optional(),
  /** What the cause makes of a failure, if it is no breach of the standard or the toolchain admits to it. */
  result: z.enum(['advisory', 'unsupported']).optional(),
  cases: z.array(z.string()).min(1),
});
const deviationsFile = z.discriminatedUnion('version', [
  z.strictObject({
    version: z.literal(1),
    deviations: z.record(z.string(), z.strictObject({ fault: z.enum(targetFaults), reason })),
  }),
  z.strictObject({ version: z.literal(2), deviations: z.array(written) }),
]);

export interface Deviation extends z.output<typeof written> {
  readonly targets: string[];
  readonly file: string;
}

function readDeviations(file: string): Deviation[] {
  const stored = readJson(deviationsFile, file);
  const deviations =
    stored.version === 2
      ? stored.deviations
      : Object.entries(stored.deviations).map(([name, { fault, reason }]) => ({
          reason,
          faults: [fault],
          cases: [name],
        }));
  return deviations.map((deviation) => ({ targets: [basename(file, '.json')], ...deviation, file }));
}

export function loadDeviations(suites: readonly string[]): Deviation[] {
  return suites.flatMap((suite) => jsonFilesIn(join(suite, 'golden', 'deviations'))).flatMap(readDeviations);
}

/** Those that hold for a target of one of these names, with this compiler. */
export function deviationsOf(all: readonly Deviation[], names: readonly string[], compilerMajor = NaN): Deviation[] {
  return all.filter(
    ({ targets, compilers }) =>
      names.some((name) => targets.includes(name)) && (compilers?.includes(compilerMajor) ?? true),
  );
}

function excuseFor(deviations: readonly Deviation[], name: string, fault?: Fault): Deviation | undefined {
  return deviations.find(
    ({ cases, faults, intermittent }) =>
      cases.includes(name) && (faults.some((listed) => listed === fault) || (fault === 'flaky' && intermittent)),
  );
}

function excusedResult({ result, fault, actual }: Trial, excuse: Deviation): Trial['result'] {
  if (result === 'advisory') return result;
  // A run that is at hand has had its output judged too, which a record of a wrong status need not have.
  if (fault === 'wrong-status' && actual) return 'known-deviation';
  return excuse.result ?? 'known-deviation';
}

/** A deviation excuses only the faults that it names, and is itself a failure once the case passes. */
export function applyDeviations(deviations: readonly Deviation[], name: string, trials: readonly Trial[]): Trial[] {
  const passes = trials.every(({ fault }) => fault === undefined);
  const stale = passes && deviations.find(({ cases, intermittent }) => cases.includes(name) && !intermittent);
  return trials.map((trial): Trial => {
    if (stale && trial.result === 'pass') {
      const detail = `the case passes now; remove it from ${stale.file}`;
      return { ...trial, result: 'fail', fault: 'stale-deviation', detail };
    }
    const excuse = excuseFor(deviations, name, trial.fault);
    return excuse ? { ...trial, result: excusedResult(trial, excuse), reason: excuse.reason } : trial;
  });
}
