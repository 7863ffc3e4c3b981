// Runs generated programs on a faulty runtime.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type * as Campaign from '../../harness/fuzz/campaign.js';
import type { Failure } from '../../harness/fuzz/failure.js';
import type * as Prediction from '../../harness/fuzz/prediction.js';
import type * as ProgramFiles from '../../harness/fuzz/program-files.js';
import type * as Trial from '../../harness/fuzz/trial.js';
import type * as Targets from '../../harness/targets/index.js';
import { built } from '../checkout.js';
import { flagsFor, type Fault } from './faults.js';
import { controlRuns, faultyTarget, relinking, sound, timeout } from './runtimes.js';

const { generatedBudget, programFor } = await built<typeof Campaign>('fuzz/campaign');
const { sourceName } = await built<typeof ProgramFiles>('fuzz/program-files');
const { predict } = await built<typeof Prediction>('fuzz/prediction');
const { tryProgram } = await built<typeof Trial>('fuzz/trial');

const seed = 1;

type Attempt = (target: Targets.Toolchain, repeat: number) => Promise<Failure | undefined>;

/** Undefined for a program that the reference does not confirm or the compiler cannot build. */
async function prepare(index: number, flags: readonly string[], scratch: string): Promise<Attempt | undefined> {
  const subject = programFor({ seed, without: ['files'] }, index, sound);
  const prediction = predict(subject, generatedBudget);
  const folder = join(scratch, `programs${flags.join('')}`, `${index}`);
  const object = join(folder, 'program.o');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, sourceName), subject.source);
  if ('doubt' in prediction || (await sound.build([...flags, '-O0', '-c', sourceName], object, folder)).status !== 0)
    return;
  return async (target, repeat) => {
    return (await tryProgram(subject, prediction, relinking(target, [...flags, object]), { timeout, repeat })).failure;
  };
}

const corpus = new Map<string, Attempt | undefined>();

/** Describes the first of `count` programs that fails with the fault and passes without it, if there is one. */
export async function firstFuzzCatch(fault: Fault, scratch: string, count: number): Promise<string | undefined> {
  const faulty = faultyTarget(fault, scratch);
  for (let index = 1; index <= count; index++) {
    const key = `${index} ${flagsFor(fault).join()}`;
    if (!corpus.has(key)) corpus.set(key, await prepare(index, flagsFor(fault), scratch));
    const attempt = corpus.get(key);
    const failure = await attempt?.(faulty, 1);
    if (!attempt || !failure) continue;
    if (failure.fault === 'does-not-compile')
      throw new Error(`the fault ${fault.name} does not build:\n${failure.actual}`);
    if (!(await attempt(sound, controlRuns))) return `program ${index} -n ${failure.images}: ${failure.fault}`;
    corpus.set(key, undefined);
  }
  return undefined;
}
