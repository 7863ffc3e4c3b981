import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { exitStatuses, UsageError } from '../../platform/errors.js';
import { statsOf } from '../../platform/files.js';
import { siteNamer } from '../profile/naming.js';
import { readRecording } from '../profile/recording.js';
import { summarise } from '../profile/summary.js';
import { describeProfile } from '../profile/tables.js';
import { writeTrace } from '../profile/trace.js';
import { launch, withExecutable } from '../programs/on-toolchain.js';
import type { ProgramRequest } from '../programs/request.js';
import { readBuildFile } from '../projects/build-file.js';
import { installedTarget } from '../targets/index.js';

export interface ProfileFlags {
  readonly images: number;
  readonly trace: string | false;
  readonly perImage?: boolean;
  readonly json?: boolean;
}

async function report(file: string, { trace, perImage = false, json }: ProfileFlags): Promise<void> {
  const recording = readRecording(file);
  const nameOf = await siteNamer(recording);
  const summary = summarise(recording, nameOf);
  process.stdout.write(json ? `${JSON.stringify(summary)}\n` : describeProfile(summary, perImage));
  if (trace === false) return;
  const leftOut = writeTrace(recording, nameOf, trace);
  const limit = leftOut > 0 ? `; it lacks the last ${leftOut} calls, which the tables include` : '';
  process.stderr.write(`Wrote ${trace}, for Perfetto${limit}\n`);
}

/** A recording is a JSON object, and a compilation database an array. */
const isRecording = (file: string): boolean =>
  file.endsWith('.json') && statsOf(file)?.isFile() === true && !/^\s*\[/.test(readBuildFile(file));

export async function profileCommand(request: ProgramRequest & ProfileFlags): Promise<number> {
  if (request.files.some(isRecording)) {
    if (request.files.length > 1) throw new UsageError('give either source files or one recording');
    await report(request.files[0], request);
    return exitStatuses.fine;
  }
  const native = await installedTarget('native');
  return withExecutable(native, request, ['-coarray-profile'], async (executable, scratch) => {
    const recording = join(scratch, 'profile.json');
    // The report is the result, so the program's own output goes to standard error.
    const status = launch(native, executable, request, { env: { CORACLE_PROFILE: recording }, stdout: process.stderr });
    if (!existsSync(recording)) throw new UsageError(`the program ended with status ${status} and left no profile`);
    await report(recording, request);
    if (status !== 0) process.stderr.write(`The program ended with status ${status}\n`);
    return status === 0 ? exitStatuses.fine : exitStatuses.finding;
  });
}
