// Builds a user's program on a toolchain, and runs it on the user's own streams.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { exitStatuses, UsageError } from '../errors.js';
import { installedTarget, type Target } from '../targets/index.js';
import { requireFiles, sourceFlags, type ProgramRequest } from './request.js';

/** The executable lasts until `use` ends. Gives its exit status. */
export async function withExecutable(
  target: Target,
  request: ProgramRequest,
  options: readonly string[],
  use: (executable: string, scratch: string) => number | Promise<number>,
): Promise<number> {
  requireFiles(request);
  const scratch = mkdtempSync(join(tmpdir(), 'coracle-run-'));
  // Ctrl-C reaches the program too; outliving it lets the scratch folder be removed.
  process.on('SIGINT', () => undefined);
  try {
    const executable = join(scratch, 'program');
    const flags = [...options, ...sourceFlags({ ...request, I: request.I?.map((folder) => resolve(folder)) })];
    const built = await target.build([...flags, ...request.files.map((file) => resolve(file))], executable, scratch);
    process.stderr.write(built.output);
    return built.status === 0 ? await use(executable, scratch) : exitStatuses.invalid;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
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
  return status ?? 128 + constants.signals[signal ?? 'SIGKILL'];
}

export async function runOnToolchain(name: string, request: ProgramRequest): Promise<number> {
  const target = await installedTarget(name);
  const { mostImages = Infinity } = target;
  if (request.images > mostImages) throw new UsageError(`${name} needs -n ${mostImages}`);
  return withExecutable(target, request, [], (executable) => launch(target, executable, request));
}
