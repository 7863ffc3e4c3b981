// Builds a user's program on a toolchain, and runs it on the user's own streams.
import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { exitStatuses, signalStatus, UsageError } from '../../platform/errors.js';
import { withScratch } from '../../platform/scratch.js';
import { nodeHost } from '../host.js';
import { idleMacros } from '../projects/idle-macros.js';
import type { BuildFile, ProgramSources } from '../projects/project.js';
import { installedTarget, type Target } from '../targets/index.js';
import { describeDiagnostic } from './describe.js';
import { sourceFlags, type ProgramRequest } from './request.js';
import { findSources } from './sources.js';

const fromAnywhere = ({ path, flags }: BuildFile): BuildFile => ({
  path: resolve(path),
  flags: flags.map((flag) => (flag.startsWith('-I') ? `-I${resolve(flag.slice(2))}` : flag)),
});

/** The inputs and output of each command. Files whose options differ are compiled one by one. */
function buildSteps(sources: ProgramSources, executable: string): { inputs: string[]; output: string }[] {
  const files = sources.files.map(fromAnywhere);
  const linked = sources.linked.map((word) => (word.startsWith('-l') ? word : resolve(word)));
  const [{ flags }] = files;
  if (files.every((file) => file.flags.join('\0') === flags.join('\0'))) {
    return [{ inputs: [...flags, ...files.map(({ path }) => path), ...linked], output: executable }];
  }
  const steps = files.map((file, at) => ({
    inputs: [...file.flags, '-c', file.path],
    output: `${executable}-${at}.o`,
  }));
  const forC = flags.filter((flag) => /^-[ID]/.test(flag));
  return [...steps, { inputs: [...forC, ...steps.map(({ output }) => output), ...linked], output: executable }];
}

/** The executable lasts until `use` ends. Gives its exit status. */
export async function withExecutable(
  target: Target,
  request: ProgramRequest,
  options: readonly string[],
  use: (executable: string, scratch: string) => number | Promise<number>,
): Promise<number> {
  const sources = await findSources(request);
  process.stderr.write(idleMacros(sources, sourceFlags(request), nodeHost).map(describeDiagnostic).join(''));
  process.once('SIGINT', () => process.exit(signalStatus('SIGINT')));
  return withScratch(async (scratch) => {
    const executable = join(scratch, 'program');
    for (const { inputs, output } of buildSteps(sources, executable)) {
      const built = await target.build([...options, ...inputs], output, scratch);
      process.stderr.write(built.output);
      if (built.status !== 0) return exitStatuses.invalid;
    }
    // From here Ctrl-C reaches the program too, and what it leaves is still wanted.
    process.removeAllListeners('SIGINT').on('SIGINT', () => undefined);
    return use(executable, scratch);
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
  return withExecutable(target, request, [], (executable) => launch(target, executable, request));
}
