import { check } from '../../reference/index.js';
import type { CheckReport } from '../../reference/reports.js';
import { nodeHost } from '../host.js';
import { describeSkipped } from '../programs/commands.js';
import { describeReport } from '../programs/describe.js';
import { checkAtCounts, countHeading, describeCounts } from '../programs/image-counts.js';
import { exitStatuses } from '../../platform/errors.js';
import { loadProgram } from '../programs/load.js';
import { replayCommand, type ProgramRequest } from '../programs/request.js';

export interface CheckFlags {
  readonly images: readonly number[];
  readonly json?: boolean;
  readonly failImages?: number;
  readonly maxSeconds?: number;
  readonly maxSteps?: number;
  readonly maxMemory?: number;
}

function printJson(report: CheckReport): void {
  process.stdout.write(`${JSON.stringify(report)}\n`);
}

export async function checkCommand(request: Omit<ProgramRequest, 'images'> & CheckFlags): Promise<number> {
  const { images: counts, json, failImages } = request;
  const loaded = await loadProgram(request);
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
    return loaded.status;
  }
  const budget = { seconds: request.maxSeconds, steps: request.maxSteps, megabytes: request.maxMemory };
  const report = checkAtCounts(counts, nodeHost, (images, host) => {
    if (!json && counts.length > 1) process.stdout.write(countHeading(images));
    const found = check(loaded.program, { images, failImages, budget, arguments: request.programArguments }, host);
    if (!json) process.stdout.write(describeReport(found, images, replayCommand({ ...request, images })));
    return found;
  });
  if (json) printJson(report);
  else process.stdout.write(describeCounts(report));
  process.stderr.write(describeSkipped(report.skippedCommands));
  if (report.verdict === 'inconclusive') return exitStatuses.undecided;
  return report.verdict === 'clean' ? exitStatuses.fine : exitStatuses.finding;
}
