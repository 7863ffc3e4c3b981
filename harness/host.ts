import { readSync } from 'node:fs';
import type { Host } from '../reference/host.js';
import { fileStatus, readFile } from '../platform/files.js';
import { interruptible } from './interruption.js';

const inputChunkBytes = 1 << 16;
const inputRetryMilliseconds = 10;

function readInput(): Uint8Array | undefined {
  const chunk = new Uint8Array(inputChunkBytes);
  for (;;) {
    try {
      const length = readSync(0, chunk);
      return length > 0 ? chunk.subarray(0, length) : undefined;
    } catch (error) {
      // A terminal or pipe may have been left non-blocking by another process.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return undefined;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, inputRetryMilliseconds);
    }
  }
}

export const nodeHost: Host = {
  readFile,
  fileStatus,
  readInput,
  environmentVariable: (name) => process.env[name],
  now: () => performance.now(),
  memoryUsed: () => process.memoryUsage.rss(),
  interruptibly: interruptible(false),
};
