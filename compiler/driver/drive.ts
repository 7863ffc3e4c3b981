// One run of the compile driver: lower the sources, call the compiler, link the engine.
import { isAbsolute } from 'node:path';
import { withScratch } from '../../platform/scratch.js';
import { checkingFlags, requireCheckable } from './checking.js';
import { describeCommand, expandResponseFiles, objectsOf } from './command.js';
import { defaultCompiler, identifyCompiler, type Compiler } from './compiler.js';
import { exitStatuses, UsageError } from '../../platform/errors.js';
import { mendDependencyFiles, withOriginals } from './dependencies.js';
import { explainFailure } from './failures.js';
import { gfortranFace, launcherArguments, loweredFace, loweredLibrary, type RuntimeRequest } from './libraries.js';
import { distributedArguments } from './mpi.js';
import { parseOptions, type CoarrayOptions, type Mode } from './options.js';
import { libraryInterface } from './probe.js';
import { lowerSources } from './sources.js';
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
  /** Some source was lowered. */
  readonly bridged: boolean;
  /** The source holds a form that cannot be lowered, or that the compiler crashed on. */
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
  isLowered: boolean,
  request: RuntimeRequest,
  cwd: string,
): Promise<string[]> {
  if (mode === 'distributed') {
    return distributedArguments(async (file) =>
      isAbsolute(await requireTool(request.compiler.command, [`-print-file-name=${file}`], cwd)),
    );
  }
  const face = await (isLowered ? loweredFace : gfortranFace)(request);
  return [...(await launcherArguments(mode)), ...face];
}

/** A build system may pass a -fcoarray of its own. The profile finds a call's line by its return address. */
function argumentsFor(
  { vendor }: Compiler,
  isLowered: boolean,
  { compilerArguments, profile, check }: CoarrayOptions,
): string[] {
  const keepsCalls = vendor === 'gfortran' ? ['-fno-optimize-sibling-calls'] : ['-mllvm', '-disable-tail-calls'];
  const given = compilerArguments.filter((argument) => !/^-fcoarray(=|$)/.test(argument));
  return [
    ...given,
    ...(isLowered ? [] : ['-fcoarray=lib']),
    ...(profile ? ['-g', ...keepsCalls] : []),
    ...(check ? checkingFlags : []),
  ];
}

async function compileWithoutCoarrays(options: CoarrayOptions, context: DriverContext): Promise<DriverResult> {
  if (options.printBridged) throw new UsageError('-coarray-print-bridged needs -coarray');
  if (options.profile) throw new UsageError('-coarray-profile needs -coarray');
  if (options.check) throw new UsageError('-coarray-check needs -coarray');
  const result = await runCompiler(context.compiler ?? defaultCompiler(), options.compilerArguments, context);
  let stderr = result.stderr.replace(/(Coarrays disabled at \(1\), use ).-fcoarray=./g, "$1'-coarray'");
  if (/undefined (reference to|symbol:) .?(_gfortran_caf|coracle)_/.test(stderr)) {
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
  if (options.check) requireCheckable(compiler, options);
  // Lowered source calls the bundled runtime, which the distributed engine replaces.
  const isLowered = options.bridge && mode !== 'distributed';
  if (!isLowered) await libraryInterface(compiler);
  const command = describeCommand(argumentsFor(compiler, isLowered, options));
  const [{ profile, check }, lowers] = [options, isLowered && command.goal !== 'preprocess'];
  const { args, copies, listing, messages } = await lowerSources({
    ...context,
    command,
    compiler,
    lowers,
    profile,
    check,
    scratch,
  });
  const bridged = copies.size > 0;
  if (messages.length > 0) {
    const refused = messages.every(({ severity }) => severity === 'unsupported');
    // 1 is the compiler's own status for an error in the source.
    return {
      status: refused ? exitStatuses.undecided : 1,
      stdout: '',
      stderr: messages.map(({ text }) => text).join(''),
      bridged,
      refused,
    };
  }
  if (options.printBridged) return { status: 0, stdout: listing, stderr: '', bridged, refused: false };
  const run = async (forLowered: boolean, checks = check): Promise<ToolResult> => {
    if (command.goal !== 'link') return runCompiler(compiler.command, args, context);
    const settings = await settingsObject(options, 'strong', scratch);
    const request = { compiler, profile, check: checks, runtimeDir: context.runtimeDir };
    // A shared library leaves the engine to the executable: a program must have exactly one.
    const engine = !args.includes('-shared')
      ? await engineArguments(mode, forLowered, request, cwd)
      : forLowered
        ? await loweredLibrary(request)
        : [];
    return runCompiler(compiler.command, [...args, '-x', 'none', ...(settings ? [settings] : []), ...engine], context);
  };
  let result = await run(isLowered);
  // The objects were compiled with -coarray-no-bridge, which the link command need not repeat.
  if (isLowered && !bridged && /undefined.*_gfortran_caf_/.test(result.stderr)) result = await run(false);
  // Nor need it repeat -coarray-check.
  else if (isLowered && !check && !profile && /undefined.*__tsan_/.test(result.stderr)) result = await run(true, true);
  if (result.status !== 0) return { ...result, ...explainFailure(result, compiler), bridged };
  if (command.goal === 'objects') await recordInMainProgram(options, objectsOf(command), cwd, scratch);
  mendDependencyFiles(command, copies, cwd);
  return { ...result, stdout: withOriginals(result.stdout, copies), bridged, refused: false };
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
