// Measures the cost of -coarray-check beside the unchecked program, and ThreadSanitizer's on the build for one image.
// Usage, after a build: npx tsx scripts/check-cost.ts
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { markdownTable } from 'markdown-table';
import { geometricMean, median } from 'simple-statistics';
import { exitOnSignals, newScratch } from '../platform/scratch.js';
import { coracleScript, root } from './checkout.js';

const ROUNDS = 3;

const programs: Record<string, { sources: string[]; args: string[] }> = {
  pi: { sources: ['examples/pi/leibniz.f90', 'examples/pi/main.f90'], args: ['400000000'] },
  picture: { sources: ['pictures', 'jacobi', 'main'].map((name) => `examples/picture/${name}.f90`), args: ['2d'] },
  halo_jacobi: { sources: ['scripts/programs/halo_jacobi.f90'], args: ['20000'] },
};

const cwd = newScratch();
// ThreadSanitizer objects to the order in which the Fortran library takes its locks.
const env = { ...process.env, FOR_COARRAY_NUM_IMAGES: '2', TSAN_OPTIONS: 'detect_deadlocks=0' };
const fc = [process.execPath, coracleScript, 'fc', '-coarray'];
const builds = [
  fc,
  [...fc, '-coarray-check'],
  ['gfortran', '-fcoarray=single'],
  ['gfortran', '-fcoarray=single', '-fsanitize=thread'],
];

function build([command, ...options]: readonly string[], sources: readonly string[], name: string): string {
  execFileSync(command, [...options, '-O2', '-w', ...sources.map((file) => join(root, file)), '-o', name], { cwd });
  return join(cwd, name);
}

/** ThreadSanitizer cannot start where addresses are randomised over too many bits. */
function seconds(executable: string, args: readonly string[]): number {
  const before = performance.now();
  execFileSync('setarch', ['-R', executable, ...args], { cwd, env, stdio: 'ignore' });
  return (performance.now() - before) / 1000;
}

const times = (ratio: number): string => ratio.toFixed(1);

function timeTable(): string {
  const ratios = Object.entries(programs).map(([name, { sources, args }]) => {
    const executables = builds.map((command, at) => build(command, sources, `${name}${at}`));
    const rounds = Array.from({ length: ROUNDS }, () => executables.map((executable) => seconds(executable, args)));
    const slowdown = (at: number): number => median(rounds.map((round) => round[at + 1] / round[at]));
    return { name, unchecked: median(rounds.map(([first]) => first)), own: slowdown(0), rival: slowdown(2) };
  });
  const mean = (column: 'own' | 'rival'): string => times(geometricMean(ratios.map((row) => row[column])));
  return markdownTable(
    [
      ['Program', 'Unchecked, s', 'Checked ÷ unchecked', 'ThreadSanitizer ÷ plain, on one image'],
      ...ratios.map(({ name, unchecked, own, rival }) => [name, unchecked.toFixed(2), times(own), times(rival)]),
      ['Geometric mean', '', mean('own'), mean('rival')],
    ],
    { align: ['l', 'r', 'r', 'r'] },
  );
}

/** Each page is shared out among the processes that map it. The program waits for its input to end. */
async function megabytes(executable: string, sweeps: number): Promise<number> {
  const child = spawn(executable, [`${sweeps}`], { cwd, env, stdio: ['pipe', 'pipe', 'inherit'] });
  await once(child.stdout, 'data');
  const images = readdirSync(`/proc/${child.pid}/task`).flatMap(
    (task) => readFileSync(`/proc/${child.pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
  );
  const kilobytes = images.map((pid) =>
    Number(/^Pss: *(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))?.[1]),
  );
  child.stdin.end();
  await once(child, 'exit');
  return kilobytes.reduce((sum, each) => sum + each) / 1024;
}

async function memoryTable(): Promise<string> {
  const [plain, checked] = builds
    .slice(0, 2)
    .map((command, at) => build(command, ['scripts/programs/large_halo.f90'], `large${at}`));
  const rows = [['Sweeps', 'Unchecked, MB', 'Checked, MB', 'Ratio']];
  for (const sweeps of [2, 20]) {
    const [without, within] = [await megabytes(plain, sweeps), await megabytes(checked, sweeps)];
    rows.push([`${sweeps}`, without.toFixed(0), within.toFixed(0), times(within / without)]);
  }
  return markdownTable(rows, { align: 'r' });
}

exitOnSignals();
console.log(`${timeTable()}\n\n${await memoryTable()}`);
