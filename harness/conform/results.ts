import type { RunFault } from './compare.js';

export type Fault =
  RunFault | 'does-not-compile' | 'not-rejected' | 'flaky' | 'wrong-verdict' | 'stale-golden' | 'stale-deviation';

export const resultKinds = ['pass', 'fail', 'known-deviation', 'unsupported', 'skipped'] as const;

/** What happened to a case at one image count. */
export interface Trial {
  readonly images: number;
  readonly bridged: boolean;
  readonly result: (typeof resultKinds)[number];
  readonly fault?: Fault;
  readonly detail?: string;
}

/** `conform --json` prints this shape, so it only ever gains fields. */
export interface Result extends Trial {
  readonly target: string;
  readonly case: string;
}

export const staleGolden = {
  result: 'fail',
  fault: 'stale-golden',
  detail: 'the golden file is missing or out of date; `coracle golden` writes it',
} as const;
