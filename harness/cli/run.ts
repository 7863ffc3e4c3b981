import { toUtf8 } from '../../reference/bytes.js';
import type { Span } from '../../reference/diagnostics.js';
import { disk } from '../../platform/files.js';
import { nodeHost } from '../host.js';
import { runShellCommand } from '../programs/commands.js';
import { describeDiagnostic, describeFinding } from '../programs/describe.js';
import { loadProgram } from '../programs/load.js';
import { runSchedule } from '../programs/replay.js';
import { replayCommand, type ProgramRequest } from '../programs/request.js';
import { describeWaived, placeName } from '../programs/wording.js';
import { writeNow } from '../programs/output.js';
import { signalStatus, UsageError } from '../../platform/errors.js';
import { interruptible } from '../interruption.js';
import { allowedRules } from './allowed.js';

export interface RunFlags {
  readonly images: number;
  readonly target: string;
  readonly seed?: number;
  readonly schedule?: string;
  readonly trace?: boolean;
  readonly fastPath?: boolean;
}

function printRule(image: number, rule: string, clause: string, span: Span): void {
  writeNow('stderr', `image ${image}: ${rule} (${clause}) at ${toUtf8(placeName(span))}\n`);
}

export async function runCommand(request: ProgramRequest & RunFlags): Promise<number> {
  const { target, images, seed, schedule, trace } = request;
  if (target !== 'reference') {
    if (trace || seed !== undefined || schedule !== undefined) {
      throw new UsageError('--seed, --schedule and --trace work only on the reference');
    }
    return (await import('../programs/on-toolchain.js')).runOnToolchain(target, request);
  }
  const allow = await allowedRules(request.allow);
  const loaded = await loadProgram(request);
  if (!('program' in loaded)) return loaded.status;

  const result = runSchedule(
    loaded.program,
    {
      images,
      seed,
      allow,
      schedule,
      fastPath: request.fastPath === false ? 'off' : 'hot',
      arguments: request.programArguments,
      write: (stream, _, text) => writeNow(stream, text),
      trace: trace ? printRule : undefined,
    },
    { ...nodeHost, disk, runCommand: runShellCommand, interruptibly: interruptible(true) },
  );
  if (result.unsupported) process.stderr.write(describeDiagnostic(result.unsupported));
  process.stderr.write(result.findings.map((finding) => describeFinding(finding, replayCommand(request))).join('\n'));
  process.stderr.write(describeWaived(result.waived));
  return result.interrupted ? signalStatus('SIGINT') : result.status;
}
