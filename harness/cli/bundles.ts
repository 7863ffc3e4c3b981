// Loading two hundred modules takes longer than checking a small program, so the build also makes one script of `check`
// and `run`, with V8's code for it, and one module of `fc`. Coverage is counted on the separate modules.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as errors from '../../platform/errors.js';
import * as root from '../../platform/package-root.js';
import type * as commands from './commands.js';
import type * as fc from './fc.js';

const isBundled = process.env.NODE_V8_COVERAGE === undefined;
const scriptFile = join(root.packageRoot, 'dist/bundles/commands.cjs');
const codeFile = join(root.packageRoot, 'dist/bundles/commands.code');

export function loadCompiler(): Promise<typeof fc> {
  return import(isBundled ? '../../bundles/fc.js' : './fc.js');
}

function keptCode(): Buffer | undefined {
  try {
    return readFileSync(codeFile);
  } catch {
    return undefined;
  }
}

/** The build calls `keepCode` once it has checked a program. V8 ignores code that another version of it has made. */
export async function loadScript(): Promise<typeof commands & { keepCode(): void }> {
  const [{ createRequire }, { Script }] = await Promise.all([import('node:module'), import('node:vm')]);
  const source = `(function (module, require, importFile) {${readFileSync(scriptFile, 'latin1')}\n})`;
  const script = new Script(source, { filename: scriptFile, cachedData: keptCode() });
  const shared: Record<string, unknown> = { '../platform/errors.js': errors, '../platform/package-root.js': root };
  const required = createRequire(scriptFile);
  const holder = { exports: {} as typeof commands };
  script.runInThisContext()(
    holder,
    (name: string) => shared[name] ?? required(name),
    (name: string) => import(name.replace(/^\.\.\//, '../../')),
  );
  return { ...holder.exports, keepCode: () => writeFileSync(codeFile, script.createCachedData()) };
}

export function loadCommands(command: string | undefined): Promise<typeof commands> {
  return isBundled && (command === 'check' || command === 'run') ? loadScript() : import('./commands.js');
}
