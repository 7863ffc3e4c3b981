import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { tsImport } from 'tsx/esm/api';
import { compileNative } from '../../dist/compiler/driver/index.js';
import { coracle } from '../driver/project.js';

export const { runGroup } = await tsImport('../../scripts/process-group.ts', import.meta.url);

const sourceOf = (name) => fileURLToPath(new URL(`programs/${name}.f90`, import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'coracle-runtime-'));
process.on('exit', () => rmSync(cwd, { recursive: true, force: true }));

const sanitizers = ['-fsanitize=address,undefined', '-fno-sanitize-recover=all'];

/** The driver builds the runtime with this C compiler, into a cache of its own. */
const env = { ...process.env, CORACLE_CC: join(cwd, 'sanitizing-cc'), CORACLE_CACHE: join(cwd, 'cache') };
// AddressSanitizer calls `malloc` before it can check any access.
const script = `#!/bin/sh
case "$*" in *allocator.c*) unchecked=-fno-sanitize=address;; esac
exec cc "$@" -O0 ${sanitizers.join(' ')} $unchecked
`;
writeFileSync(env.CORACLE_CC, script, { mode: 0o755 });
const fc = (...args) => promisify(execFile)(process.execPath, [coracle, 'fc', '-coarray', ...args], { cwd, env });

/** Each way to build a program of programs/, as a function from its name to an executable. */
export const builds = {
  async optimised(name) {
    const output = join(cwd, name);
    const result = await compileNative({ sources: [sourceOf(name)], output, cwd });
    if (result.status !== 0) throw new Error(result.output);
    return output;
  },

  async sanitized(name) {
    const output = join(cwd, `${name}-sanitized`);
    await fc('-c', sourceOf(name), '-o', `${name}.o`);
    await fc(...sanitizers, `${name}.o`, '-o', output);
    return output;
  },
};

// A Fortran main program never frees its variables.
process.env.ASAN_OPTIONS = 'detect_leaks=0';
