// Works out what a target is compared against.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UsageError } from '../../platform/errors.js';
import { readJson } from '../stored.js';
import { installedTarget, listTargets, type Target } from '../targets/index.js';
import { shortCommit } from '../text.js';
import { baselineFile, counterpartsOf, NoBaseline } from './baselines.js';
import { baseline, type Recording } from './formats.js';
import { thisMachine } from './machine.js';
import { coracleAt, resolveRevision } from './revisions.js';

export type Yardstick = { readonly against: string; readonly revision?: string; readonly notes: readonly string[] } & (
  | { readonly method: 'beside'; readonly other: Target; readonly recordings?: readonly Recording[] }
  | { readonly method: 'calibrated'; readonly recordings: readonly Recording[] }
);

export interface YardstickOptions {
  /** A target, a folder with a runtime's sources, or a commit. */
  readonly against?: string;
  readonly baseline?: string;
  readonly baselines?: string;
  readonly calibrated?: boolean;
}

/** `runtime` is a folder of sources to use in place of the bundled runtime. */
export async function toolchainTarget(name: string, runtime?: string): Promise<Target> {
  if (name === 'reference') throw new UsageError('the reference has no baseline; `coracle bench` measures it');
  if (runtime === undefined) return installedTarget(name);
  if (!existsSync(join(runtime, 'core'))) throw new UsageError(`${runtime} does not hold the sources of a runtime`);
  const target = await installedTarget(name, { runtimeDir: resolve(runtime) });
  if (!target.definition.driver) throw new UsageError(`the target ${name} does not use the native runtime`);
  return target;
}

async function atRevision(target: Target, revision: string): Promise<Yardstick> {
  if (!target.definition.driver) throw new UsageError(`the target ${target.name} does not use the native runtime`);
  const other = await installedTarget(target.name, { coracleScript: await coracleAt(revision) });
  return { method: 'beside', other, against: `commit ${shortCommit(revision)}`, revision, notes: [] };
}

async function named(target: Target, against: string): Promise<Yardstick> {
  const beside = (other: Target): Yardstick => ({ method: 'beside', other, against, notes: [] });
  if (listTargets().some(({ name }) => name === against.split('@')[0])) return beside(await installedTarget(against));
  if (existsSync(against)) return beside(await toolchainTarget(target.name, against));
  const revision = resolveRevision(against);
  if (!revision) throw new UsageError(`"${against}" is not a target, a folder or a commit of this package`);
  return atRevision(target, revision);
}

async function ownBaselineFile(target: Target, folder?: string): Promise<string> {
  const file = await baselineFile(target, folder);
  if (existsSync(file)) return file;
  const others = counterpartsOf(file).map((other) => `; --baseline ${other} uses another machine's`);
  throw new NoBaseline(`there is no baseline ${file}; \`coracle bench-baseline\` records it${others[0] ?? ''}`);
}

async function stored(target: Target, options: YardstickOptions): Promise<Yardstick> {
  const file = options.baseline ?? (await ownBaselineFile(target, options.baselines));
  const { machine, toolchain, recorded, revision, recordings } = readJson(baseline, file);
  const notes = [];
  if (machine.key !== thisMachine().key) {
    const foreign = `the baseline is from another machine: ${machine.key}, not ${thisMachine().key}`;
    if (!options.baseline) throw new NoBaseline(`${foreign}; --baseline ${file} uses it all the same`);
    notes.push(foreign);
  }
  if (revision && target.definition.driver && !options.calibrated) {
    if (resolveRevision(revision)) return { ...(await atRevision(target, revision)), recordings, notes };
    notes.push(`commit ${shortCommit(revision)} is not here to be built, so the recorded times are used`);
  }
  const { version } = await target.installation();
  if (version !== toolchain) notes.push(`the toolchain was ${toolchain}, and is now ${version}`);
  return { method: 'calibrated', recordings, against: `the baseline of ${recorded.slice(0, 10)}`, revision, notes };
}

export function findYardstick(target: Target, options: YardstickOptions): Promise<Yardstick> {
  return options.against === undefined ? stored(target, options) : named(target, options.against);
}
