// One run of the compile driver: bridge the sources, call the compiler, link the engine.
import { isAbsolute, join } from 'node:path';
import { withScratch } from '../../platform/scratch.js';
import { bridgeSources } from './bridging.js';
import { describeCommand, expandResponseFiles, objectsOf } from './command.js';
import { defaultCompiler, identifyCompiler, type Compiler } from './compiler.js';
import { exitStatuses, UsageError } from '../../platform/errors.js';
import { explainFailure } from './failures.js';
import { bridgeModule, launcherArguments, runtimeLibrary, wholeArchive } from './libraries.js';
import { distributedArguments } from './mpi.js';
import { parseOptions, type CoarrayOptions, type Mode } from './options.js';
import { recordInMainProgram, settingsObject } from './settings.js';
import { requireTool, runTool, type ToolResult } from './tools.js';

export interface DriverContext {
  readonly cwd: string;
  readonly compiler?: string;
  /** Sources of the runtime, if not the bundled ones. */
  readonly runtimeDir?: string;
  /** Runs the compiler on the program, in place of `runTool`. */
  readonly runCompiler?: (command: readonly string[]) => Promise<ToolResult>;
}

export interface DriverResult extends ToolResult {
  /** The bridge rewrote some construct. */
  readonly bridged: boolean;
  /** The source holds a form that the compiler gets wrong and the bridge cannot mend. */
  readonly refused: boolean;
}

function runCompiler(
  command: string,
  args: readonly string[],
  { cwd, runCompiler: run }: DriverContext,
): Promise<ToolResult> {
  return run?.([command, ...args]) ?? runTool(command, args, cwd, { input: args.includes('-') ? 'inherit' : 'ignore' });
}

async function engineArguments(
  mode: Mode,
  profile: boolean,
  compiler: Compiler,
  context: DriverContext,
): Promise<string[]> {
  if (mode === 'distributed') {
    return distributedArguments(async (file) =>
      isAbsolute(await requireTool(compiler.command, [`-print-file-name=${file}`], context.cwd)),
    );
  }
  const runtime = await runtimeLibrary(compiler, profile, context.runtimeDir);
  return [
    ...(await launcherArguments(mode)),
    join(await bridgeModule(compiler, profile), 'libcoracle-bridge.a'),
    // The profiler may be only constructors and hooks that the C library also defines.
    ...(profile ? wholeArchive(runtime) : [runtime]),
    '-Wl,--wrap=free,--wrap=realloc',
  ];
}

async function compileWithoutCoarrays(options: CoarrayOptions, context: DriverContext): Promise<DriverResult> {
  if (options.printBridged) throw new UsageError('-coarray-print-bridged needs -coarray');
  if (options.profile) throw new UsageError('-coarray-profile needs -coarray');
  const result = await runCompiler(context.compiler ?? defaultCompiler(), options.compilerArguments, context);
  let stderr = result.stderr.replace(/(Coarrays disabled at \(1\), use ).-fcoarray=./g, "$1'-coarray'");
  if (/undefined reference to .(_gfortran_caf|coracle)_/.test(stderr)) {
    stderr += 'coracle fc: these objects use coarrays, so the link command needs -coarray too\n';
  }
  if (options.images !== undefined || options.configFile !== undefined) {
    stderr += 'coracle fc: warning: -coarray-num-images and -coarray-config-file have no effect without -coarray\n';
  }
  return { ...result, stderr, bridged: false, refused: false };
}

async function compileWithCoarrays(
  mode: Mode,
  options: CoarrayOptions,
  context: DriverContext,
  scratch: string,
): Promise<DriverResult> {
  const { cwd } = context;
  const compiler = await identifyCompiler(context.compiler ?? defaultCompiler(), cwd);
  const command = describeCommand([
    ...options.compilerArguments,
    '-fcoarray=lib',
    ...(options.profile ? ['-g', '-fno-optimize-sibling-calls'] : []),
  ]);
  // Bridged source calls the bundled runtime, which the distributed engine replaces.
  const bridges = options.bridge && mode !== 'distributed' && command.goal !== 'preprocess';
  const { args, bridged, listing, refusals, invalid, warnings } = await bridgeSources(
    command,
    bridges,
    compiler,
    cwd,
    scratch,
  );
  // 1 is the compiler's own status for an error in the source.
  if (invalid) return { status: 1, stdout: '', stderr: refusals, bridged, refused: false };
  if (refusals) return { status: exitStatuses.undecided, stdout: '', stderr: refusals, bridged, refused: true };
  if (options.printBridged) return { status: 0, stdout: listing, stderr: '', bridged, refused: false };
  if (command.goal === 'link') {
    const settings = await settingsObject(options, 'strong', scratch);
    args.push('-x', 'none', ...(settings ? [settings] : []));
    // A shared library leaves the engine to the executable: a program must have exactly one.
    if (!args.includes('-shared')) args.push(...(await engineArguments(mode, options.profile, compiler, context)));
  }
  const result = await runCompiler(compiler.command, args, context);
  if (result.status === 0 && command.goal === 'objects') {
    await recordInMainProgram(options, objectsOf(command), cwd, scratch);
  }
  if (result.status !== 0) return { ...result, ...explainFailure(result), bridged };
  return { ...result, stderr: warnings + result.stderr, bridged, refused: false };
}

export async function drive(args: readonly string[], context: DriverContext): Promise<DriverResult> {
  try {
    const options = parseOptions(expandResponseFiles(args, context.cwd));
    const { mode } = options;
    if (!mode) return await compileWithoutCoarrays(options, context);
    return await withScratch((scratch) => compileWithCoarrays(mode, options, context, scratch));
  } catch (error) {
    if (!(error instanceof UsageError || (error instanceof Error && 'syscall' in error))) throw error;
    return {
      status: exitStatuses.invalid,
      stdout: '',
      stderr: `coracle fc: ${error.message}\n`,
      bridged: false,
      refused: false,
    };
  }
}
