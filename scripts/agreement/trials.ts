// Runs one program under both race detectors.
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type * as Api from '../../harness/api.js';
import type * as Targets from '../../harness/targets/index.js';
import type * as Process from '../../harness/targets/process.js';
import { withScratch } from '../../platform/scratch.js';
import { built } from '../checkout.js';

const { check, parse } = await built<typeof Api>('api');
const { runLimited } = await built<typeof Process>('targets/process');
const { findTarget } = await built<typeof Targets>('targets/index');

export interface Program {
  readonly name: string;
  /** By file name, in an order in which they can be compiled. */
  readonly sources: Readonly<Record<string, string>>;
  readonly images: number;
}

/** Each race as its two places, in one string. */
export type Pairs = ReadonlySet<string>;

const pairOf = (places: readonly string[]): string =>
  places
    .map((place) => basename(place))
    .sort()
    .join(' and ');

/** Undefined if the program has some other fault but no race, or if the search does not finish. */
export function racesOnReference({ sources, images }: Program): Pairs | undefined {
  const { program } = parse(Object.keys(sources), { sources });
  if (!program) return undefined;
  const { verdict, findings } = check(program, { images, budget: { steps: 2_000_000 } });
  const races = findings.filter(({ kind }) => kind === 'race');
  if (verdict !== 'clean' && races.length === 0) return undefined;
  return new Set(races.map(({ locations }) => pairOf(locations.map(({ file, line }) => `${file}:${line}`))));
}

/** The second and third runs are perturbed. A mismatch counts as a race with no places. */
export function racesNatively({ name, sources, images }: Program, optimisation: string): Promise<Pairs> {
  return withScratch(async (cwd) => {
    for (const [file, text] of Object.entries(sources)) writeFileSync(join(cwd, file), text, 'latin1');
    const [toolchain, executable] = [findTarget('native'), join(cwd, 'program')];
    const build = await toolchain.build(['-coarray-check', optimisation, ...Object.keys(sources)], executable, cwd);
    if (build.status !== 0) throw new Error(`${name} does not build:\n${build.output}`);
    const { command, env } = toolchain.launch(executable, images);
    const pairs = new Set<string>();
    for (const seed of ['', '1', '2']) {
      const { stderr } = await runLimited(command, { cwd, env: { ...env, CORACLE_CHECK_SEED: seed }, seconds: 20 });
      for (const [report] of stderr.matchAll(/^race: .*?^hint/gms))
        pairs.add(pairOf(report.match(/^\S+:\d+$/gm) ?? []));
      if (stderr.includes('[mismatch]')) pairs.add('a mismatch');
    }
    return pairs;
  });
}
