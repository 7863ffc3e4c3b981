import type { Frame } from './configuration.js';

export type Action = (frame: Frame) => void;

/** An instruction, prepared once and kept outside every configuration. `apply` runs with `frame.pc` already past it. */
export interface Rule {
  readonly name: string;
  readonly clause: string;
  /** Whether it concerns one image alone. */
  readonly serial?: true;
  /** Whether it leaves the epoch as it is (straight-line.ts). */
  readonly steady?: boolean;
  readonly apply: Action;
}
