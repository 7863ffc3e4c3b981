// Brings a target's recorded results up to date, running only the cases that need it.
import { UsageError } from '../../../platform/errors.js';
import type { Case } from '../../suite/cases.js';
import { tryAll } from '../index.js';
import type { Limits } from '../on-toolchain.js';
import type { Result } from '../results.js';
import { prepareSubject } from '../subject.js';
import { currentRecord, readRecords, recordOf, writeRecord, type TargetRecord } from './records.js';

export interface Refresh extends Limits {
  readonly suite: string;
  readonly cases: readonly Case[];
  readonly jobs: number;
  /** The names of the cases to run even though their records are current. */
  readonly again: ReadonlySet<string>;
  readonly onCase: (results: readonly Result[], record: TargetRecord) => void;
}

/** Returns how many cases it ran. The record is saved after each, so an interrupted run loses nothing. */
export async function refresh(target: string, request: Refresh): Promise<number> {
  const { suite, cases, repeat } = request;
  if (target.includes('/')) throw new UsageError(`${target}: name the compiler as a command on PATH`);
  const subject = await prepareSubject(target, { ...request, deviations: [], cache: true });
  const { version, compilerMajor, problem } = subject.summary;
  if (problem) throw new UsageError(`a trivial program fails on ${target}:\n${problem}`);
  const earlier = readRecords(suite).get(target);
  if (earlier && earlier.toolchain !== version) {
    throw new UsageError(`${target} is ${version} here, not ${earlier.toolchain}; remove its record to start anew`);
  }
  const record: TargetRecord = { version: 1, toolchain: version, compilerMajor, cases: {} };
  const due = new Map<string, Case>();
  for (const item of cases) {
    const current = currentRecord(earlier, item);
    if (current) record.cases[item.name] = current;
    if (!current || current.repeat < repeat || request.again.has(item.name)) due.set(item.name, item);
  }
  writeRecord(suite, target, record);
  await tryAll(subject, [...due.values()], request.jobs, ({ results }) => {
    const item = due.get(results[0]?.case);
    if (!item) return;
    const recorded = recordOf(item, results, repeat);
    if (recorded) record.cases[item.name] = recorded;
    writeRecord(suite, target, record);
    request.onCase(results, record);
  });
  return due.size;
}
