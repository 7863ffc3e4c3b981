// Runs the cases on a faulty runtime.
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type * as OnToolchain from '../../harness/conform/on-toolchain.js';
import type { Trial } from '../../harness/conform/results.js';
import type * as Cases from '../../harness/suite/cases.js';
import type * as Targets from '../../harness/targets/index.js';
import { built, root } from '../checkout.js';
import { flagsFor, type Fault } from './faults.js';
import { controlRuns, faultyTarget, relinking, sound, timeout } from './runtimes.js';

const { tryOnToolchain } = await built<typeof OnToolchain>('conform/on-toolchain');
const { loadCases } = await built<typeof Cases>('suite/cases');

const conforming = loadCases(root).filter(({ verdict }) => !verdict);

async function failure(
  item: Cases.Case,
  target: Targets.Toolchain,
  inputs: readonly string[],
  repeat: number,
): Promise<Trial | undefined> {
  return (await tryOnToolchain(item, relinking(target, inputs), { timeout, repeat })).find(
    ({ result }) => result === 'fail',
  );
}

/** What is linked; undefined if the compiler cannot build the case. */
async function inputsOf(item: Cases.Case, flags: readonly string[], scratch: string): Promise<string[] | undefined> {
  const folder = join(scratch, `objects${flags.join('')}`, item.name);
  const object = join(folder, 'case.o');
  if (!existsSync(folder)) {
    mkdirSync(folder, { recursive: true });
    await sound.build([...flags, '-c', item.file], object, folder);
  }
  return existsSync(object) ? [...flags, object] : undefined;
}

/** Describes the first failure that the fault causes, if there is one. */
export async function firstCatch(fault: Fault, scratch: string): Promise<string | undefined> {
  const faulty = faultyTarget(fault, scratch);
  const likely = fault.likely.flatMap((part) => conforming.filter(({ name }) => name.includes(part)));
  for (const item of new Set([...likely, ...conforming])) {
    const inputs = await inputsOf(item, flagsFor(fault), scratch);
    const trial = inputs && (await failure(item, faulty, inputs, 1));
    if (!trial || (await failure(item, sound, inputs, controlRuns))) continue;
    if (trial.fault === 'does-not-compile') throw new Error(`the fault ${fault.name} does not build:\n${trial.detail}`);
    return `${item.name} -n ${trial.images}: ${trial.fault}`;
  }
  return undefined;
}
