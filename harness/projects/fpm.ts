// The projects of the Fortran Package Manager: an fpm.toml, and those of the dependencies that are on the disk.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { parse, TomlError } from 'smol-toml';
import { z } from 'zod';
import { UsageError } from '../../platform/errors.js';
import { validated } from '../stored.js';
import { readBuildFile } from './build-file.js';
import { filesUnder, identityOf, isFortran, namesIn } from './folder.js';
import type { Candidate, Project } from './project.js';

const strings = z.union([z.string().transform((one) => [one]), z.array(z.string())]);
const preprocess = z.object({ cpp: z.object({ macros: strings.optional(), suffixes: strings.optional() }).optional() });
const dependency = z.object({
  path: z.string().optional(),
  namespace: z.string().optional(),
  v: z.string().optional(),
  preprocess: preprocess.optional(),
});
// A dependency that is only a string, such as `mpi = "*"`, is a library that fpm finds by itself.
const dependencies = z.record(z.string(), z.union([z.string(), dependency])).default({});
const targets = z
  .array(
    z.object({
      name: z.string(),
      'source-dir': z.string().optional(),
      main: z.string().default('main.f90'),
      link: strings.default([]),
      dependencies,
    }),
  )
  .default([]);

const manifestSchema = z.object({
  name: z.string().optional(),
  version: z.coerce.string().default('0'),
  library: z
    .object({ 'source-dir': z.string().default('src'), 'include-dir': strings.default(['include']) })
    .prefault({}),
  build: z
    .object({
      'auto-executables': z.boolean().default(true),
      'auto-examples': z.boolean().default(true),
      'auto-tests': z.boolean().default(true),
      'external-modules': strings.default([]),
      link: strings.default([]),
    })
    .prefault({}),
  fortran: z.object({ 'source-form': z.enum(['free', 'fixed', 'default']).optional() }).prefault({}),
  preprocess: preprocess.optional(),
  executable: targets,
  example: targets,
  test: targets,
  dependencies,
  'dev-dependencies': dependencies,
});

type Manifest = z.infer<typeof manifestSchema>;

interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
  /** What the package that depends on it asks for. */
  readonly asked?: z.infer<typeof preprocess>;
}

const targetKinds = [
  { table: 'executable', folder: 'app', discovery: 'auto-executables' },
  { table: 'example', folder: 'example', discovery: 'auto-examples' },
  { table: 'test', folder: 'test', discovery: 'auto-tests' },
] as const;

const from = (folder: string, path: string): string => (isAbsolute(path) ? path : join(folder, path));

function readManifest(file: string): Manifest {
  try {
    return validated(manifestSchema, parse(readBuildFile(file)), file);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw new UsageError(`${file}:${error.line}:${error.column}: ${error.message.split('\n')[0]}`);
  }
}

/** fpm keeps what it has from a registry in the user's own folder, with a folder for each version. */
function registryCopy(name: string, { namespace = '', v }: z.infer<typeof dependency>): string {
  const folder = join(homedir(), '.local', 'share', 'fpm', 'dependencies', namespace, name);
  const versions = namesIn(folder).sort((one, other) => one.localeCompare(other, 'en', { numeric: true }));
  return join(folder, v ?? versions.at(-1) ?? '');
}

/** The root comes first. As in fpm, a name stands for one package, and all are fetched into the root's build folder. */
function packagesOf(file: string): { packages: Package[]; unfetched: string[] } {
  const root: Package = { folder: dirname(file), manifest: readManifest(file) };
  const [packages, unfetched] = [[root], [] as string[]];
  const met = new Set([root.manifest.name]);
  for (const { folder, manifest } of packages) {
    const ofTargets = targetKinds.flatMap(({ table }) => manifest[table].map((target) => target.dependencies));
    const tables = [
      manifest.dependencies,
      ...(manifest === root.manifest ? [manifest['dev-dependencies'], ...ofTargets] : []),
    ];
    for (const [name, entry] of tables.flatMap((table) => Object.entries(table))) {
      if (met.has(name)) continue;
      met.add(name);
      const wanted = typeof entry === 'string' ? {} : entry;
      const fetched = wanted.namespace ? registryCopy(name, wanted) : join(root.folder, 'build', 'dependencies', name);
      const home = wanted.path === undefined ? fetched : from(folder, wanted.path);
      const own = join(home, 'fpm.toml');
      if (existsSync(own)) packages.push({ folder: home, manifest: readManifest(own), asked: wanted.preprocess });
      else if (typeof entry !== 'string') unfetched.push(`${name} (${home})`);
    }
  }
  return { packages, unfetched };
}

/** A manifest may give, in place of its version, the name of a file that holds it. */
function versionOf({ folder, manifest: { version } }: Package): string {
  const file = from(folder, version);
  return /^[\d.]+$/.test(version) || !existsSync(file) ? version : readBuildFile(file).trim();
}

function flagsOf(owner: Package, root: Package): string[] {
  const { manifest, asked } = owner;
  const tables = [manifest.preprocess?.cpp, asked?.cpp];
  const macros = tables.flatMap((cpp) => cpp?.macros ?? []);
  const form = manifest.fortran['source-form'];
  return [
    // fpm gives -cpp to every package if the root asks for it.
    ...([...tables, root.manifest.preprocess?.cpp].some(Boolean) ? ['-cpp'] : []),
    ...macros.map((macro) => `-D${macro.replace('{version}', () => versionOf(owner))}`),
    ...(form === 'free' || form === 'fixed' ? [`-f${form}-form`] : []),
  ];
}

function sourcesIn(folder: string, { manifest }: Package): string[] {
  const suffixes = (manifest.preprocess?.cpp?.suffixes ?? []).map((suffix) => `.${suffix.replace(/^\./, '')}`);
  const paths = filesUnder(folder).map(({ path }) => path);
  return paths.filter((path) => isFortran(path) || suffixes.some((suffix) => path.endsWith(suffix)));
}

/** The files of the root's executables, examples and tests. */
function targetFiles(root: Package): Omit<Candidate, 'flags' | 'standing'>[] {
  const { folder, manifest } = root;
  return targetKinds.flatMap(({ table, folder: usual, discovery }) => {
    const declared = manifest[table].map((target) => ({
      ...target,
      home: from(folder, target['source-dir'] ?? usual),
    }));
    const names = new Map(declared.map(({ home, main, name }) => [identityOf(join(home, main)), name]));
    const usualMain = identityOf(join(folder, 'app', 'main.f90'));
    if (manifest.name && !names.has(usualMain)) names.set(usualMain, manifest.name);
    const homes = new Set([
      ...declared.map(({ home }) => home),
      ...(manifest.build[discovery] ? [join(folder, usual)] : []),
    ]);
    return [...homes]
      .flatMap((home) => sourcesIn(home, root))
      .map((path) => ({ path, target: names.get(identityOf(path)), isAside: table !== 'executable' }));
  });
}

const libraryFolder = ({ folder, manifest }: Package): string => from(folder, manifest.library['source-dir']);

export function readFpmProject(file: string): Project {
  const { packages, unfetched } = packagesOf(file);
  const [root] = packages;
  const includes = packages
    .flatMap(({ folder, manifest }) => manifest.library['include-dir'].map((path) => from(folder, path)))
    .filter((folder) => existsSync(folder))
    .map((folder) => `-I${folder}`);
  const candidates = packages.flatMap((owner): Candidate[] => {
    const flags = [...flagsOf(owner, root), ...includes];
    const library = sourcesIn(libraryFolder(owner), owner).map((path) => ({ path, isAside: true }));
    const files = owner === root ? [...targetFiles(root), ...library] : library;
    return files.map((one) => ({ ...one, flags, standing: owner === root ? 'listed' : 'foreign' }));
  });
  const inC = packages.flatMap((owner) => filesUnder(libraryFolder(owner))).filter(({ path }) => path.endsWith('.c'));
  const links = [...root.manifest.executable, ...packages.map(({ manifest }) => manifest.build)].flatMap(
    ({ link }) => link,
  );
  return {
    candidates,
    unfetched,
    externalModules: packages.flatMap(({ manifest }) => manifest.build['external-modules']),
    linked: [...inC.map(({ path }) => path), ...links.map((name) => `-l${name}`)],
  };
}
