// Passes the sources of a command through the bridge, and points the command at the rewritten copies.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Span } from '../../reference/diagnostics.js';
import { bridge, type Surroundings } from '../bridge/index.js';
import { linesOf, originOf } from '../bridge/layout.js';
import { readModuleFile } from '../bridge/module-file.js';
import type { Modules } from '../bridge/scopes.js';
import type { Symbols } from '../bridge/symbols.js';
import { statsOf } from '../../platform/files.js';
import { checksBounds, fixedLineLength, type Command, type Source } from './command.js';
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
  /** Among the refusals is an error in the program. */
  readonly invalid: boolean;
  readonly warnings: string;
}

function findFile(name: string, folders: readonly string[], cwd: string): string | undefined {
  return folders.map((folder) => resolve(cwd, folder, name)).find((path) => statsOf(path)?.isFile());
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
function writeCopy(copy: string, path: string, text: string): void {
  writeFileSync(copy, Buffer.concat([Buffer.from(`# 1 ${JSON.stringify(path)}\n`), Buffer.from(text, 'latin1')]));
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

function describePlace(span: Span, path: string, text: string): string {
  const { file = span.file, line } = span.file === path ? originOf(linesOf(text), span.line) : span;
  return `${file}:${line}:${span.column}`;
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
  const dialect = {
    release: compiler.release,
    accessors: compiler.accessors,
    teamConstructs: compiler.teamArguments,
    checksBounds: checksBounds(command),
  };
  let [listing, refusals, warnings] = ['', '', ''];
  let [includes, invalid] = [0, false];
  for (const source of command.sources) {
    const original = await sourceText(source, command, compiler, cwd);
    if (original === undefined) continue;
    const surroundings: Surroundings = {
      modules,
      dialect,
      fixedLength: source.fixedForm ? fixedLineLength(command) : undefined,
      readInclude(name) {
        const path = findFile(name, [dirname(source.path), ...command.includeDirs], cwd);
        return path ? { path, text: readFileSync(path, 'latin1') } : undefined;
      },
      // A whole path might not fit on a line of fixed form.
      writeInclude(path, text) {
        const name = `coracle-${++includes}.inc`;
        writeCopy(join(scratch, name), path, text);
        folders.add(scratch);
        return name;
      },
    };
    const result = enabled ? bridge(source.path, original, surroundings) : undefined;
    for (const { span, severity, message } of result?.refusals ?? []) {
      invalid ||= severity === 'error';
      const advice = severity === 'error' ? '' : '; -coarray-no-bridge compiles it as it is';
      refusals += `${describePlace(span, source.path, original)}: ${severity}: ${message}${advice}\n`;
    }
    for (const span of result?.unread ?? []) {
      warnings += `${describePlace(span, source.path, original)}: warning: the bridge cannot read this, so gfortran gets it as it is and may miscompile its coarrays\n`;
    }
    listing += Buffer.from(result?.text ?? original, 'latin1').toString();
    if (result?.text === undefined) continue;
    args[source.position] = join(mkdtempSync(join(scratch, 'source-')), basename(source.path));
    writeCopy(args[source.position], source.path, result.text);
    folders.add(dirname(source.path));
    args.push(`-ffile-prefix-map=${dirname(args[source.position])}=${resolve(cwd, dirname(source.path))}`);
  }
  const bridged = folders.size > 0;
  if (bridged) {
    args.unshift(...[...folders, await bridgeModule(compiler)].map((folder) => `-I${folder}`));
    args.push('-ffree-line-length-none');
    // With accessors, that pass takes a comparison of the same component on two images for one with itself.
    if (/\+ coracle_(direct|address|unknown|route)/.test(listing)) args.push('-fno-frontend-optimize');
  }
  return { args, bridged, listing, refusals, invalid, warnings };
}
