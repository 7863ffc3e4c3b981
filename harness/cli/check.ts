import { writeFileSync } from 'node:fs';
import { exitStatuses, signalStatus, UsageError } from '../../platform/errors.js';
import type { Program } from '../../reference/core/program.js';
import type { Host } from '../../reference/host.js';
import { check, type CheckOptions } from '../../reference/index.js';
import type { CheckReport } from '../../reference/reports.js';
import { nodeHost } from '../host.js';
import { interruptible } from '../interruption.js';
import { describeSkipped } from '../programs/commands.js';
import { checkAtCounts, countHeading, describeCounts } from '../programs/image-counts.js';
import { loadProgram } from '../programs/load.js';
import { describeReport } from '../programs/report.js';
import { replayCommand, type ProgramRequest } from '../programs/request.js';
import type { SarifRequest } from '../programs/sarif.js';
import { jsonText } from '../text.js';
import { allowedRules } from './allowed.js';
import { searchProgress } from './search-progress.js';

export interface CheckFlags {
  readonly images: readonly number[];
  readonly json?: boolean;
  readonly sarif?: string;
  readonly html?: string;
  readonly strict?: boolean;
  readonly fastPath?: boolean;
  readonly failImages?: number;
  readonly maxSeconds?: number;
  readonly maxSteps?: number;
  readonly maxMemory?: number;
}

export type CheckRequest = Omit<ProgramRequest, 'images'> & CheckFlags;

/** A further form of the report, which may replay what was found. */
export interface Reporter {
  add(program: Program, options: CheckOptions, report: CheckReport, host: () => Host): void;
  finish(found: Pick<SarifRequest, 'report' | 'diagnostics'>): void;
}

function printJson(report: CheckReport): void {
  process.stdout.write(`${JSON.stringify(report)}\n`);
}

async function writeSarif(request: CheckRequest, found: Pick<SarifRequest, 'report' | 'diagnostics'>): Promise<void> {
  if (request.sarif === undefined) return;
  const { sarifLog } = await import('../programs/sarif.js');
  const replay: SarifRequest['replay'] = (schedule, images = request.images[0]) =>
    replayCommand({ ...request, images })(schedule);
  const text = jsonText(sarifLog({ ...found, isStrict: request.strict ?? false, replay }));
  try {
    writeFileSync(request.sarif, text);
  } catch (error) {
    throw new UsageError(`cannot write ${request.sarif}: ${(error as Error).message}`);
  }
}

function statusOf({ verdict, endings, interrupted }: CheckReport, isStrict = false): number {
  if (interrupted) return signalStatus('SIGINT');
  if (isStrict && endings !== undefined) return exitStatuses.finding;
  if (verdict === 'inconclusive') return exitStatuses.undecided;
  return verdict === 'clean' ? exitStatuses.fine : exitStatuses.finding;
}

export async function checkCommand(request: CheckRequest, reporter?: Reporter): Promise<number> {
  const { images: counts, json, failImages, programArguments } = request;
  const allow = await allowedRules(request.allow);
  const loaded = await loadProgram(request);
  const { diagnostics } = loaded;
  if (!('program' in loaded)) {
    if (json && loaded.status === exitStatuses.undecided) {
      printJson({
        version: 1,
        verdict: 'inconclusive',
        executions: 0,
        findings: [],
        outcomes: [],
        reason: loaded.reason,
      });
    }
    await writeSarif(request, { diagnostics });
    reporter?.finish({ diagnostics });
    return loaded.status;
  }
  const budget = { seconds: request.maxSeconds, steps: request.maxSteps, megabytes: request.maxMemory };
  const report = checkAtCounts(counts, { ...nodeHost, interruptibly: interruptible(true) }, (images, host, again) => {
    if (!json && counts.length > 1) process.stdout.write(countHeading(images));
    const progress = searchProgress();
    const fastPath = request.fastPath === false ? 'off' : 'hot';
    const options: CheckOptions = {
      images,
      failImages,
      budget,
      allow,
      fastPath,
      arguments: programArguments,
      onProgress: progress.show,
    };
    const found = check(loaded.program, options, host);
    progress.clear();
    if (!json) process.stdout.write(describeReport(found, images, replayCommand({ ...request, images })));
    reporter?.add(loaded.program, options, found, again);
    return found;
  });
  if (json) printJson(report);
  else process.stdout.write(describeCounts(report));
  process.stderr.write(describeSkipped(report.skippedCommands));
  await writeSarif(request, { report, diagnostics });
  reporter?.finish({ report, diagnostics });
  return statusOf(report, request.strict);
}
