// Builds a program on a target, and holds its runs to what the reference allows.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runFault } from '../conform/compare.js';
import { withScratch } from '../../platform/scratch.js';
import type { Toolchain } from '../targets/index.js';
import { runLimited } from '../targets/process.js';
import { buildFailure, runFailure, type Failure } from './failure.js';
import type { Expectation, Subject } from './prediction.js';
import { filesIn, sourceName } from './program-files.js';

export interface TrialOptions {
  /** Seconds that one run may take. */
  readonly timeout: number;
  readonly repeat: number;
  /** More options for the compiler. */
  readonly flag?: readonly string[];
}

interface Built {
  readonly toolchain: Toolchain;
  readonly executable: string;
  readonly cwd: string;
  readonly programArguments?: readonly string[];
}

async function firstFailingRun(
  { toolchain, executable, cwd, programArguments = [] }: Built,
  expectations: readonly Expectation[],
  { timeout, repeat }: TrialOptions,
): Promise<Failure | undefined> {
  for (const { images, allowed } of expectations) {
    const { command, env } = toolchain.launch(executable, images);
    for (let attempt = 0; attempt < repeat; attempt++) {
      const run = await runLimited([...command, ...programArguments], { cwd, env, seconds: timeout });
      const fault = runFault(run, allowed, toolchain.exactStatus);
      if (fault) return runFailure(fault, run, images, allowed);
    }
  }
  return undefined;
}

export interface Trial {
  readonly failure?: Failure;
  /** As far as the build got. */
  readonly buildCommands: readonly (readonly string[])[];
}

export const executableName = 'program';
/** These programs are small, so a compiler that takes longer has hung. */
const buildSeconds = 60;

/** The input files and the output of each command of the build. */
function buildSteps({ files }: Subject): [inputs: string[], output: string][] {
  if (!files) return [[[sourceName], executableName]];
  const objectOf = (name: string): string => name.replace(/f90$/, 'o');
  return [
    ...files.map(({ name }): [string[], string] => [['-c', name], objectOf(name)]),
    [files.map(({ name }) => objectOf(name)), executableName],
  ];
}

export function tryProgram(
  subject: Subject,
  expectations: readonly Expectation[],
  toolchain: Toolchain,
  options: TrialOptions,
): Promise<Trial> {
  const { programArguments, kindFlags = [] } = subject;
  return withScratch(async (cwd) => {
    for (const { name, text } of filesIn(subject)) writeFileSync(join(cwd, name), text, 'latin1');
    const buildCommands: (readonly string[])[] = [];
    for (const [inputs, output] of buildSteps(subject)) {
      const build = await toolchain.build(
        [...kindFlags, ...(options.flag ?? []), ...inputs],
        output,
        cwd,
        buildSeconds,
      );
      buildCommands.push(build.command ?? []);
      if (build.status !== 0) {
        return { failure: buildFailure(build.output, build.refused ?? false, expectations[0].images), buildCommands };
      }
    }
    const built = { toolchain, executable: join(cwd, executableName), cwd, programArguments };
    return { failure: await firstFailingRun(built, expectations, options), buildCommands };
  });
}
