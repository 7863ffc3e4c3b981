// The per-user cache of built files. An entry is named by a hash of all that went into it, built in a private
// folder and renamed into place, so concurrent first builds need no lock and none sees a partial entry.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { digestOf } from '../../platform/digest.js';
import { UsageError } from '../../platform/errors.js';

const building = new Map<string, Promise<string>>();

function cacheRoot(): string {
  const { CORACLE_CACHE, XDG_CACHE_HOME } = process.env;
  return resolve(CORACLE_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'coracle'));
}

function makeStagingFolder(root: string): string {
  try {
    mkdirSync(root, { recursive: true });
    return mkdtempSync(join(root, 'building-'));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new UsageError(`cannot write the cache ${root} (${code}); name another folder in CORACLE_CACHE`);
  }
}

async function publish(entry: string, build: (folder: string) => Promise<unknown>): Promise<string> {
  const staging = makeStagingFolder(cacheRoot());
  try {
    await build(staging);
    renameSync(staging, entry);
  } catch (error) {
    // Losing the race is fine: the winner built the same files.
    if (!existsSync(entry)) throw error;
  } finally {
    rmSync(staging, { recursive: true, force: true });
    building.delete(entry);
  }
  return entry;
}

export function entryFor(name: string, inputs: readonly string[]): string {
  return join(cacheRoot(), `${name}-${digestOf(JSON.stringify([process.arch, inputs]), 20)}`);
}

/** Returns the folder that `build` filled from these inputs, now or earlier. */
export async function cached(
  name: string,
  inputs: readonly string[],
  build: (folder: string) => Promise<unknown>,
): Promise<string> {
  const entry = entryFor(name, inputs);
  if (existsSync(entry)) return entry;
  const pending = building.get(entry) ?? publish(entry, build);
  building.set(entry, pending);
  return pending;
}
