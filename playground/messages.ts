// What the page asks of its workers, and what they answer.
import type { Exhibit } from '../harness/html/exhibits.js';
import type { Checked } from '../harness/html/report.js';
import type { Diagnostic } from '../reference/diagnostics.js';
import type { Progress } from '../reference/explore/check.js';
import type { RunResult } from '../reference/explore/run.js';

export const fileName = 'program.f90';
export const mostImages = 64;

/** All that a link carries. */
export interface Work {
  readonly source: string;
  readonly images: number;
  /** Whether a check also tries the failure of one image. */
  readonly mayFail: boolean;
}

export interface Question extends Work {
  readonly task: 'compile' | 'run' | 'check';
}

export interface Printed {
  readonly image: number;
  readonly isError: boolean;
  readonly text: string;
}

export type News =
  | { readonly kind: 'progress'; readonly progress: Progress }
  | { readonly kind: 'printed'; readonly printed: Printed }
  | { readonly kind: 'too much output' };

export type Answer = { readonly diagnostics: readonly Diagnostic[] } & (
  | { readonly kind: 'compiled' | 'refused' }
  | { readonly kind: 'checked'; readonly checked: Checked }
  | { readonly kind: 'ran'; readonly result: RunResult; readonly exhibits: readonly Exhibit[] }
  | { readonly kind: 'crashed'; readonly message: string }
);

/** An answer ends the work on a question. */
export type Message = { readonly news: News } | { readonly answer: Answer };
