// The files under a folder.
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { statsOf } from '../../platform/files.js';
import type { Project } from './project.js';

export const isFortran = (path: string): boolean => /\.(f|for|ftn|fpp|f77|f90|f95|f03|f08|f18|f23)$/i.test(path);

const isPassedOver = (name: string): boolean => name.startsWith('.') || ['CMakeFiles', 'node_modules'].includes(name);

const isBuildFolder = (folder: string): boolean =>
  /^(_?build([-_.].*)?|_deps)$/i.test(basename(folder)) || existsSync(join(folder, 'CMakeCache.txt'));

/** The same for every name of one file. */
export const identityOf = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));

/** A path below the current folder is shown from there. */
export function shortPath(path: string): string {
  const fromHere = relative('.', path) || '.';
  return isAbsolute(path) && fromHere.split(sep)[0] === '..' ? path : fromHere;
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** Outer files come first. A folder is entered once, however many links lead to it, and never one above the root. */
export function filesUnder(root: string): { path: string; isBuilt: boolean }[] {
  const files: { path: string; isBuilt: boolean }[] = [];
  const entered = new Set<string>();
  const top = identityOf(root);
  const folders = [{ path: root, isBuilt: false }];
  for (const { path: folder, isBuilt } of folders) {
    const identity = identityOf(folder);
    if (entered.has(identity) || top.startsWith(join(identity, sep))) continue;
    entered.add(identity);
    for (const name of namesIn(folder).filter((one) => !isPassedOver(one))) {
      const path = join(folder, name);
      const stats = statsOf(path);
      if (stats?.isDirectory()) folders.push({ path, isBuilt: isBuilt || isBuildFolder(path) });
      else if (stats?.isFile()) files.push({ path, isBuilt });
    }
  }
  return files;
}

/** A build folder may hold generated sources and fetched dependencies, so it is searched last and not left out. */
export function readFolder(root: string): Project {
  const files = filesUnder(root);
  return {
    candidates: files
      .filter(({ path }) => isFortran(path))
      .map(({ path, isBuilt }) => ({ path, flags: [], standing: isBuilt ? 'foreign' : 'found' })),
    otherFiles: files.map(({ path }) => path),
  };
}
