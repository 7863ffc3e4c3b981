// Keeps built cases between runs. A stale executable would give a false result, so the key covers the files of the
// compiler and its libraries, and only targets that ask for it are cached. Failed builds are never kept.
import { randomUUID } from 'node:crypto';
import { copyFileSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { digestOf } from '../../platform/digest.js';
import { cached } from '../../compiler/driver/cache.js';
import { statsOf } from '../../platform/files.js';
import { packageRoot } from '../../platform/package-root.js';
import type { Target, Toolchain } from '../targets/index.js';

/** Everything in this package that decides what the native driver builds. */
const driverFolders = ['dist', 'runtime', 'compiler/driver'];
const buildVariables = [
  'CORACLE_CC',
  'LIBRARY_PATH',
  'LD_LIBRARY_PATH',
  'LD_RUN_PATH',
  'COMPILER_PATH',
  'GCC_EXEC_PREFIX',
];
const toolchainsKept = 12;

const digest = (parts: readonly (string | Buffer)[]): string =>
  digestOf(parts.map((part) => digestOf(part, 32)).join(), 32);

function folderDigest(folder: string): string {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return digest(
    files.flatMap((name) => (statSync(join(folder, name)).isFile() ? [name, readFileSync(join(folder, name))] : [])),
  );
}

function stamp(file: string): string {
  const stats = statsOf(file);
  return `${file} ${stats?.size} ${stats?.ctimeMs}`;
}

async function fingerprint(target: Target): Promise<string[]> {
  const { driver, flags, libraries } = target.definition;
  const { version, files } = await target.installation();
  return [
    version,
    ...[...files, ...flags, ...libraries].map(stamp),
    ...buildVariables.map((name) => process.env[name] ?? ''),
    ...(driver ? driverFolders.map((folder) => folderDigest(join(packageRoot, folder))) : []),
  ];
}

/** Each change to a toolchain starts a new folder, so the least recently used ones are removed. */
function prune(current: string): void {
  const now = new Date();
  utimesSync(current, now, now);
  readdirSync(dirname(current))
    .filter((name) => /^cases-[0-9a-f]+$/.test(name))
    .map((name) => join(dirname(current), name))
    .map((folder) => ({ folder, used: statsOf(folder)?.mtimeMs ?? 0 }))
    .sort((first, second) => second.used - first.used)
    .slice(toolchainsKept)
    .forEach(({ folder }) => rmSync(folder, { recursive: true, force: true }));
}

/** The cache is only a saving: it may be full, read-only or pruned by another run. */
function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** The toolchain that it returns takes source files only as its inputs. */
export async function withBuildCache(target: Target): Promise<Toolchain> {
  if (!target.definition.cache) return target;
  const folder = await cached('cases', await fingerprint(target), async () => undefined).catch(() => undefined);
  if (folder === undefined) return target;
  succeeds(() => prune(folder));
  return {
    ...target,
    async build(sources, executable, cwd) {
      const texts = sources.map((source) => readFileSync(source, 'utf8'));
      if (texts.some((text) => /^\s*#?\s*include\b/im.test(text))) return target.build(sources, executable, cwd);
      const key = digest([...sources, ...texts]);
      const entry = (bridged: boolean): string => join(folder, bridged ? `${key}.bridged` : key);
      const bridged = existsSync(entry(true));
      if (succeeds(() => copyFileSync(entry(bridged), executable))) return { status: 0, output: '', bridged };
      const build = await target.build(sources, executable, cwd);
      if (build.status !== 0) return build;
      succeeds(() => {
        const partial = join(folder, randomUUID());
        copyFileSync(executable, partial);
        renameSync(partial, entry(build.bridged));
      });
      return build;
    },
  };
}
