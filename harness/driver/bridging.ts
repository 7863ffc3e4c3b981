// Passes the sources of a command through the bridge, and points the command at the rewritten copies.
import { mkdtempSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Diagnostic } from '../../reference/diagnostics.js';
import { bridge, type Surroundings } from '../bridge/index.js';
import { readModuleFile } from '../bridge/module-file.js';
import type { Modules } from '../bridge/scopes.js';
import type { Symbols } from '../bridge/symbols.js';
import type { Command, Source } from './command.js';
import type { Compiler } from './compiler.js';
import { bridgeModule } from './libraries.js';
import { runTool } from './tools.js';

export interface BridgedCommand {
  readonly args: string[];
  readonly bridged: boolean;
  /** Every source, as the compiler will read it. */
  readonly listing: string;
  /** Located messages, or nothing. */
  readonly refusals: string;
}

function findFile(name: string, folders: readonly string[], cwd: string): string | undefined {
  return folders
    .map((folder) => resolve(cwd, folder, name))
    .find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

/** Modules defined earlier in the same command hide module files, which may be stale. */
function modulesIn(folders: readonly string[], cwd: string): Modules {
  const known = new Map<string, Symbols | undefined>();
  return {
    define: (name, symbols) => known.set(name, symbols),
    find(name) {
      const path = known.has(name) ? undefined : findFile(`${name}.mod`, folders, cwd);
      if (path) known.set(name, readModuleFile(readFileSync(path)));
      return known.get(name);
    },
  };
}

/** The line marker makes messages and debug information name the original. */
function writeCopy(path: string, text: string, scratch: string): string {
  const copy = join(mkdtempSync(join(scratch, 'source-')), basename(path));
  writeFileSync(copy, Buffer.concat([Buffer.from(`# 1 ${JSON.stringify(path)}\n`), Buffer.from(text, 'latin1')]));
  return copy;
}

/** Undefined if it cannot be had; the compiler will then say why. */
async function sourceText(
  source: Source,
  command: Command,
  compiler: Compiler,
  cwd: string,
): Promise<string | undefined> {
  const path = findFile(source.path, ['.'], cwd);
  if (!path) return undefined;
  if (!source.preprocessed) return readFileSync(path, 'latin1').replace(/^\xef\xbb\xbf/, '');
  const args = [...command.preprocessorArguments, '-E', '-x', 'f95-cpp-input', source.path];
  const { status, stdout } = await runTool(compiler.command, args, cwd, { encoding: 'latin1' });
  return status === 0 ? stdout : undefined;
}

/** Follows the preprocessor's line markers back to the place as written. */
function describeRefusal({ span, message }: Diagnostic, path: string, text: string): string {
  let { file, line } = span;
  if (file === path) {
    text.split('\n', span.line - 1).forEach((earlier, index) => {
      const marker = /^# (\d+) "(.*)"/.exec(earlier);
      if (marker) [file, line] = [marker[2], Number(marker[1]) + span.line - index - 2];
    });
  }
  return `${file}:${line}:${span.column}: unsupported: ${message}; -coarray-no-bridge compiles it as it is\n`;
}

export async function bridgeSources(
  command: Command,
  enabled: boolean,
  compiler: Compiler,
  cwd: string,
  scratch: string,
): Promise<BridgedCommand> {
  const args = [...command.args];
  const modules = modulesIn(['.', ...command.sources.map(({ path }) => dirname(path)), ...command.includeDirs], cwd);
  const folders = new Set<string>();
  let [listing, refusals] = ['', ''];
  for (const source of command.sources) {
    const original = await sourceText(source, command, compiler, cwd);
    if (original === undefined) continue;
    const surroundings: Surroundings = {
      modules,
      readInclude(name) {
        const path = findFile(name, [dirname(source.path), ...command.includeDirs], cwd);
        return path ? { path, text: readFileSync(path, 'latin1') } : undefined;
      },
      writeInclude: (path, text) => writeCopy(path, text, scratch),
    };
    const result = enabled && !source.fixedForm ? bridge(source.path, original, surroundings) : undefined;
    refusals += result?.refusals.map((refusal) => describeRefusal(refusal, source.path, original)).join('') ?? '';
    listing += Buffer.from(result?.text ?? original, 'latin1').toString();
    if (result?.text === undefined) continue;
    args[source.position] = writeCopy(source.path, result.text, scratch);
    folders.add(dirname(source.path));
  }
  const bridged = folders.size > 0;
  if (bridged) {
    args.unshift(...[...folders, await bridgeModule(compiler)].map((folder) => `-I${folder}`));
    args.push('-ffree-line-length-none');
  }
  return { args, bridged, listing, refusals };
}
