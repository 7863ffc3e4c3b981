// The package's public interface. It prints nothing, and a program reads only the input that it is given.
import { z } from 'zod';
import { decodeText } from '../reference/bytes.js';
import type { Program } from '../reference/core/program.js';
import type { Diagnostic } from '../reference/diagnostics.js';
import type { Host } from '../reference/host.js';
import * as reference from '../reference/index.js';
import type { CheckReport, Finding, Waived } from '../reference/reports.js';
import type { RuleName } from '../reference/rule-names.js';
import { UsageError } from '../platform/errors.js';
import { nodeHost } from './host.js';
import { skippingCommands } from './programs/commands.js';
import { checkAtCounts, type CountsReport } from './programs/image-counts.js';
import { defaultImages, mostImages } from './programs/images.js';
import { runSchedule } from './programs/replay.js';
import { sourceFlags } from './programs/request.js';
import { compileProgram } from './projects/compile.js';
import { isSourceFlag } from './projects/flags.js';
import { selectSources } from './projects/index.js';
import { hasConfiguration } from './configuration-file.js';
import { checkedRules } from './programs/waivers.js';
import { validated } from './stored.js';
import { loadConfiguration } from './targets/configuration.js';

export type { Diagnostic, Span } from '../reference/diagnostics.js';
export type {
  CheckReport,
  Coverage,
  Ending,
  Finding,
  Location,
  Outcome,
  Verdict,
  Waived,
} from '../reference/reports.js';
export { conform, type ConformOptions, type ConformReport, type Result } from './conform/index.js';
export { UsageError, type Program, type RuleName };

export interface ParseOptions {
  /** Macros for the preprocessor, as -D. */
  readonly defines?: Readonly<Record<string, string>>;
  /** As -I. */
  readonly includeDirs?: readonly string[];
  /** gfortran's options for reading the source, such as `-cpp` and `-fdefault-real-8`. */
  readonly flags?: readonly string[];
  /** As --main. */
  readonly main?: string;
  /** As --exclude. */
  readonly exclude?: readonly string[];
  /** As --external-module. */
  readonly externalModules?: readonly string[];
  /** Text by file name, used in place of the disk. */
  readonly sources?: Readonly<Record<string, string>>;
}

export interface ParseResult {
  /** Absent if a diagnostic is an error or names something unsupported. Its contents are not public. */
  readonly program?: Program;
  readonly diagnostics: readonly Diagnostic[];
  /** The source files that were read, in an order in which they can be compiled. */
  readonly files: readonly string[];
  /** Choices that were made among a project's files. */
  readonly notes: readonly string[];
}

export interface LaunchOptions {
  /** 2 by default. */
  readonly images?: number;
  readonly arguments?: readonly string[];
  /** Standard input; empty by default. */
  readonly input?: string;
  /** Rules to waive, beside those of coracle.config.json. */
  readonly allow?: readonly RuleName[];
}

export interface RunOptions extends LaunchOptions {
  readonly seed?: number;
  /** A finding's schedule, to replay. */
  readonly schedule?: string;
}

export interface RunResult {
  /** The program's exit status; 1 after a finding, and 3 after something unsupported. */
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
  readonly findings: readonly Finding[];
  readonly waived?: readonly Waived[];
  readonly unsupported?: Diagnostic;
  /** The shell commands that the program asked for. The API runs none. */
  readonly skippedCommands?: readonly string[];
}

export interface CheckOptions extends Omit<LaunchOptions, 'images'> {
  /** One count, or several to try in turn; 2 by default. */
  readonly images?: number | readonly number[];
  /** Also try the failure of up to this many images. */
  readonly failImages?: number;
  /** Past any of these the verdict is inconclusive. By default, 60 seconds and 2048 megabytes. */
  readonly budget?: { readonly seconds?: number; readonly steps?: number; readonly megabytes?: number };
}

const imageCount = z.int().min(1).max(mostImages);
const imageCounts = z.object({ images: z.array(imageCount).min(1) });

const counts = z.object({
  images: imageCount.default(defaultImages),
  failImages: z.int().nonnegative().optional(),
});

function hostWith(input = ''): Host {
  const pieces = input === '' ? [] : [Buffer.from(input)];
  return { ...nodeHost, readInput: () => pieces.shift() };
}

function allowedRules({ allow }: Pick<LaunchOptions, 'allow'>): string[] {
  return [...checkedRules(allow), ...(hasConfiguration() ? loadConfiguration().allow : [])];
}

function requireProgram(program: Program | undefined): Program {
  if (program === undefined) throw new UsageError('there is no program; see the diagnostics that parse gave');
  return program;
}

/** Each path is a source file, a folder, an fpm.toml or a compile_commands.json. */
export function parse(paths: readonly string[], options: ParseOptions = {}): ParseResult {
  const { defines = {}, includeDirs, main, exclude, externalModules } = options;
  const texts = new Map(Object.entries(options.sources ?? {}));
  if (paths.length === 0) throw new UsageError('parse needs at least one file');
  const unknown = options.flags?.find((flag) => !isSourceFlag(flag));
  if (unknown !== undefined) throw new UsageError(`${unknown} is not an option for reading the source`);
  const readFile = (path: string): Uint8Array | undefined => {
    const text = texts.get(path);
    return text === undefined ? nodeHost.readFile(path) : Buffer.from(text);
  };
  const host = { ...hostWith(), readFile };
  const D = Object.entries(defines).map(([name, value]) => `${name}=${value}`);
  const flags = sourceFlags({ files: paths, D, I: includeDirs, sourceFlag: options.flags });
  const sources = selectSources({ paths, flags, main, exclude, externalModules }, host);
  return {
    ...compileProgram(sources, flags, host),
    files: sources.files.map(({ path }) => path),
    notes: sources.notes,
  };
}

/** One schedule, on the reference. The files that the program writes stay in memory. */
export function run(program: Program | undefined, options: RunOptions = {}): RunResult {
  const printed = { stdout: '', stderr: '' };
  const settings = { ...options, ...validated(counts, options, 'run'), allow: allowedRules(options) };
  const result = skippingCommands(hostWith(options.input), (host) =>
    runSchedule(
      requireProgram(program),
      { ...settings, write: (stream, _, text) => void (printed[stream] += text) },
      host,
    ),
  );
  return { ...result, stdout: decodeText(printed.stdout), stderr: decodeText(printed.stderr) };
}

/** Every schedule. The report is that of `coracle check --json`. */
export function check(
  program: Program | undefined,
  options: CheckOptions = {},
): CheckReport & Partial<Pick<CountsReport, 'counts'>> {
  const several = Array.isArray(options.images) ? validated(imageCounts, options, 'check').images : undefined;
  const settings = {
    ...options,
    ...validated(counts, { ...options, images: several?.[0] ?? options.images }, 'check'),
    allow: allowedRules(options),
  };
  return checkAtCounts(several ?? [settings.images], hostWith(options.input), (images, host) =>
    reference.check(requireProgram(program), { ...settings, images }, host),
  );
}
