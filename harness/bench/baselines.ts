// Baselines are stored as FOLDER/MACHINE/TOOLCHAIN.json.
import { existsSync, readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isCheckout, packageRoot } from '../../platform/package-root.js';
import type { Target } from '../targets/index.js';
import type { Baseline } from './formats.js';
import { slug, thisMachine } from './machine.js';
import { writeWhole } from '../stored.js';

/** Nothing is wrong with the command, but it has nothing to judge by. */
export class NoBaseline extends Error {}

const defaultFolder = resolve(isCheckout ? packageRoot : '.', 'golden/perf');

/** A new release of a library is what a baseline is there to judge, so only the compiler's major version is in the key. */
export async function baselineFile(target: Target, folder = defaultFolder): Promise<string> {
  const { compilerMajor = '' } = await target.installation();
  const name = slug(`${target.name.replace(/@.*/, '')} fc${compilerMajor}`);
  return resolve(folder, thisMachine().key, `${name}.json`);
}

/** The baselines that other machines have for the same toolchain. */
export function counterpartsOf(file: string): string[] {
  const folder = resolve(file, '../..');
  const machines = existsSync(folder) ? readdirSync(folder) : [];
  return machines.map((machine) => join(folder, machine, basename(file))).filter((other) => existsSync(other));
}

export function writeBaseline(file: string, baseline: Baseline): void {
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(4)) : value;
  const text = JSON.stringify(baseline, rounded, 2).replace(/\[[\d\s.,e+-]+\]/g, (list) => list.replace(/\s/g, ''));
  writeWhole(file, `${text}\n`);
}
