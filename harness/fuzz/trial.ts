// Builds a program on a target, and holds its runs to what the reference allows.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runFault } from '../conform/compare.js';
import { withScratch } from '../../platform/scratch.js';
import type { Toolchain } from '../targets/index.js';
import { runLimited } from '../targets/process.js';
import { buildFailure, runFailure, type Failure } from './failure.js';
import { sourceName, type Expectation, type Subject } from './prediction.js';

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
  readonly buildCommand: readonly string[];
}

export const executableName = 'program';
/** These programs are small, so a compiler that takes longer has hung. */
const buildSeconds = 60;

export function tryProgram(
  { source, programArguments, kindFlags = [] }: Subject,
  expectations: readonly Expectation[],
  toolchain: Toolchain,
  options: TrialOptions,
): Promise<Trial> {
  return withScratch(async (cwd) => {
    writeFileSync(join(cwd, sourceName), source, 'latin1');
    const inputs = [...kindFlags, ...(options.flag ?? []), sourceName];
    const build = await toolchain.build(inputs, executableName, cwd, buildSeconds);
    const built = { toolchain, executable: join(cwd, executableName), cwd, programArguments };
    const failure =
      build.status === 0
        ? await firstFailingRun(built, expectations, options)
        : buildFailure(build.output, build.refused ?? false, expectations[0].images);
    return { failure, buildCommand: build.command ?? [] };
  });
}
