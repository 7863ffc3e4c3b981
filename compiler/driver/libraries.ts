// Builds the runtime and the launchers on first use, and says how to link them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UsageError } from '../../platform/errors.js';
import { packageRoot } from '../../platform/package-root.js';
import { buildArchive, type Unit } from './archives.js';
import { cached } from './cache.js';
import { libraryWrapping } from './checking.js';
import type { Compiler } from './compiler.js';
import { libraryInterface } from './probe.js';
import { requireTool } from './tools.js';

export interface RuntimeRequest {
  readonly compiler: Compiler;
  readonly profile: boolean;
  readonly check?: boolean;
  /** Sources of the runtime, if not the bundled ones. */
  readonly runtimeDir?: string;
}

const launcherDir = join(packageRoot, 'compiler/driver/launcher');
const folderOf = (runtimeDir?: string): string => resolve(runtimeDir ?? join(packageRoot, 'runtime'));

/** The functions of each compiler's library that runtime/compilers/ stands in front of. */
const wrapped = {
  gfortran: ['stop_numeric', 'stop_string', 'error_stop_numeric', 'error_stop_string'].map(
    (name) => `_gfortran_${name}`,
  ),
  flang: ['_FortranAStopStatement', '_FortranAStopStatementText', 'isatty'],
};

const wrapping = (names: readonly string[]): string => `-Wl,${names.map((name) => `--wrap=${name}`).join(',')}`;
export const wholeArchive = (path: string): string[] => ['-Wl,--whole-archive', path, '-Wl,--no-whole-archive'];

function sourcesIn(folder: string, part: string): string[] {
  const path = join(folder, part);
  if (!existsSync(path)) throw new UsageError(`the C sources are missing: there is no folder ${path}`);
  return readdirSync(path)
    .filter((name) => name.endsWith('.c'))
    .sort()
    .map((name) => `${part}/${name}`);
}

/** The core, and a face with the flags of each of its sources. */
async function runtimeArguments(
  { profile, check, runtimeDir }: RuntimeRequest,
  face: readonly Unit[],
): Promise<string[]> {
  if (process.platform !== 'linux' || !process.arch.endsWith('64'))
    throw new UsageError('the native runtime needs 64-bit Linux');
  const folder = folderOf(runtimeDir);
  const core = ['core', ...(profile ? ['profile'] : [])]
    .flatMap((part) => sourcesIn(folder, part))
    .map((source) => ({ source, flags: [] }));
  const variant = profile ? ['-DCORACLE_PROFILE'] : check ? ['-DCORACLE_CHECK', '-include', 'check/unwatched.h'] : [];
  const units = [...core, ...face].map(({ source, flags }) => ({ source, flags: [...variant, ...flags] }));
  const archive = await buildArchive('runtime', folder, units);
  const streams = face.some(({ source }) => source.endsWith('streams.c')) ? ['-Wl,-u,coracle_streams'] : [];
  // The profiler may be only constructors and hooks that the C library also defines.
  return [...streams, ...(profile ? wholeArchive(archive) : [archive]), '-lpthread', '-ldl'];
}

/** The profiler's hooks run around each call that the program makes into a face. */
const instrumented = (profile: boolean): string[] => (profile ? ['-finstrument-functions'] : []);

/** The folder that holds the module that lowered source uses, and its object. */
export function runtimeModule(compiler: Compiler, runtimeDir?: string): Promise<string> {
  const source = join(folderOf(runtimeDir), 'lowered/coracle_runtime.f90');
  const flags = ['-O2', '-fPIC'];
  return cached('module', [compiler.identity, ...flags, readFileSync(source, 'utf8')], (staging) =>
    requireTool(compiler.command, [...flags, '-c', source, '-o', 'module.o'], staging),
  );
}

/** For an executable of lowered source. */
export async function loweredFace(request: RuntimeRequest): Promise<string[]> {
  const { compiler, profile, check, runtimeDir } = request;
  const folder = folderOf(runtimeDir);
  const watched = check ? await libraryWrapping(compiler) : undefined;
  const units = [
    ...(watched
      ? sourcesIn(folder, 'check').map((source) => ({
          source,
          flags: source.endsWith('library.c') ? [watched.definition, '-Os'] : [],
        }))
      : []),
    ...sourcesIn(folder, 'lowered').map((source) => ({ source, flags: instrumented(profile) })),
    // The C compiler must not turn parts of `calloc` into a call of it.
    ...sourcesIn(folder, 'memory').map((source) => ({ source, flags: ['-fno-builtin-malloc'] })),
    ...sourcesIn(folder, 'compilers')
      .filter((source) => source.startsWith(`compilers/${compiler.vendor}`))
      .map((source) => ({ source, flags: [] })),
  ];
  const [module, runtime] = await Promise.all([runtimeModule(compiler, runtimeDir), runtimeArguments(request, units)]);
  return [
    join(module, 'module.o'),
    ...runtime,
    wrapping(['main', ...wrapped[compiler.vendor]]),
    ...(watched ? [watched.linkerOption] : []),
  ];
}

/** For a shared library of lowered source. The symbol tells the runtime to share the library's static data. */
export async function loweredLibrary({ compiler, check }: RuntimeRequest): Promise<string[]> {
  const watching = check ? [(await libraryWrapping(compiler)).linkerOption] : [];
  return [wrapping(wrapped[compiler.vendor]), '-Wl,--defsym=coracle_library=0', ...watching];
}

/** For an executable that was compiled with -fcoarray=lib. */
export async function gfortranFace(request: RuntimeRequest): Promise<string[]> {
  const { accessors, teamArguments } = await libraryInterface(request.compiler);
  const defines = [`-DCORACLE_ACCESSORS=${Number(accessors)}`, `-DCORACLE_TEAM_ARGUMENTS=${Number(teamArguments)}`];
  const sources = ['gfortran', ...(accessors ? ['gfortran/accessors'] : [])].flatMap((part) =>
    sourcesIn(folderOf(request.runtimeDir), part),
  );
  const units = [
    // The profiler follows only the program's own thread.
    ...sources.map((source) => ({
      source,
      flags: [...defines, ...instrumented(request.profile && !source.endsWith('/delegate.c'))],
    })),
    ...['descriptors', 'streams'].map((name) => ({ source: `compilers/gfortran_${name}.c`, flags: [] })),
  ];
  return [...(await runtimeArguments(request, units)), wrapping(['free', 'realloc'])];
}

/** A launcher is only constructors, which nothing refers to, so the whole archive is linked. */
export async function launcherArguments(name: string, flags: string[] = []): Promise<string[]> {
  const sources = name === 'single' ? ['single.c'] : [`${name}.c`, 'configuration.c'];
  const units = sources.map((source) => ({ source, flags }));
  return wholeArchive(await buildArchive(name, launcherDir, units));
}
