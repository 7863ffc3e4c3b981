// Measures `coracle bench-compare` itself: how often it accuses an unchanged runtime, and how often it names a
// primitive that has been slowed by 25%.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { markdownTable } from 'markdown-table';
import { extent, median } from 'simple-statistics';
import { comparison, type Comparison } from '../harness/bench/formats.js';
import { formatChange } from '../harness/bench/units.js';
import { exitOnSignals, withScratch } from '../platform/scratch.js';
import { readJson, writeWhole } from '../harness/stored.js';
import { positiveInteger } from '../harness/cli/option-values.js';
import { root } from './checkout.js';
import { coracle, execute } from './nightly/commands.js';

interface Slowdown {
  readonly row: string;
  readonly entryPoint: string;
  /** Arguments that make the extra call change nothing. */
  readonly harmless?: Readonly<Record<string, string>>;
}

const slowdowns: readonly Slowdown[] = [
  { row: 'sync_all', entryPoint: 'coracle_sync_all' },
  { row: 'sync_images', entryPoint: 'coracle_sync_images_scalar' },
  { row: 'atomic_add', entryPoint: 'coracle_atomic_##name', harmless: { value: '0' } },
];

/** A trial with a larger slowdown would prove nothing, and one with a smaller would be unfair. */
const aboutAQuarter = { least: 1.17, most: 1.33 };

const options = new Command('npx tsx scripts/bench-trial.ts')
  .description('Count the false alarms and the catches of bench-compare. The status is 1 if a count falls short.')
  .option('--rounds <count>', 'each compares the unchanged runtime twice, and each slow one once', positiveInteger, 10)
  .option('--patience <seconds>', 'passed to bench-compare', positiveInteger, 30)
  .option('--calibrated', 'judge by recorded times, not by a runtime built beside')
  .option('--keep <folder>', 'keep the results here, and go on from those that are there')
  .addHelpText('after', '\nExample:\n  npx tsx scripts/bench-trial.ts --rounds 2')
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .parse()
  .opts<{ rounds: number; patience: number; calibrated?: boolean; keep?: string }>();

/** Every fourth call is made twice. Unlike a fixed delay, that is a quarter more work in any state of the machine. */
function plant({ entryPoint, harmless = {} }: Slowdown, runtime: string): void {
  const definition = new RegExp(`void ${entryPoint}\\(([^)]*)\\) \\{`);
  const files = readdirSync(runtime, { recursive: true, encoding: 'utf8' })
    .map((name) => join(runtime, name))
    .filter((file) => file.endsWith('.c') && definition.test(readFileSync(file, 'utf8')));
  if (files.length === 0) throw new Error(`the runtime does not define ${entryPoint}`);
  for (const file of files) {
    const slowed = readFileSync(file, 'utf8').replace(definition, (header, parameters: string) => {
      const args = (parameters.match(/\w+(?=,|$)/g) ?? []).map((name) => harmless[name] ?? name);
      return `${header} static unsigned calls; if (++calls % 5 == 0) ${entryPoint}(${args.join()});`;
    });
    writeFileSync(file, slowed);
  }
}

const rowsWith = ({ judgements }: Comparison, wanted: string): string[] =>
  judgements.filter(({ verdict }) => verdict === wanted).map(({ row }) => row);

async function succeed(...args: string[]): Promise<string> {
  const { stdout, stderr, status } = await execute(coracle(...args));
  if (!stdout) throw new Error(`coracle ${args[0]} ended with ${status}: ${stderr}`);
  return stdout;
}

const names = ['unchanged', ...slowdowns.map(({ row }) => row)];

async function prepare(folder: string): Promise<void> {
  for (const name of ['baseline', ...names]) cpSync(join(root, 'runtime'), join(folder, name), { recursive: true });
  for (const slowdown of slowdowns) plant(slowdown, join(folder, slowdown.row));
  if (options.calibrated) await succeed('bench-baseline', 'primitives', '--baselines', join(folder, 'baselines'));
  mkdirSync(join(folder, 'results'));
}

async function compare(name: string, folder: string): Promise<Comparison> {
  const yardstick = options.calibrated
    ? ['--baselines', join(folder, 'baselines'), '--calibrated', '--tolerance', '10']
    : ['--against', join(folder, 'baseline')];
  const flags = ['--json', '--patience', `${options.patience}`, '--runtime', join(folder, name), ...yardstick];
  const began = performance.now();
  const result = comparison.parse(JSON.parse(await succeed('bench-compare', 'primitives', ...flags)));
  if (result.failures.length > 0) throw new Error(`${name}: ${result.failures[0].reason}`);
  const seconds = Math.round((performance.now() - began) / 1000);
  const found = ['slower', 'inconclusive'].map((verdict) => `${verdict}: ${rowsWith(result, verdict).join() || '-'}`);
  console.error(`${name}, load ${result.load.toFixed(1)}, ${seconds} s; ${found.join('; ')}`);
  return result;
}

async function runTrial(folder: string): Promise<Map<string, Comparison[]>> {
  process.env.CORACLE_CACHE = join(folder, 'cache');
  if (!existsSync(join(folder, 'results'))) await prepare(folder);
  const results = new Map(names.map((name) => [name, [] as Comparison[]]));
  const plan = Array.from({ length: options.rounds }, () => [...names, 'unchanged']).flat();
  for (const [index, name] of plan.entries()) {
    const file = join(folder, 'results', `${index}.json`);
    if (!existsSync(file)) writeWhole(file, JSON.stringify(await compare(name, folder)));
    results.get(name)?.push(readJson(comparison, file));
  }
  return results;
}

exitOnSignals();
const results = await (options.keep ? runTrial(resolve(options.keep)) : withScratch(runTrial));
const rows = [...results].map(([name, comparisons]) => {
  const planted = name !== 'unchanged';
  const count = (verdict: string, counts: (row: string) => boolean): number =>
    comparisons.filter((one) => rowsWith(one, verdict).some(counts)).length;
  const caught = count('slower', (row) => row === name);
  const others = count('slower', (row) => row !== name);
  const unclear = count('inconclusive', (row) => !planted || row === name);
  const sizes = comparisons.flatMap(
    ({ judgements }) => judgements.find(({ row }) => row === name)?.ratio?.median ?? [],
  );
  const size = sizes.length > 0 ? median(sizes) : NaN;
  const met = planted
    ? caught >= 0.9 * comparisons.length && size >= aboutAQuarter.least && size <= aboutAQuarter.most
    : others <= comparisons.length / 20;
  if (!met) process.exitCode = 1;
  const measured = sizes.length > 0 ? `${formatChange(size)} (${extent(sizes).map(formatChange).join(' to ')})` : '';
  return [name, measured, comparisons.length, planted ? caught : '', others, unclear, met ? 'yes' : 'NO'].map(String);
});
const headings = [
  'Runtime',
  'Measured slowdown',
  'Comparisons',
  'Named it',
  'Named another row',
  'Inconclusive',
  'Met',
];
const loads = extent([...results.values()].flat().map(({ load }) => load));
console.log(`${markdownTable([headings, ...rows])}\n\nLoad ${loads.map((load) => load.toFixed(1)).join(' to ')}`);
