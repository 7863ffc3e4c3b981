// Builds benchmark programs in a scratch folder, and reads their timings.
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { median } from 'simple-statistics';
import { cCompiler } from '../../compiler/driver/compiler.js';
import { packageRoot } from '../../platform/package-root.js';
import { exitOnSignals, withScratch } from '../../platform/scratch.js';
import { defaults } from '../targets/definition.js';
import { inspect } from '../targets/installation.js';
import { runLimited } from '../targets/process.js';
import { toolchainOf, type Toolchain } from '../targets/toolchain.js';
import type { Benchmark, Rival } from './catalogue.js';

/** A program did not compile, finish or get its result right. */
export class BenchmarkFailure extends Error {}

/** By row, the nanoseconds of one run. */
export type Timings = ReadonlyMap<string, number>;

export type Program = (images: number, args: readonly number[]) => Promise<Timings>;

export interface Workshop {
  readonly scratch: string;
  /** Seconds that one run may take. */
  readonly timeout: number;
  /** Keep each image on a core of its own. */
  readonly pinned: boolean;
}

export function inWorkshop<T>(
  settings: Omit<Workshop, 'scratch'>,
  work: (workshop: Workshop) => Promise<T>,
): Promise<T> {
  exitOnSignals();
  return withScratch((scratch) => work({ ...settings, scratch }));
}

/** A row that is printed several times counts with its median. */
export function parseTimings(output: string): Timings {
  const printed = new Map<string, number[]>();
  for (const [, row, number] of output.matchAll(/^(\w+) (\d*\.?\d+)$/gm)) {
    printed.set(row, [...(printed.get(row) ?? []), Number(number)]);
  }
  const timings = new Map([...printed].map(([row, times]) => [row, median(times)]));
  if (timings.size === 0) throw new BenchmarkFailure('printed no timings');
  for (const [row, time] of timings) if (time === 0) throw new BenchmarkFailure(`${row} is too short for the clock`);
  return timings;
}

const excerpt = (text: string): string => text.trim().split('\n').slice(0, 8).join('\n');

async function compile(
  toolchain: Toolchain,
  inputs: readonly string[],
  scratch: string,
  name = 'program',
): Promise<string> {
  const folder = mkdtempSync(join(scratch, 'build-'));
  const output = join(folder, name);
  const build = await toolchain.build(inputs, output, folder);
  if (build.status !== 0) throw new BenchmarkFailure(`does not compile: ${excerpt(build.output)}`);
  return output;
}

function compileC(source: string, flags: readonly string[], scratch: string): Promise<string> {
  const toolchain = toolchainOf({ ...defaults, compiler: cCompiler(), flags: ['-O2', ...flags] });
  return compile(
    toolchain,
    [join(packageRoot, 'cases/perf', source)],
    scratch,
    flags.includes('-c') ? 'part.o' : undefined,
  );
}

export async function buildProgram(
  { sources, timedFromOutside }: Pick<Benchmark, 'sources' | 'timedFromOutside'>,
  toolchain: Toolchain,
  { scratch, timeout, pinned }: Workshop,
): Promise<Program> {
  const inputs = sources.map((source) => join(packageRoot, source));
  if (pinned) inputs.push(await compileC('pinning.c', ['-c'], scratch));
  const stopwatch = timedFromOutside ? [await compileC('stopwatch.c', [], scratch)] : [];
  const executable = await compile(toolchain, inputs, scratch);
  return async (images, args) => {
    const { command, env } = toolchain.launch(executable, images);
    const run = await runLimited([...stopwatch, ...command, ...args.map(String)], {
      cwd: scratch,
      env,
      seconds: timeout,
      sameSession: true,
    });
    if (run.status === 0) return parseTimings(run.stdout);
    const ending = run.timedOut ? `did not end within ${timeout} s` : `ended with ${run.signal ?? run.status}`;
    throw new BenchmarkFailure(`with -n ${images}, ${ending}\n${excerpt(run.stderr)}`.trim());
  };
}

export async function buildRival(rival: Rival, workshop: Workshop): Promise<Program> {
  let reason = `needs ${rival.definitions[0].compiler}`;
  for (const definition of rival.definitions.map((own) => ({ ...defaults, ...own }))) {
    if ((await inspect(definition)).missing.length > 0) continue;
    const program = await unlessFailed(buildProgram(rival, toolchainOf(definition), workshop), (why) => (reason = why));
    if (program) return program;
  }
  throw new BenchmarkFailure(reason);
}

/** Gives a benchmark's failure to `note`, and then has no result. */
export async function unlessFailed<T>(work: Promise<T>, note: (reason: string) => void): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof BenchmarkFailure)) throw error;
    note(error.message);
    return undefined;
  }
}
