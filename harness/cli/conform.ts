import { writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { SingleBar } from 'cli-progress';
import { htmlReport } from '../conform/formats/html.js';
import { jsonReport } from '../conform/formats/json.js';
import { junitReport } from '../conform/formats/junit.js';
import { tapReport } from '../conform/formats/tap.js';
import { targetText } from '../conform/formats/text.js';
import {
  conform,
  exitStatusOf,
  type ConformOptions,
  type ConformReport,
  type Progress,
  type Result,
} from '../conform/index.js';
import { UsageError } from '../../platform/errors.js';
import { isWritable, statsOf } from '../../platform/files.js';
import { exitOnSignals } from '../../platform/scratch.js';
import { indented, shellCommand } from '../text.js';
import { startProgress } from './progress.js';

export interface ConformFlags extends Omit<ConformOptions, 'targets' | 'features' | 'filters' | 'onProgress'> {
  readonly target?: readonly string[];
  readonly feature?: readonly string[];
  readonly json?: boolean;
  readonly tap?: boolean;
  readonly junit?: string;
  readonly html?: string;
}

function repeatCommand(result: Result, flags: ConformFlags): string {
  const kept = (['suite', 'config', 'repeat', 'timeout'] as const).flatMap((name) =>
    flags[name] === undefined ? [] : [`--${name}`, `${flags[name]}`],
  );
  return shellCommand(['coracle', 'conform', '--target', result.target, ...kept, result.case]);
}

/** Checked first, since a run may take an hour. */
function requireWritableFile(file: string): void {
  const existing = statsOf(file);
  const isFine = existing ? !existing.isDirectory() && isWritable(file) : isWritable(`${dirname(file)}/`);
  if (!isFine) throw new UsageError(`cannot write the file ${file}`);
}

async function conformWithProgress(options: ConformOptions): Promise<ConformReport> {
  let bar: SingleBar | undefined;
  const onProgress = ({ target: { name, problem }, done, total }: Progress): void => {
    if (done > 0) return bar?.update(done);
    bar?.stop();
    if (problem)
      process.stderr.write(`coracle: a trivial program fails on ${name}; suspect its set-up:\n${indented(problem)}\n`);
    bar = startProgress(name, total);
  };
  try {
    return await conform({ ...options, onProgress });
  } finally {
    bar?.stop();
  }
}

function textReport({ targets, results }: ConformReport, flags: ConformFlags): string {
  const own = (name: string): Result[] => results.filter(({ target }) => target === name);
  return targets
    .map((target) => targetText(target, own(target.name), (result) => repeatCommand(result, flags)))
    .join('\n');
}

export async function conformCommand(filters: string[], flags: ConformFlags): Promise<number> {
  for (const file of [flags.junit, flags.html]) if (file !== undefined) requireWritableFile(file);
  exitOnSignals();
  const report = await conformWithProgress({ ...flags, targets: flags.target, features: flags.feature, filters });
  if (flags.junit !== undefined) writeFileSync(flags.junit, junitReport(report));
  if (flags.html !== undefined) writeFileSync(flags.html, htmlReport(report));
  process.stdout.write(flags.json ? jsonReport(report) : flags.tap ? tapReport(report) : textReport(report, flags));
  return exitStatusOf(report);
}
