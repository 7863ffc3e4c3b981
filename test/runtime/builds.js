import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { tsImport } from 'tsx/esm/api';
import { compileNative } from '../../dist/harness/driver/index.js';

export const { runGroup } = await tsImport('../../scripts/process-group.ts', import.meta.url);

const runtime = fileURLToPath(new URL('../../runtime/', import.meta.url));
const sourceOf = (name) => fileURLToPath(new URL(`programs/${name}.f90`, import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'coracle-runtime-'));
process.on('exit', () => rmSync(cwd, { recursive: true, force: true }));
const run = (command, args) => promisify(execFile)(command, args, { cwd });

const sanitizers = ['-fsanitize=address,undefined', '-fno-sanitize-recover=all'];
let sanitizedObjects;

async function compileSanitizedRuntime() {
  const major = parseInt((await run('gfortran', ['-dumpversion'])).stdout);
  const sources = readdirSync(runtime, { recursive: true }).filter((name) => name.endsWith('.c'));
  const flags = ['-std=c11', '-D_GNU_SOURCE', `-DCORACLE_GFORTRAN=${major}`, '-I', runtime, ...sanitizers];
  await run('cc', [...flags, '-r', '-nostdlib', ...sources.map((name) => join(runtime, name)), '-o', 'runtime.o']);
}

/** Each way to build a program of programs/, as a function from its name to an executable. */
export const builds = {
  async optimised(name) {
    const output = join(cwd, name);
    const result = await compileNative({ sources: [sourceOf(name)], output, cwd });
    if (result.status !== 0) throw new Error(result.output);
    return output;
  },

  async sanitized(name) {
    await (sanitizedObjects ??= compileSanitizedRuntime());
    const output = join(cwd, `${name}-sanitized`);
    await run('gfortran', ['-fcoarray=lib', '-c', sourceOf(name), '-o', `${name}.o`]);
    await run('gfortran', [...sanitizers, `${name}.o`, 'runtime.o', '-Wl,--wrap=free,--wrap=realloc', '-o', output]);
    return output;
  },
};

// A Fortran main program never frees its variables.
process.env.ASAN_OPTIONS = 'detect_leaks=0';
