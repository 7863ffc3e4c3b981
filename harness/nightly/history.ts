// The history is a folder with one file for each run. A run writes only its own file, whole, after each of its parts,
// so two runs need no lock, and an interrupted run keeps what it had finished.
import { randomBytes } from 'node:crypto';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { benchReport, comparison } from '../bench/formats.js';
import { thisMachine } from '../bench/machine.js';
import { jsonFilesIn, readJson, writeWhole } from '../stored.js';
import { UsageError } from '../../platform/errors.js';

const part = z.object({
  name: z.string(),
  result: z.enum(['passed', 'failed', 'inconclusive', 'skipped']),
  summary: z.string(),
  seconds: z.number(),
});

const conformance = z.object({
  target: z.string(),
  /** Its parts and their versions. */
  toolchain: z.string(),
  /** By the case's name: "pass", or how else it ended. Only cases with no record for this toolchain are kept. */
  cases: z.record(z.string(), z.string()),
});

const run = z.object({
  version: z.literal(1),
  id: z.string().regex(/^[\w-]+$/),
  started: z.iso.datetime(),
  /** False while it runs, and for ever if it was interrupted. */
  finished: z.boolean(),
  commit: z
    .string()
    .regex(/^[0-9a-f]+$/)
    .optional(),
  /** The checkout differed from the commit. */
  modified: z.boolean(),
  machine: benchReport.shape.machine,
  parts: z.array(part),
  bench: benchReport.optional(),
  comparisons: z.array(comparison),
  conformance: z.array(conformance).default([]),
});

export type Part = z.output<typeof part>;
export type NightlyRun = z.output<typeof run>;

export interface History {
  /** Oldest first. */
  readonly runs: readonly NightlyRun[];
  /** Files that are damaged or of a later version. They are left as they are. */
  readonly unreadable: readonly string[];
}

export function newRun(commit: string | undefined, modified: boolean): NightlyRun {
  const started = new Date().toISOString();
  const id = `${started.replace(/\W/g, '')}-${randomBytes(3).toString('hex')}`;
  return {
    version: 1,
    id,
    started,
    finished: false,
    commit,
    modified,
    machine: thisMachine(),
    parts: [],
    comparisons: [],
    conformance: [],
  };
}

export function saveRun(folder: string, own: NightlyRun): void {
  writeWhole(join(folder, 'runs', `${own.id}.json`), `${JSON.stringify(own)}\n`);
}

export function readHistory(folder: string): History {
  const runs: NightlyRun[] = [];
  const unreadable: string[] = [];
  for (const file of jsonFilesIn(join(folder, 'runs'))) {
    try {
      runs.push(readJson(run, file));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      unreadable.push(basename(file));
    }
  }
  return { runs, unreadable };
}

/** Where there is no baseline, the native runtime is held to the commit that it was last held to, or else to the first. */
export function anchorOf(runs: readonly NightlyRun[]): string | undefined {
  const anchored = runs.flatMap(({ comparisons }) => comparisons).findLast(({ target }) => target === 'native');
  return anchored?.revision ?? runs.find(({ commit }) => commit)?.commit;
}

/** How each case ended on the last night that ran it on this toolchain. A shortened night hides nothing older. */
export function lastEndings(runs: readonly NightlyRun[], target: string, toolchain: string): Map<string, string> {
  const own = runs
    .flatMap((one) => one.conformance)
    .filter((one) => one.target === target && one.toolchain === toolchain);
  return new Map(own.flatMap(({ cases }) => Object.entries(cases)));
}
