// Folders to build and run in, which are removed even if the harness exits meanwhile.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { signalStatus } from './errors.js';

const folders = new Set<string>();

function remove(folder: string): void {
  // A process that was just killed may still be writing there.
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  folders.delete(folder);
}

process.on('exit', () => folders.forEach(remove));

/** It lasts until the process exits. */
export function newScratch(): string {
  const folder = mkdtempSync(join(tmpdir(), 'coracle-'));
  folders.add(folder);
  return folder;
}

export async function withScratch<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = newScratch();
  try {
    return await work(folder);
  } finally {
    remove(folder);
  }
}

/** Exiting, unlike dying of the signal, ends the running commands and removes their files. */
export function exitOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => process.exit(signalStatus(signal)));
  }
}
