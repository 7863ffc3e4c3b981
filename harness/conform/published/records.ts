// The results behind CONFORMANCE.md, in golden/results/<target>.json. They are stored before deviations are applied,
// so explaining a failure needs no new run, and per case, so a new or changed case is all that must be run.
import { basename, join } from 'node:path';
import { z } from 'zod';
import { digestOf } from '../../../platform/digest.js';
import type { Case } from '../../suite/cases.js';
import { jsonFilesIn, readJson, writeWhole } from '../../stored.js';
import { readGolden } from '../../suite/golden.js';
import { targetFaults, type Trial } from '../results.js';

const ending = z.enum(['pass', 'unsupported', 'skipped', 'only-status', ...targetFaults]);
const caseRecord = z.strictObject({
  digest: z.string(),
  repeat: z.int().positive(),
  bridged: z.literal(true).optional(),
  /** By image count. */
  results: z.record(z.string(), ending),
});
const targetRecord = z.strictObject({
  version: z.literal(1),
  toolchain: z.string(),
  compilerMajor: z.int().optional(),
  cases: z.record(z.string(), caseRecord),
});

type Ending = z.output<typeof ending>;
export type CaseRecord = z.output<typeof caseRecord>;
export type TargetRecord = z.output<typeof targetRecord>;

const folderOf = (suite: string): string => join(suite, 'golden', 'results');

/** Of all that decides a case's result; rewording its comments does not. */
function caseDigest(item: Case): string {
  const code = item.source.split('\n').filter((line) => !/^\s*(!|$)/.test(line));
  const decisive = [code, item.images, item.verdict, item.optional, readGolden(item)];
  return digestOf(JSON.stringify(decisive), 12);
}

/** Undefined if the case was never recorded, or has changed since. */
export function currentRecord(record: TargetRecord | undefined, item: Case): CaseRecord | undefined {
  const recorded = record?.cases[item.name];
  return recorded?.digest === caseDigest(item) ? recorded : undefined;
}

const endingOf = ({ result, fault }: Trial): Ending =>
  result === 'advisory' && fault === 'wrong-status'
    ? 'only-status'
    : ending.parse(result === 'unsupported' ? result : (fault ?? result));

function conclusionOf(one: Ending): Pick<Trial, 'result' | 'fault'> {
  if (one === 'only-status') return { result: 'advisory', fault: 'wrong-status' };
  return one === 'pass' || one === 'unsupported' || one === 'skipped'
    ? { result: one }
    : { result: 'fail', fault: one };
}

/** Undefined if the suite is at fault, not the target. */
export function recordOf(item: Case, trials: readonly Trial[], repeat: number): CaseRecord | undefined {
  if (trials.some(({ fault }) => fault === 'stale-golden')) return undefined;
  const results = trials.map((trial) => [trial.images, endingOf(trial)]);
  const bridged = trials.some((trial) => trial.bridged) || undefined;
  return { digest: caseDigest(item), repeat, bridged, results: Object.fromEntries(results) };
}

export function trialsOf({ results, bridged }: CaseRecord): Trial[] {
  return Object.entries(results).map(([images, one]) => ({
    images: Number(images),
    bridged: bridged ?? false,
    ...conclusionOf(one),
  }));
}

export function readRecords(suite: string): Map<string, TargetRecord> {
  return new Map(jsonFilesIn(folderOf(suite)).map((file) => [basename(file, '.json'), readJson(targetRecord, file)]));
}

/** One case to a line, so that a change reads well in a diff. */
export function writeRecord(suite: string, target: string, { cases, ...head }: TargetRecord): void {
  const lines = Object.keys(cases)
    .sort()
    .map((name) => `${JSON.stringify(name)}:${JSON.stringify(cases[name])}`);
  writeWhole(
    join(folderOf(suite), `${target}.json`),
    `${JSON.stringify(head).slice(0, -1)},"cases":{\n${lines.join(',\n')}\n}}\n`,
  );
}
