import { basename, join } from 'node:path';
import { $ } from 'zx';
import { coracleScript } from './checkout.js';

/** Builds a program into `folder` as a user would, with `coracle fc`, and returns the executable's path. */
export async function buildNative(source: string, folder: string): Promise<string> {
  const executable = join(folder, basename(source, '.f90'));
  await $({ cwd: folder })`${process.execPath} ${coracleScript} fc -coarray=shared -O2 ${source} -o ${executable}`;
  return executable;
}
