// Builds a user's program on a toolchain, and runs it on the user's own streams.
import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { exitStatuses, signalStatus, UsageError } from '../../platform/errors.js';
import { withScratch } from '../../platform/scratch.js';
import { installedTarget, type Target } from '../targets/index.js';
import { requireFiles, sourceFlags, type ProgramRequest } from './request.js';

/** The executable lasts until `use` ends. Gives its exit status. */
export function withExecutable(
  target: Target,
  request: ProgramRequest,
  options: readonly string[],
  use: (executable: string, scratch: string) => number | Promise<number>,
): Promise<number> {
  process.once('SIGINT', () => process.exit(signalStatus('SIGINT')));
  return withScratch(async (scratch) => {
    const executable = join(scratch, 'program');
    const flags = [...options, ...sourceFlags({ ...request, I: request.I?.map((folder) => resolve(folder)) })];
    const built = await target.build([...flags, ...request.files.map((file) => resolve(file))], executable, scratch);
    process.stderr.write(built.output);
    // From here Ctrl-C reaches the program too, and what it leaves is still wanted.
    process.removeAllListeners('SIGINT').on('SIGINT', () => undefined);
    return built.status === 0 ? use(executable, scratch) : exitStatuses.invalid;
  });
}

export function launch(
  target: Target,
  executable: string,
  { images, programArguments }: ProgramRequest,
  changes: { env?: NodeJS.ProcessEnv; stdout?: NodeJS.WriteStream } = {},
): number {
  const { command, env } = target.launch(executable, images);
  const { status, signal, error } = spawnSync(command[0], [...command.slice(1), ...programArguments], {
    env: { ...process.env, ...env, ...changes.env },
    stdio: ['inherit', changes.stdout ?? 'inherit', 'inherit'],
  });
  if (error) throw new UsageError(`cannot run ${command[0]}: ${error.message}`);
  return status ?? signalStatus(signal);
}

export async function runOnToolchain(name: string, request: ProgramRequest): Promise<number> {
  const target = await installedTarget(name);
  const { mostImages = Infinity } = target;
  if (request.images > mostImages) throw new UsageError(`${name} needs -n ${mostImages}`);
  requireFiles(request);
  return withExecutable(target, request, [], (executable) => launch(target, executable, request));
}
