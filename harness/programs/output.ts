import { writeSync } from 'node:fs';

const descriptors = { stdout: 1, stderr: 2 };
const brokenPipeStatus = 141;

/** Writes a program's characters as bytes, at once: the reference never yields to the event loop. */
export function writeNow(stream: 'stdout' | 'stderr', text: string): void {
  const bytes = Buffer.from(text, 'latin1');
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptors[stream], bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') process.exit(brokenPipeStatus);
      if (code !== 'EAGAIN') throw error;
    }
  }
}
