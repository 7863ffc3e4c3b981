import { baselineFile, writeBaseline } from '../bench/baselines.js';
import { selectRuns } from '../bench/catalogue.js';
import type { Recording } from '../bench/formats.js';
import { thisMachine } from '../bench/machine.js';
import { inWorkshop, unlessFailed } from '../bench/programs.js';
import { revisionOfToolchain } from '../bench/revisions.js';
import { recorder } from '../bench/samplers.js';
import { toolchainTarget } from '../bench/yardstick.js';
import { exitStatuses } from '../../platform/errors.js';
import { counted, shortCommit } from '../text.js';

export interface BaselineOptions {
  readonly target: string;
  readonly images?: readonly number[];
  readonly baselines?: string;
  readonly rounds: number;
  readonly timeout: number;
}

export async function recordBaseline(names: string[], options: BaselineOptions): Promise<number> {
  const target = await toolchainTarget(options.target);
  const recordings: Recording[] = [];
  for (const run of selectRuns(names, options.images, target.mostImages)) {
    process.stderr.write(`recording ${run.benchmark.name} on ${counted(run.images, 'image')}\n`);
    const recording = await unlessFailed(
      inWorkshop({ timeout: options.timeout, pinned: true }, async (workshop) =>
        (await recorder({ ...run, target, workshop }))(options.rounds),
      ),
      (reason) => process.stdout.write(`No baseline is written, since ${run.benchmark.name} failed: ${reason}\n`),
    );
    if (!recording) return exitStatuses.finding;
    recordings.push(recording);
  }
  const file = await baselineFile(target, options.baselines);
  const revision = target.definition.driver ? revisionOfToolchain() : undefined;
  writeBaseline(file, {
    version: 1,
    machine: thisMachine(),
    toolchain: (await target.installation()).version,
    recorded: new Date().toISOString(),
    revision,
    recordings,
  });
  process.stdout.write(`Wrote ${file}${revision ? `, at commit ${shortCommit(revision)}` : ''}\n`);
  return exitStatuses.fine;
}
