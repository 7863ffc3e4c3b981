// Chooses among a project's main programs.
import { dirname, parse, resolve, sep } from 'node:path';
import { UsageError } from '../../platform/errors.js';
import { identityOf } from './folder.js';
import { best, type PoolFile } from './pool.js';
import { standings } from './project.js';

const programIn = ({ units }: PoolFile): string | undefined => units.find(({ keyword }) => keyword === 'program')?.name;

export const hasMainProgram = (file: PoolFile): boolean => programIn(file) !== undefined;

/** What `--main` may call it, in the order of trial. */
const namesOf = (file: PoolFile): (string | undefined)[] => [file.target, programIn(file), parse(file.path).name];

const endsWithPath = (path: string, end: string): boolean =>
  resolve(path) === resolve(end) || resolve(path).endsWith(resolve(sep, end));

/** Those that answer to the name in the first way in which any does. */
function answeringTo(name: string, mains: readonly PoolFile[]): PoolFile[] {
  const ways: ((file: PoolFile) => boolean)[] = [
    ({ target }) => target === name,
    (file) => programIn(file) === name.toLowerCase(),
    ({ path }) => resolve(path) === resolve(name),
    ({ path }) => endsWithPath(path, name) || endsWithPath(path.replace(/\.\w+$/, ''), name),
    ({ path }) => identityOf(path) === identityOf(name) || endsWithPath(dirname(path), name),
  ];
  return ways.map((way) => mains.filter(way)).find((found) => found.length > 0) ?? [];
}

function uniqueName(file: PoolFile, mains: readonly PoolFile[]): string {
  const isUnique = (name: string | undefined): boolean => {
    const found = name ? answeringTo(name, mains) : [];
    return found.length === 1 && found[0] === file;
  };
  return namesOf(file).find(isUnique) ?? file.path;
}

function listing(shown: readonly PoolFile[], mains: readonly PoolFile[]): string {
  const rows = shown.map((file) => [uniqueName(file, mains), file.path]);
  const width = Math.max(...rows.map(([name, path]) => (name === path ? 0 : name.length)));
  return rows.map(([name, path]) => `\n  --main ${name === path ? name : `${name.padEnd(width)}  (${path})`}`).join('');
}

/** Undefined if there is none. */
export function chooseMain(pool: readonly PoolFile[], name: string | undefined, notes: string[]): PoolFile | undefined {
  const all = pool.filter(hasMainProgram);
  const own = all.filter(({ standing }) => standing !== 'foreign');
  const mains = own.length > 0 ? own : all;
  const strongest = (files: readonly PoolFile[]): PoolFile[] =>
    best(files, ({ standing }) => -standings.indexOf(standing));
  if (mains.length === 0) return undefined;
  if (name !== undefined) {
    const found = strongest([answeringTo(name, mains), answeringTo(name, all)].find(({ length }) => length > 0) ?? []);
    if (found.length === 1) return found[0];
    if (found.length === 0)
      throw new UsageError(`no main program is called ${name}; there are:${listing(mains, mains)}`);
    throw new UsageError(`${found.length} main programs are called ${name}; choose one:${listing(found, mains)}`);
  }
  const [main, ...rivals] = best(strongest(mains), ({ isAside }) => (isAside ? 0 : 1));
  if (rivals.length > 0)
    throw new UsageError(`there are ${mains.length} main programs; choose one:${listing(mains, mains)}`);
  if (mains.length > 1 && main.standing !== 'named') {
    const others = mains.filter((file) => file !== main).map((file) => uniqueName(file, mains));
    notes.push(`the main program is ${main.path}; --main chooses another: ${others.join(', ')}`);
  }
  return main;
}
