// What a conformance run reports. `conform --json` prints these shapes, so they only ever gain fields.
import type { Outcome } from '../../reference/reports.js';
import type { Level } from '../suite/requirements.js';
import type { Run } from '../targets/process.js';

/** The ways in which a target can fail a case. */
export const targetFaults = [
  'does-not-compile',
  'not-rejected',
  'wrong-output',
  'wrong-status',
  'crash',
  'hang',
  'flaky',
  'wrong-verdict',
] as const;

export type Fault = (typeof targetFaults)[number] | 'stale-golden' | 'stale-deviation';

/** An advisory misses only what is recommended: it is neither a pass nor a failure. */
export const resultKinds = ['pass', 'fail', 'known-deviation', 'unsupported', 'skipped', 'advisory'] as const;

/** What happened to a case at one image count. */
export interface Trial {
  readonly images: number;
  readonly bridged: boolean;
  readonly result: (typeof resultKinds)[number];
  readonly fault?: Fault;
  /** Expected against actual, the compiler's messages, or why the case was not tried. */
  readonly detail?: string;
  /** Why a known deviation happens. */
  readonly reason?: string;
  /** The first run that failed, or else the first run. */
  readonly actual?: Run;
}

export interface Result extends Trial {
  readonly target: string;
  readonly case: string;
  readonly level: Level;
}

export interface TargetSummary {
  readonly name: string;
  /** The toolchain's parts and their versions. */
  readonly version: string;
  readonly compilerMajor?: number;
  /** Set if a trivial program fails too, so that the results say more of the set-up than of the toolchain. */
  readonly problem?: string;
}

export interface CaseSummary {
  readonly name: string;
  readonly feature: string;
  readonly standard: string;
  readonly requires: readonly string[];
  readonly level: Level;
  readonly source: string;
  /** For an erroneous program, what must be found. */
  readonly verdict?: string;
  /** For a conforming program, the allowed outcomes by image count. */
  readonly outcomes?: Readonly<Record<string, readonly Outcome[]>>;
}

export interface ConformReport {
  readonly targets: readonly TargetSummary[];
  readonly cases: readonly CaseSummary[];
  readonly results: readonly Result[];
}

export const staleGolden = {
  result: 'fail',
  fault: 'stale-golden',
  detail: 'the golden file is missing or out of date; `coracle golden` writes it',
} as const;

/** A case's result on a target is the worst of its image counts'. */
export function worstOf<T extends Pick<Trial, 'result'>>(trials: readonly T[]): T {
  const order = ['fail', 'known-deviation', 'unsupported', 'advisory', 'pass', 'skipped'];
  return trials.reduce((worst, trial) => (order.indexOf(trial.result) < order.indexOf(worst.result) ? trial : worst));
}

/** A case that is only recommended cannot be failed, unless by a valid program's refusal or a status that was promised. */
export function atLevel(level: Level, exactStatus: boolean, trial: Trial): Trial {
  const binding: Fault[] = ['does-not-compile', 'stale-golden', ...(exactStatus ? (['wrong-status'] as const) : [])];
  const isWaived = level === 'recommended' && trial.result === 'fail' && !binding.some((one) => one === trial.fault);
  return isWaived ? { ...trial, result: 'advisory' } : trial;
}
