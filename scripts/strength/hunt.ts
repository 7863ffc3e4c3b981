// Runs the cases on a faulty runtime.
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type * as OnToolchain from '../../harness/conform/on-toolchain.js';
import type { Trial } from '../../harness/conform/results.js';
import type * as Cases from '../../harness/suite/cases.js';
import type * as Targets from '../../harness/targets/index.js';
import { built, root } from '../checkout.js';
import type { Fault } from './faults.js';
import { controlRuns, faultyTarget, relinking, sound, timeout } from './runtimes.js';

const { tryOnToolchain } = await built<typeof OnToolchain>('conform/on-toolchain');
const { loadCases } = await built<typeof Cases>('suite/cases');

const conforming = loadCases(root).filter(({ verdict }) => !verdict);

async function failure(
  item: Cases.Case,
  target: Targets.Toolchain,
  object: string,
  repeat: number,
): Promise<Trial | undefined> {
  return (await tryOnToolchain(item, relinking(target, object), { timeout, repeat })).find(
    ({ result }) => result === 'fail',
  );
}

/** Undefined if the compiler cannot build the case. */
async function objectOf(item: Cases.Case, scratch: string): Promise<string | undefined> {
  const folder = join(scratch, 'objects', item.name);
  const object = join(folder, 'case.o');
  if (!existsSync(folder)) {
    mkdirSync(folder, { recursive: true });
    await sound.build(['-c', item.file], object, folder);
  }
  return existsSync(object) ? object : undefined;
}

/** Describes the first failure that the fault causes, if there is one. */
export async function firstCatch(fault: Fault, scratch: string): Promise<string | undefined> {
  const faulty = faultyTarget(fault, scratch);
  const likely = fault.likely.flatMap((part) => conforming.filter(({ name }) => name.includes(part)));
  for (const item of new Set([...likely, ...conforming])) {
    const object = await objectOf(item, scratch);
    const trial = object && (await failure(item, faulty, object, 1));
    if (!trial || (await failure(item, sound, object, controlRuns))) continue;
    if (trial.fault === 'does-not-compile') throw new Error(`the fault ${fault.name} does not build:\n${trial.detail}`);
    return `${item.name} -n ${trial.images}: ${trial.fault}`;
  }
  return undefined;
}
