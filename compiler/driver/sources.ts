// Lowers the sources of a command, and points the command at the lowered copies.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { statsOf } from '../../platform/files.js';
import type { Lowering, Message, Surveyed } from '../lowering/index.js';
import { ModuleFiles } from '../modules/files.js';
import { linesOf, readSource, type SourceFile } from '../source/files.js';
import { layOut } from '../source/layout.js';
import { survey } from '../source/survey.js';
import { defaultKinds, fixedLineLength, hasOpenMp, type Command, type Source } from './command.js';
import type { Compiler } from './compiler.js';
import { runtimeModule } from './libraries.js';
import { loadLowering } from './loading.js';
import { runTool } from './tools.js';

export interface LoweredCommand {
  readonly args: string[];
  /** By the path of each lowered copy, the files that it was made from. */
  readonly copies: ReadonlyMap<string, readonly string[]>;
  /** Every source, as the compiler will read it. */
  readonly listing: string;
  readonly messages: readonly Message[];
}

export interface LoweringRequest {
  readonly command: Command;
  readonly compiler: Compiler;
  /** Without it, the sources are only listed. */
  readonly lowers: boolean;
  readonly profile: boolean;
  readonly check: boolean;
  readonly cwd: string;
  readonly scratch: string;
  readonly runtimeDir?: string;
}

const standardLineLength = 72;

function findFile(name: string, folders: readonly string[], cwd: string): string | undefined {
  return folders.map((folder) => resolve(cwd, folder, name)).find((path) => statsOf(path)?.isFile());
}

/** The line marker makes messages and debug information name the original. */
function writeCopy(copy: string, path: string, text: string): void {
  writeFileSync(copy, Buffer.concat([Buffer.from(`# 1 ${JSON.stringify(path)}\n`), Buffer.from(text, 'latin1')]));
}

/** Undefined if it cannot be had; the compiler will then say why. */
async function sourceText(source: Source, { command, compiler, cwd }: LoweringRequest): Promise<string | undefined> {
  const path = findFile(source.path, ['.'], cwd);
  if (!path) return undefined;
  if (!source.preprocessed) return readFileSync(path, 'latin1').replace(/^\xef\xbb\xbf/, '');
  const language = compiler.vendor === 'gfortran' ? ['-x', 'f95-cpp-input'] : ['-cpp'];
  const args = [...command.preprocessorArguments, '-E', ...language, source.path];
  const { status, stdout } = await runTool(compiler.command, args, cwd, { encoding: 'latin1' });
  return status === 0 ? stdout : undefined;
}

/** Flang's preprocessor lays fixed form out afresh. */
const isLaidOutAfresh = (source: Source, { vendor }: Compiler): boolean =>
  source.fixedForm && source.preprocessed && vendor === 'flang';

function filesIn({ origins, lines }: SourceFile): string[] {
  const included = lines.flatMap((line) => (line.included ? filesIn(line.included) : []));
  return [...new Set([...origins.map(({ file }) => file), ...included])].filter((file) => !file.startsWith('<'));
}

/** What the compiler needs for lowered source, whatever the user has asked for. */
function optionsForCopies({ command, compiler }: LoweringRequest): string[] {
  if (compiler.vendor === 'flang')
    return command.sources.some((source) => isLaidOutAfresh(source, compiler)) ? ['-ffixed-line-length=72'] : [];
  const isOlderStandard = /^-std=f(95|200)/.test(
    command.args.findLast((argument) => argument.startsWith('-std=')) ?? '',
  );
  return ['-ffree-line-length-none', ...(isOlderStandard ? ['-std=f2018'] : [])];
}

export async function lowerSources(request: LoweringRequest): Promise<LoweredCommand> {
  const { command, compiler, profile, check, cwd, scratch } = request;
  const moduleFolders = ['.', ...command.sources.map(({ path }) => dirname(path)), ...command.includeDirs];
  const moduleFiles = new ModuleFiles(compiler.vendor, (file) => findFile(file, moduleFolders, cwd));
  const [args, copies, folders] = [[...command.args], new Map<string, string[]>(), new Set<string>()];
  const [messages, passedOver]: [Message[], Surveyed[]] = [[], []];
  const defined = new Set<string>();
  // No call may stand in a WORKSHARE construct, or on a device.
  const notesCopies = check && !hasOpenMp(command) && !command.args.includes('-fopenacc');
  let lowering: Lowering | undefined;
  let [listing, includes] = ['', 0];

  // A whole path might not fit on a line of fixed form.
  const storeInclude = (path: string, text: string): string => {
    const name = `coracle-${++includes}.inc`;
    writeCopy(join(scratch, name), path, text);
    copies.set(join(scratch, name), []);
    folders.add(scratch);
    return name;
  };

  const lowered = async (source: Source, original: string): Promise<{ text?: string; file: SourceFile }> => {
    const fixedLength = !source.fixedForm
      ? undefined
      : isLaidOutAfresh(source, compiler)
        ? standardLineLength
        : fixedLineLength(command);
    const file = readSource(source.path, original, {
      fixedLength,
      hasOpenMp: hasOpenMp(command),
      readInclude(name) {
        const path = findFile(name, [dirname(source.path), ...command.includeDirs], cwd);
        return path ? { path, text: readFileSync(path, 'latin1') } : undefined;
      },
    });
    const surveyed = { file, survey: survey(linesOf(file)) };
    const { mayConcernCoarrays, used, extended } = surveyed.survey;
    surveyed.survey.defined.forEach((name) => defined.add(name));
    const hasFacts = (name: string, isExtended: boolean): boolean =>
      defined.has(name) ? !!lowering?.hasFacts(name) : moduleFiles.hasFacts(name, isExtended);
    if (
      !notesCopies &&
      !mayConcernCoarrays &&
      !used.some((name) => hasFacts(name, false)) &&
      !extended.some((name) => hasFacts(name, true))
    ) {
      passedOver.push(surveyed);
      return { file };
    }
    // Loading the parser takes longer than all the rest.
    const settings = { vendor: compiler.vendor, profile, check, notesCopies, kinds: defaultKinds(command) };
    const { module, keepCode } = await loadLowering();
    lowering ??= new module.Lowering(settings, moduleFiles, passedOver);
    messages.push(...lowering.lower(surveyed));
    await keepCode();
    return { file, text: layOut(file, fixedLength, storeInclude) };
  };

  for (const source of command.sources) {
    const original = await sourceText(source, request);
    const { text, file } = original !== undefined && request.lowers ? await lowered(source, original) : {};
    listing += Buffer.from(text ?? original ?? '', 'latin1').toString();
    if (text === undefined || !file) continue;
    const copy = (args[source.position] = join(mkdtempSync(join(scratch, 'source-')), basename(source.path)));
    writeCopy(copy, source.path, text);
    copies.set(copy, filesIn(file));
    folders.add(dirname(source.path));
    if (compiler.vendor === 'gfortran')
      args.push(`-ffile-prefix-map=${dirname(copy)}=${resolve(cwd, dirname(source.path))}`);
  }
  if (copies.size > 0) args.push(...optionsForCopies(request));
  // Flang's module files name the modules that they use, and so even a file with nothing to lower may need ours.
  const needsModule = copies.size > 0 || (request.lowers && compiler.vendor === 'flang' && command.sources.length > 0);
  if (needsModule && messages.length === 0) folders.add(await runtimeModule(compiler, request.runtimeDir));
  return { args: [...[...folders].map((folder) => `-I${folder}`), ...args], copies, listing, messages };
}
