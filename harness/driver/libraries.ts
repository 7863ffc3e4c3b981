// Builds the runtime and the launchers on first use.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import pLimit from 'p-limit';
import { cached } from './cache.js';
import { cCompiler, type Compiler } from './compiler.js';
import { UsageError } from '../errors.js';
import { requireTool } from './tools.js';

export const packageRoot = fileURLToPath(new URL('../../../', import.meta.url));
const launcherDir = join(packageRoot, 'harness/driver/launcher');

const cFlags = ['-std=c11', '-O2', '-fPIC', '-D_GNU_SOURCE', '-Wall', '-Wextra', '-Werror'];

function filesUnder(folder: string, pattern: RegExp): string[] {
  if (!existsSync(folder)) throw new UsageError(`the C sources are missing: there is no folder ${folder}`);
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .sort();
}

async function buildArchive(name: string, folder: string, sources: string[], defines: string[]): Promise<string> {
  const flags = [...cFlags, ...defines];
  const texts = filesUnder(folder, /\.[ch]$/).map((file) => readFileSync(join(folder, file), 'latin1'));
  const archive = `libcoracle-${name}.a`;
  const entry = await cached(name, [cCompiler(), ...flags, ...sources, ...texts], async (staging) => {
    const limit = pLimit(availableParallelism());
    const objects = sources.map((source) => `${source.replaceAll('/', '-')}.o`);
    const results = await Promise.allSettled(
      sources.map((source, i) =>
        limit(
          requireTool,
          cCompiler(),
          [...flags, '-I', folder, '-c', join(folder, source), '-o', objects[i]],
          staging,
        ),
      ),
    );
    for (const result of results) if (result.status === 'rejected') throw result.reason;
    await requireTool('ar', ['rcs', archive, ...objects], staging);
    for (const object of objects) rmSync(join(staging, object));
  });
  return join(entry, archive);
}

export function runtimeLibrary(compiler: Compiler, folder = join(packageRoot, 'runtime')): Promise<string> {
  if (process.platform !== 'linux') throw new UsageError('the native runtime needs Linux');
  const sources = filesUnder(folder, /^(core|gfortran)\/.*\.c$/);
  return buildArchive('runtime', folder, sources, [`-DCORACLE_GFORTRAN=${compiler.major}`]);
}

/** The folder that holds the bridge's Fortran module, compiled, and its object in `libcoracle-bridge.a`. */
export function bridgeModule(compiler: Compiler): Promise<string> {
  const source = join(packageRoot, 'harness/bridge/coracle_bridge.f90');
  return cached('bridge', [compiler.identity, readFileSync(source, 'utf8')], async (staging) => {
    await requireTool(compiler.command, ['-O2', '-fPIC', '-fcoarray=lib', '-c', source, '-o', 'bridge.o'], staging);
    await requireTool('ar', ['rcs', 'libcoracle-bridge.a', 'bridge.o'], staging);
    rmSync(join(staging, 'bridge.o'));
  });
}

/** A launcher is only constructors, which nothing refers to, so the whole archive is linked. */
export async function launcherArguments(name: string, defines: string[] = []): Promise<string[]> {
  const sources = name === 'single' ? ['single.c'] : [`${name}.c`, 'configuration.c'];
  return ['-Wl,--whole-archive', await buildArchive(name, launcherDir, sources, defines), '-Wl,--no-whole-archive'];
}
