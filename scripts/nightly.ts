// Runs everything that is too long for `npm test`, adds the results to the history, and writes the report.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { z } from 'zod';
import { slug } from '../harness/bench/machine.js';
import { exitOnSignals } from '../platform/scratch.js';
import { writeWhole } from '../harness/stored.js';
import { collect, positiveInteger } from '../harness/cli/option-values.js';
import { exitStatuses, UsageError } from '../platform/errors.js';
import { newRun, readHistory, saveRun, type NightlyRun } from '../harness/nightly/history.js';
import { describeRange, findRegressions } from '../harness/nightly/regressions.js';
import { htmlReport } from '../harness/nightly/report.js';
import { root } from './checkout.js';
import { coracle, execute, git, logged } from './nightly/commands.js';
import { partNames, stepsOf, type PartName, type Settings } from './nightly/parts.js';

interface Options extends Omit<Settings, 'targets'> {
  readonly only?: readonly PartName[];
  readonly target?: readonly string[];
  readonly reportOnly?: boolean;
}

function partList(text: string): PartName[] {
  const words = text.split(',');
  const parts = partNames.filter((name) => words.includes(name));
  if (parts.length < new Set(words).size) throw new InvalidArgumentError(`The parts are ${partNames.join(', ')}.`);
  return parts;
}

const options = new Command('npm run nightly --')
  .description('Run the suite, the long sweeps and the benchmarks. The status is 1 after a failure or regression.')
  .option('--history <folder>', 'where the runs, logs and report go', (path) => resolve(path), join(root, '.nightly'))
  .option('--only <parts>', `some of ${partNames.join(',')}`, partList)
  .option('--target <name>', 'may be repeated (default: every installed target)', collect)
  .option('--case <filter>', 'conform: only these cases; may be repeated', collect)
  .option('--kills <count>', 'kills: runs of the sweep', positiveInteger, 2000)
  .option('--fault <filter>', 'strength: only these faults; may be repeated', collect)
  .option('--fuzz-seconds <seconds>', 'fuzz: how long', positiveInteger, 1800)
  .option('--benchmark <name>', 'bench, compare: only this one; may be repeated', collect)
  .option('--images <counts>', 'bench: image counts', '1,2,4,8')
  .option('--rounds <count>', 'bench: runs of each program', positiveInteger, 9)
  .option('--shorten <factor>', 'bench: divide every repeat count by this', positiveInteger, 1)
  .option('--patience <seconds>', 'compare: how long to go on with an unclear benchmark', positiveInteger, 120)
  .option('--against <commit>', 'compare: hold the native runtime to this commit')
  .option('--report-only', 'run nothing, and write the report again')
  .addHelpText('after', '\nExample:\n  npm run nightly -- --only bench,compare --target native --benchmark primitives')
  .exitOverride(({ exitCode }) => process.exit(exitCode && exitStatuses.invalid))
  .parse()
  .opts<Options>();

const targetList = z.object({ targets: z.array(z.object({ name: z.string(), installed: z.boolean() })) });

/** The native target comes first, since the benchmarks' ratios are to the first. */
async function chosenTargets(): Promise<string[]> {
  const { status, stdout } = await execute(coracle('targets', '--json'));
  if (status !== 0) throw new UsageError('`coracle targets` fails; has `npm run setup` been run?');
  const { targets } = targetList.parse(JSON.parse(stdout));
  const unknown = options.target?.find((target) => !targets.some(({ name }) => name === target.split('@')[0]));
  if (unknown !== undefined) throw new UsageError(`there is no target "${unknown}"`);
  const names = options.target ?? targets.filter(({ installed }) => installed).map(({ name }) => name);
  return names.toSorted((a, b) => Number(b === 'native') - Number(a === 'native'));
}

async function runParts(): Promise<NightlyRun> {
  const settings = { ...options, targets: await chosenTargets() };
  const run = newRun(git('rev-parse', 'HEAD') || undefined, git('status', '--porcelain', '-uno') !== '');
  saveRun(options.history, run);
  for (const { name, perform } of (options.only ?? partNames).flatMap((part) => stepsOf(part, settings, run))) {
    process.stderr.write(`running ${name}\n`);
    const began = performance.now();
    const log = join(options.history, 'logs', run.id, `${slug(name)}.log`);
    // One part's unreadable output must not cost the night the other parts.
    const { result, summary } = await perform(logged(log)).catch((error: unknown) => ({
      result: 'failed' as const,
      summary: String(error),
    }));
    run.parts.push({ name, result, summary, seconds: (performance.now() - began) / 1000 });
    saveRun(options.history, run);
    const lines = result === 'failed' ? `${summary}\nlog: ${log}` : summary;
    console.log(`${result.padEnd(12)}  ${name}: ${lines.replaceAll('\n', `\n${' '.repeat(16)}`)}`);
  }
  saveRun(options.history, { ...run, finished: true });
  return run;
}

function writeReport(): void {
  const history = readHistory(options.history);
  for (const name of history.unreadable) console.error(`warning: runs/${name} cannot be read, and is left out`);
  for (const regression of findRegressions(history.runs).filter(({ ended }) => !ended)) {
    console.log(`Regression in ${regression.judgement.row} on ${regression.target}: ${describeRange(regression)}`);
  }
  const library = readFileSync(new URL('chart.umd.min.js', import.meta.resolve('chart.js')), 'utf8');
  const html = htmlReport(history, {
    chartLibrary: library.replace(/^\/\/# sourceMappingURL.*/m, ''),
    commitsBetween: (from, to) => git('log', '--format=%h %s', `${from}..${to}`, '--', 'runtime').match(/.+/g) ?? [],
  });
  const file = join(options.history, 'report.html');
  writeWhole(file, html);
  console.log(`Report: ${file}`);
}

try {
  exitOnSignals();
  const results = options.reportOnly ? [] : (await runParts()).parts.map(({ result }) => result);
  writeReport();
  if (results.includes('inconclusive')) process.exitCode = exitStatuses.undecided;
  if (results.includes('failed')) process.exitCode = exitStatuses.finding;
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`nightly: ${error.message}`);
  process.exitCode = exitStatuses.invalid;
}
