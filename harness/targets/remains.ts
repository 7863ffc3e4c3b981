// What a run leaves beyond its process group: MPI launchers put each rank in a group of its own, and a runtime that
// is killed cannot unlink its shared-memory files. Both are found through /proc, so elsewhere nothing is found.
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';

const sharedMemoryFolder = '/dev/shm';
/** File times come from a coarser clock than Date.now(). */
const clockSlackMilliseconds = 20;

/** Processes and files vanish while they are looked at. */
function orElse<T>(fallback: T, read: () => T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

const readProcess = (pid: number, file: string): string =>
  orElse('', () => readFileSync(`/proc/${pid}/${file}`, 'utf8'));

/** The process and its descendants. */
export function familyOf(leader: number): number[] {
  const parents = orElse([], () => readdirSync('/proc'))
    .map(Number)
    .filter(Number.isInteger)
    .map((pid) => ({ pid, parent: Number(/^.*\) \S (\d+)/s.exec(readProcess(pid, 'stat'))?.[1]) }));
  const family = [leader];
  for (const member of family) family.push(...parents.filter(({ parent }) => parent === member).map(({ pid }) => pid));
  return family;
}

export const sharedFilesMappedBy = (pid: number): string[] =>
  readProcess(pid, 'maps').match(/\/dev\/shm\/\S+$/gm) ?? [];

/** caf_shmem names its file after its first process, so it can be found even after a crash. */
export const sharedFileNamedAfter = (pid: number): string => `${sharedMemoryFolder}/gfor-shm-${pid}`;

/** An older file was not made by the run, even if the run mapped it. */
export function removeIfMadeSince(file: string, start: number): void {
  orElse(undefined, () => {
    if (statSync(file).birthtimeMs >= start - clockSlackMilliseconds) rmSync(file);
  });
}
