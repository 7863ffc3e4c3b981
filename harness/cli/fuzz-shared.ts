// What `fuzz` and `reduce` have in common: the target, its options, and the folder for what they find.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { UsageError } from '../../platform/errors.js';
import { isWritable, statsOf } from '../../platform/files.js';
import type { ProgramFile } from '../fuzz/program-files.js';
import type { TrialOptions } from '../fuzz/trial.js';
import { installedTarget, type Target } from '../targets/index.js';

export interface TrialFlags extends TrialOptions {
  readonly target: string;
  readonly out: string;
}

export function toolchainToTest(name: string): Promise<Target> {
  if (name === 'reference') throw new UsageError('the reference is the judge here; name a toolchain as the target');
  return installedTarget(name);
}

/** The options that another command needs to try a program in the same way. */
export function trialWords({ target, flag = [], repeat }: TrialFlags): string[] {
  return ['--target', target, ...flag.map((one) => `--flag=${one}`), ...(repeat > 1 ? ['--repeat', `${repeat}`] : [])];
}

/** Asked before the work, so that its results are not lost afterwards. The folder is made only when it is needed. */
export function requireWritableFolder(folder: string): void {
  let existing = resolve(folder);
  while (!existsSync(existing)) existing = dirname(existing);
  if (statsOf(existing)?.isDirectory() && isWritable(existing)) return;
  throw new UsageError(`cannot write in ${folder}; choose another folder with --out`);
}

/** Source text holds one character for each byte. */
export function saveFile(folder: string, name: string, text: string, encoding: BufferEncoding = 'latin1'): string {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), text, encoding);
  return join(folder, name);
}

export const saveFiles = (folder: string, files: readonly ProgramFile[]): string[] =>
  files.map(({ name, text }) => saveFile(folder, name, text));
