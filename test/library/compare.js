// Runs a program as gfortran builds it and on the reference, each in a folder of its own.
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const coracle = fileURLToPath(new URL('../../dist/harness/cli/main.js', import.meta.url));

function outcome(command, args, cwd, input) {
  const env = { ...process.env, LIBRARY_TEST: 'some value' };
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    input,
    env,
    encoding: 'latin1',
    maxBuffer: 2 ** 28,
  });
  const files = Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), 'latin1')]));
  return { status, stderr, lines: stdout.split('\n'), files };
}

/** `folder` holds the empty folders `compiled` and `reference`. */
export function bothOutcomes(source, folder, input = '') {
  execFileSync('gfortran', ['-w', source, '-o', 'program'], { cwd: folder });
  return {
    expected: outcome('../program', [], join(folder, 'compiled'), input),
    found: outcome(process.execPath, [coracle, 'run', source, '-n', '1'], join(folder, 'reference'), input),
  };
}

/** How many times more cases the generated tests try. */
export const sweep = Number(process.env.CORACLE_SWEEP ?? 1);
