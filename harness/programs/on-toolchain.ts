import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { exitStatuses, UsageError } from '../errors.js';
import { installedTarget } from '../targets/index.js';
import { requireFiles, sourceFlags, type ProgramRequest } from './load.js';

/** Builds the program in a scratch folder, and runs it on the user's own streams. */
export async function runOnToolchain(target: string, request: ProgramRequest): Promise<number> {
  const toolchain = await installedTarget(target);
  const { mostImages = Infinity } = toolchain;
  if (request.images > mostImages) throw new UsageError(`${target} needs -n ${mostImages}`);
  requireFiles(request);
  const scratch = mkdtempSync(join(tmpdir(), 'coracle-run-'));
  // Ctrl-C reaches the program too; outliving it lets the scratch folder be removed.
  process.on('SIGINT', () => undefined);
  try {
    const executable = join(scratch, 'program');
    const flags = sourceFlags({ ...request, I: request.I?.map((folder) => resolve(folder)) });
    const built = await toolchain.build([...flags, ...request.files.map((file) => resolve(file))], executable, scratch);
    process.stderr.write(built.output);
    if (built.status !== 0) return exitStatuses.invalid;
    const { command, env } = toolchain.launch(executable, request.images);
    const { status, signal, error } = spawnSync(command[0], [...command.slice(1), ...request.programArguments], {
      env: { ...process.env, ...env },
      stdio: 'inherit',
    });
    if (error) throw new UsageError(`cannot run ${command[0]}: ${error.message}`);
    return status ?? 128 + constants.signals[signal ?? 'SIGKILL'];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
