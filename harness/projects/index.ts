// From the paths that a user gives, each a source file, a folder or a build file, to the files of one program.
import { existsSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { UsageError } from '../../platform/errors.js';
import { statsOf } from '../../platform/files.js';
import type { Host } from '../../reference/host.js';
import { libraryOf } from '../../reference/libraries.js';
import { groupBy } from '../grouping.js';
import { closureOf } from './closure.js';
import { readCompileCommands } from './compile-commands.js';
import { identityOf, readFolder } from './folder.js';
import { readFpmProject } from './fpm.js';
import { chooseMain, hasMainProgram } from './main-program.js';
import { best, surveyPool } from './pool.js';
import {
  isBuildFile,
  standings,
  type Candidate,
  type ProgramSources,
  type Project,
  type Selection,
} from './project.js';

const isForLinker = (path: string): boolean => /\.(c|o|a|so)$/.test(path);

/** A folder is described by its fpm.toml. Without one, a compilation database adds the options that it knows. */
function readDescribedFolder(folder: string): Project[] {
  const manifest = join(folder, 'fpm.toml');
  if (existsSync(manifest)) return [readFpmProject(manifest)];
  const database = [folder, join(folder, 'build')].map((one) => join(one, 'compile_commands.json')).find(existsSync);
  if (database === undefined) return [readFolder(folder)];
  return [
    { ...readFolder(folder), notes: [`files and options are taken from ${database}`] },
    readCompileCommands(database),
  ];
}

function readPath(path: string, host: Host): Project[] {
  const stats = statsOf(path);
  if (!stats?.isDirectory() && !isBuildFile(path)) {
    if (!stats?.isFile() && (stats || !host.readFile(path))) throw new UsageError(`there is no file named ${path}`);
    if (/^(cmakelists\.txt|(gnu)?makefile|meson\.build)$/i.test(basename(path))) {
      throw new UsageError(`${path} cannot be read as a project; give its folder, or a compile_commands.json`);
    }
    return [
      isForLinker(path) ? { candidates: [], linked: [path] } : { candidates: [{ path, flags: [], standing: 'named' }] },
    ];
  }
  if (!stats) throw new UsageError(`there is no file named ${path}`);
  const projects = stats.isDirectory()
    ? readDescribedFolder(path)
    : [path.endsWith('.toml') ? readFpmProject(path) : readCompileCommands(path)];
  if (projects.every(({ candidates }) => candidates.length === 0)) {
    const why = projects.flatMap(({ notes = [] }) => notes).map((note) => `; ${note}`);
    throw new UsageError(`${path} ${stats.isDirectory() ? 'holds' : 'leads to'} no Fortran source file${why.join('')}`);
  }
  return projects;
}

/** A file that is met in several ways has its best standing, and the options of the build. A build may compile it twice. */
function merged(candidates: readonly Candidate[]): Candidate[] {
  return [...groupBy(candidates, ({ path }) => identityOf(path)).values()].flatMap((same) => {
    const [{ standing, path }] = best(same, (one) => -standings.indexOf(one.standing));
    const described = best(same, ({ standing: own, flags }) => (own === 'listed' ? 2 : Math.min(flags.length, 1)));
    const builds = [...groupBy(described, ({ home }) => home ?? '').values()].map(([first]) => first);
    return (standing === 'named' ? builds.slice(0, 1) : builds).map((one) => ({ ...one, path, standing }));
  });
}

function withoutExcluded(candidates: readonly Candidate[], exclude: readonly string[]): Candidate[] {
  const stray = exclude.find((path) => !existsSync(path));
  if (stray !== undefined) throw new UsageError(`--exclude: there is no file or folder named ${stray}`);
  return candidates.filter(
    ({ path }) => !exclude.some((one) => `${resolve(path)}${sep}`.startsWith(join(resolve(one), sep))),
  );
}

/** Files that are named one by one are all read, unless --main says which program is wanted. */
export function selectSources(selection: Selection, host: Host): ProgramSources {
  const { paths, flags, main, exclude = [], externalModules = [] } = selection;
  const projects = paths.flatMap((path) => readPath(path, host));
  const gathered = (part: Exclude<keyof Project, 'candidates'>): string[] => projects.flatMap((one) => one[part] ?? []);
  const candidates = withoutExcluded(merged(projects.flatMap((one) => one.candidates)), exclude);
  const pool = surveyPool(
    candidates.map((one) => ({ ...one, flags: [...one.flags, ...flags] })),
    gathered('otherFiles'),
    host,
  );
  const notes = gathered('notes');
  const chosen = chooseMain(pool, main, notes);
  const named = pool.filter((file) => file.standing === 'named' && main === undefined && !hasMainProgram(file));
  const roots = chosen ? [chosen, ...named] : named;
  if (roots.length === 0) throw new UsageError(`there is no main program in ${paths.join(', ')}`);
  const { ordered, missingModules } = closureOf(pool, roots, host);
  const unfetched = gathered('unfetched');
  if (unfetched.length > 0 && [...missingModules].some((name) => !/^(iso|ieee)_/.test(name) && !libraryOf(name))) {
    notes.push(`these dependencies are not there, and \`fpm update\` fetches them: ${unfetched.join(', ')}`);
  }
  return {
    files: ordered.map(({ path, flags: own }) => ({ path, flags: own })),
    mainFile: roots[0].path,
    externalModules: [...gathered('externalModules'), ...externalModules],
    linked: gathered('linked'),
    notes,
  };
}
