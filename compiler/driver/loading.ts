// Loads the lowering, with the parser and the reference's analysis. Compiling all that JavaScript takes longer than
// lowering a file does, so the build makes one script of it, and V8's code for that script is kept in the cache.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { cachedDataVersionTag } from 'node:v8';
import { Script } from 'node:vm';
import { packageRoot } from '../../platform/package-root.js';
import type * as LoweringModule from '../lowering/index.js';
import { cached, entryFor } from './cache.js';

export interface Loaded {
  readonly module: typeof LoweringModule;
  /** Call once a file has been lowered: the code of all that has run by then is kept. */
  keepCode(): Promise<unknown>;
}

let loaded: Loaded | undefined;

function keptCode(inputs: readonly string[]): Buffer | undefined {
  try {
    return readFileSync(join(entryFor('code', inputs), 'code'));
  } catch {
    return undefined;
  }
}

function loadScript(): Loaded {
  const filename = join(packageRoot, 'dist/bundles/lowering.cjs');
  const { size, mtimeMs, ino } = statSync(filename);
  const inputs = [process.version, String(cachedDataVersionTag()), filename, `${size} ${mtimeMs} ${ino}`];
  const cachedData = keptCode(inputs);
  const script = new Script(`(function (module, require) {${readFileSync(filename, 'latin1')}\n})`, {
    filename,
    cachedData,
  });
  const holder = { exports: {} };
  script.runInThisContext()(holder, createRequire(filename));
  const keep = async (folder: string): Promise<void> => writeFileSync(join(folder, 'code'), script.createCachedData());
  return { module: holder.exports as typeof LoweringModule, keepCode: () => cached('code', inputs, keep) };
}

/** Coverage is counted on the separate modules. */
export async function loadLowering(): Promise<Loaded> {
  if (process.env.NODE_V8_COVERAGE)
    return { module: await import('../lowering/index.js'), keepCode: async () => undefined };
  return (loaded ??= loadScript());
}
