// Compares the native runtime with OpenCoarrays on Open MPI and with the hardware's floor, as medians of
// alternating runs. Prints Markdown. Usage: npx tsx scripts/compare-speed.ts [ROUNDS]
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { $, which } from 'zx';
import { buildNative } from './build-native.js';

type Timings = Map<string, number>;
type Measure = () => Timings;

const rounds = Number(process.argv[2] ?? 5);
if (!Number.isInteger(rounds) || rounds < 1) {
  console.error('usage: compare-speed.ts [ROUNDS]');
  process.exit(2);
}
if (!(await which('mpiexec.openmpi', { nothrow: true }))) {
  console.error('OpenCoarrays is missing: apt-get install libcoarrays-openmpi-dev');
  process.exit(3);
}

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'coracle-speed-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

function execute(images: number, [command, ...args]: string[]): string {
  const env = { ...process.env, FOR_COARRAY_NUM_IMAGES: String(images) };
  const run = spawnSync(command, args, { env, encoding: 'utf8', timeout: 300_000 });
  if (run.status !== 0) throw new Error(`${command} failed: ${run.error?.message ?? run.stderr}`);
  return run.stdout;
}

function printedTimings(images: number, command: string[]): Timings {
  const rows = execute(images, command).matchAll(/^(\w+) ([\d.]+)$/gm);
  return new Map([...rows].map(([, name, nanoseconds]) => [name, Number(nanoseconds)]));
}

/** Timed by a shell, since Node.js takes longer to start a process than the native program takes to run. */
function wholeRun(images: number, command: string[]): Timings {
  const timed = 'before=${EPOCHREALTIME//[.,]}; "$@" && echo start_and_end $((${EPOCHREALTIME//[.,]} - before))000';
  return printedTimings(images, ['bash', '-c', timed, 'bash', ...command]);
}

function mpiexec(images: number, ...command: string[]): string[] {
  const crowded = images > availableParallelism() ? ['--oversubscribe'] : [];
  return ['mpiexec.openmpi', '--allow-run-as-root', ...crowded, '-n', String(images), ...command];
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function compare(title: string, rival: string, ours: Measure, theirs: Measure): void {
  const runs = Array.from({ length: rounds }, () => [ours(), theirs()]);
  const medianOf = (side: number, name: string): number => median(runs.map((run) => run[side].get(name) ?? NaN));
  const rows = [...runs[0][1].keys()].map((name) => ({ name, native: medianOf(0, name), other: medianOf(1, name) }));
  console.log(`\n### ${title}\n\n| Operation | Native, ns | ${rival}, ns | Times faster |\n|---|--:|--:|--:|`);
  for (const { name, native, other } of rows)
    console.log(`| ${name} | ${native.toFixed(1)} | ${other.toFixed(1)} | ${(other / native).toFixed(2)} |`);
  const meanLog = rows.reduce((sum, row) => sum + Math.log(row.other / row.native), 0) / rows.length;
  if (rows.length > 2) console.log(`| geometric mean | | | ${Math.exp(meanLog).toFixed(2)} |`);
}

async function buildBoth(source: string, name: string): Promise<[string, string]> {
  const onMpi = join(folder, `${name}-mpi`);
  await $({ cwd: folder })`gfortran -fcoarray=lib -O2 ${source} -lcaf_openmpi -o ${onMpi}`;
  return [await buildNative(source, folder), onMpi];
}

const [micro, microMpi] = await buildBoth(path('../cases/perf/micro.f90'), 'micro');
const [start, startMpi] = await buildBoth(path('programs/start.f90'), 'start');
const floor = join(folder, 'floor');
await $`cc -O2 ${path('../cases/perf/floor.c')} -o ${floor}`;

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, load ${loadavg()[0]}; medians of ${rounds} runs.`);
const nativePair: Measure = () => printedTimings(2, [micro]);
compare('2 images', 'OpenCoarrays', nativePair, () => printedTimings(2, mpiexec(2, microMpi)));
compare('2 images, against the hardware', 'Floor', nativePair, () => printedTimings(2, [floor]));
compare(
  '8 images',
  'OpenCoarrays',
  () => printedTimings(8, [micro, '10']),
  () => printedTimings(8, mpiexec(8, microMpi, '10')),
);
compare(
  'Starting and ending 2 images',
  'OpenCoarrays',
  () => wholeRun(2, [start]),
  () => wholeRun(2, mpiexec(2, startMpi)),
);
