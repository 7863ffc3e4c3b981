import { join } from 'node:path';
import { drive } from '../../dist/compiler/driver/drive.js';
import { runLimited } from '../../dist/harness/targets/process.js';

/** Runs `coracle fc -coarray` in a folder, and gives its messages if it fails. */
export async function fc(cwd, ...args) {
  const { status, stderr } = await drive(['-coarray', ...args], { cwd });
  if (status !== 0) throw new Error(stderr);
}

export const launch = (cwd, { images = 2, env } = {}) =>
  runLimited([join(cwd, 'program')], { cwd, seconds: 100, env: { FOR_COARRAY_NUM_IMAGES: `${images}`, ...env } });

/** Builds the files with -coarray-check, and runs them. */
export async function checked(t, files, { flags = [], ...options } = {}) {
  const cwd = t.testdir(files);
  await fc(cwd, '-coarray-check', ...flags, ...Object.keys(files), '-o', 'program');
  return { cwd, ...(await launch(cwd, options)) };
}

/** The two lines of each race, in order, as in "4,7". */
export const pairsIn = (stderr) =>
  [...stderr.matchAll(/^race: .*?^hint/gms)].map(([report]) =>
    [...report.matchAll(/^\S+:(\d+)$/gm)]
      .map(([, line]) => Number(line))
      .sort((a, b) => a - b)
      .join(),
  );
