// Compiles C sources into a static library, caching each object, so that a change to one file rebuilds only that.
import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import pLimit from 'p-limit';
import { cached } from './cache.js';
import { cCompiler } from './compiler.js';
import { requireTool } from './tools.js';

export interface Unit {
  /** Relative to the folder of sources, which is also searched for headers. */
  readonly source: string;
  readonly flags: readonly string[];
}

const commonFlags = ['-std=c11', '-O2', '-fPIC', '-D_GNU_SOURCE', '-Wall', '-Wextra', '-Werror'];
const limit = pLimit(availableParallelism());

/** The file's text, and that of every header of ours that it may include. */
function textsOf(path: string, folder: string, texts = new Map<string, string>()): string[] {
  const text = readFileSync(path, 'latin1');
  texts.set(path, text);
  for (const [, name] of text.matchAll(/^\s*#\s*include\s*"(.+?)"/gm)) {
    const header = [join(dirname(path), name), join(folder, name)].find((candidate) => existsSync(candidate));
    if (header && !texts.has(header)) textsOf(header, folder, texts);
  }
  return [...texts.values()];
}

async function buildObject(folder: string, { source, flags }: Unit, inputs: readonly string[]): Promise<string> {
  const object = `${source.replaceAll('/', '-')}.o`;
  const args = [...commonFlags, ...flags, '-I', folder, '-c', join(folder, source), '-o', object];
  return join(await cached('object', inputs, (staging) => limit(requireTool, cCompiler(), args, staging)), object);
}

export async function buildArchive(name: string, folder: string, units: readonly Unit[]): Promise<string> {
  const inputs = units.map(({ source, flags }) => [
    cCompiler(),
    ...commonFlags,
    ...flags,
    source,
    ...[source, ...flags.filter((_, at) => flags[at - 1] === '-include')].flatMap((file) =>
      textsOf(join(folder, file), folder),
    ),
  ]);
  const archive = `libcoracle-${name}.a`;
  const entry = await cached(name, inputs.flat(), async (staging) => {
    const builds = units.map((unit, i) => buildObject(folder, unit, inputs[i]));
    // No compiler may still be running when a failure is reported.
    await Promise.allSettled(builds);
    await requireTool('ar', ['rcs', archive, ...(await Promise.all(builds))], staging);
  });
  return join(entry, archive);
}
