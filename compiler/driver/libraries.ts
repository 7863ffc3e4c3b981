// Builds the runtime and the launchers on first use.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { intrinsicsModule } from '../bridge/hidden-intrinsics.js';
import { loadsModule } from '../bridge/loads-module.js';
import { packageRoot } from '../../platform/package-root.js';
import { buildArchive } from './archives.js';
import { cached } from './cache.js';
import type { Compiler } from './compiler.js';
import { UsageError } from '../../platform/errors.js';
import { requireTool } from './tools.js';

const launcherDir = join(packageRoot, 'compiler/driver/launcher');

/** The profiler's hooks run around each call that the program makes into the face or the bridge's module. */
const instrumented = (profile: boolean): string[] => (profile ? ['-finstrument-functions'] : []);

function sourcesIn(folder: string, part: string): string[] {
  const path = join(folder, part);
  if (!existsSync(path)) throw new UsageError(`the C sources are missing: there is no folder ${path}`);
  return readdirSync(path)
    .filter((name) => name.endsWith('.c'))
    .sort()
    .map((name) => `${part}/${name}`);
}

export function runtimeLibrary(compiler: Compiler, profile: boolean, runtimeDir?: string): Promise<string> {
  if (process.platform !== 'linux') throw new UsageError('the native runtime needs Linux');
  const folder = resolve(runtimeDir ?? join(packageRoot, 'runtime'));
  const flags = profile ? ['-DCORACLE_PROFILE'] : [];
  const face = [
    `-DCORACLE_ACCESSORS=${Number(compiler.accessors)}`,
    `-DCORACLE_TEAM_ARGUMENTS=${Number(compiler.teamArguments)}`,
  ];
  const parts = [
    'core',
    'gfortran',
    ...(compiler.accessors ? ['gfortran/accessors'] : []),
    ...(profile ? ['profile'] : []),
  ];
  const units = parts
    .flatMap((part) => sourcesIn(folder, part))
    .map((source) => {
      // The profiler follows only the program's own thread.
      const timed = profile && !source.endsWith('/delegate.c');
      return { source, flags: source.startsWith('gfortran/') ? [...flags, ...face, ...instrumented(timed)] : flags };
    });
  return buildArchive('runtime', folder, units);
}

/** The folder that holds the bridge's Fortran module, compiled, and its object in `libcoracle-bridge.a`. */
export function bridgeModule(compiler: Compiler, profile = false): Promise<string> {
  const source =
    intrinsicsModule + loadsModule + readFileSync(join(packageRoot, 'compiler/bridge/coracle_bridge.f90'), 'utf8');
  const flags = ['-O2', '-fPIC', '-fcoarray=lib', ...instrumented(profile)];
  return cached('bridge', [compiler.identity, ...flags, source], async (staging) => {
    writeFileSync(join(staging, 'bridge.F90'), source);
    await requireTool(compiler.command, [...flags, '-c', 'bridge.F90'], staging);
    await requireTool('ar', ['rcs', 'libcoracle-bridge.a', 'bridge.o'], staging);
    rmSync(join(staging, 'bridge.o'));
  });
}

export const wholeArchive = (path: string): string[] => ['-Wl,--whole-archive', path, '-Wl,--no-whole-archive'];

/** A launcher is only constructors, which nothing refers to, so the whole archive is linked. */
export async function launcherArguments(name: string, flags: string[] = []): Promise<string[]> {
  const sources = name === 'single' ? ['single.c'] : [`${name}.c`, 'configuration.c'];
  const units = sources.map((source) => ({ source, flags }));
  return wholeArchive(await buildArchive(name, launcherDir, units));
}
