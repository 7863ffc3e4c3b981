// Measures the reference: how the front end's time grows with a program's size, how soon `coracle check` answers beside
// OpenCoarrays, how fast it runs beside valgrind, and its memory for a coarray. Prints Markdown.
// Usage, after a build: npx tsx scripts/reference-speed.ts [growth | start | run | memory]
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { geometricMean } from 'simple-statistics';
import { newScratch } from '../platform/scratch.js';
import { coracleScript, root } from './checkout.js';

const SMALL = 6_250;
const LARGE = 50_000;
const GROWTH_ROUNDS = 3;
const START_ROUNDS = 11;
const RUN_ROUNDS = 3;

const coracle = [process.execPath, coracleScript];
const folder = newScratch();

/** The time that the commands take one after another, or undefined if one fails. */
function secondsFor(commands: readonly string[][]): number | undefined {
  const before = performance.now();
  const succeeded = commands.every(([command, ...args]) => spawnSync(command, args, { cwd: folder }).status === 0);
  return succeeded ? (performance.now() - before) / 1000 : undefined;
}

/** The median time of each job, with the jobs taken in turn. NaN for one that fails. */
function medians(rounds: number, jobs: readonly string[][][]): number[] {
  const runs = Array.from({ length: rounds }, () => jobs.map((job) => secondsFor(job) ?? NaN));
  return jobs.map((_, job) => runs.map((run) => run[job]).sort((a, b) => a - b)[rounds >> 1]);
}

const repeated = (count: number, text: (n: number) => string): string =>
  Array.from({ length: count }, (_, n) => text(n + 1)).join('\n');

/** Nine lines, which need one more to declare `v`. */
const work = (n: number): string => `      do ${n} i = 1, 3
        v${n}(i) = sqrt(real(i)) * ${n} + max(total, 1.0)
${`${n}`.padEnd(6)}continue
      if (v${n}(1) > total) then
        total = total + sum(v${n}(2:))
      else
        write (*, '(a,f8.2)') 'small', v${n}(3)
      end if
      if (total < 0) sync all`;

const declaration = (n: number): string => `      real :: v${n}(3)`;
const procedure = (n: number): string => `subroutine s${n}(total)\n${declaration(n)}\n${work(n)}\nend subroutine`;
const hugeProcedure = (lines: number): string =>
  `${repeated(lines / 10, declaration)}\n      stop\n${repeated(lines / 10, work)}\n      end`;

/** Each program stops at once, so its time is the front end's. */
const shapes: Record<string, [suffix: string, source: (lines: number) => string]> = {
  'One procedure': ['f90', hugeProcedure],
  'One procedure, in fixed form with macros': ['F', (lines) => `#define total sum_so_far\n${hugeProcedure(lines)}`],
  'Many procedures of one module': [
    'f90',
    (lines) =>
      `module m\ncontains\n${repeated(lines / 13, procedure)}\nend module
      use m\nstop\n${repeated(lines / 13, (n) => `call s${n}(total)`)}\nend`,
  ],
  'Many procedures that use one large module': [
    'f90',
    (lines) =>
      `module m\n${repeated(lines / 13, declaration)}\nend module\nend
      ${repeated(lines / 13, (n) => `subroutine s${n}(total)\nuse m\n${work(n)}\nend subroutine`)}`,
  ],
};

function growth(): void {
  console.log(`\n| Shape | ${SMALL} lines, s | ${LARGE} lines, s | Time, for ${LARGE / SMALL} times the lines |`);
  console.log('|---|--:|--:|--:|');
  for (const [name, [suffix, source]] of Object.entries(shapes)) {
    const jobs = [SMALL, LARGE].map((lines) => {
      writeFileSync(join(folder, `${lines}.${suffix}`), source(lines));
      return [[...coracle, 'run', `${lines}.${suffix}`, '-n', '1']];
    });
    const [small, large] = medians(GROWTH_ROUNDS, jobs);
    console.log(`| ${name} | ${small.toFixed(2)} | ${large.toFixed(2)} | ${(large / small).toFixed(1)} |`);
    if (Number.isNaN(small + large)) process.exitCode = 1;
  }
}

function start(): void {
  const source = join(root, 'scripts/programs/ring.f90');
  const onMpi = (mpi: string, ...flags: string[]): string[][] => [
    ['gfortran', '-fcoarray=lib', source, `-lcaf_${mpi}`, '-o', mpi],
    [`mpiexec.${mpi}`, ...flags, '-n', '2', `./${mpi}`],
  ];
  const jobs = {
    '`coracle check`': [[...coracle, 'check', source, '-n', '2']],
    'OpenCoarrays on Open MPI, compiled and run': onMpi('openmpi', '--allow-run-as-root', '--oversubscribe'),
    'OpenCoarrays on MPICH, compiled and run': onMpi('mpich'),
  };
  const times = medians(START_ROUNDS, Object.values(jobs));
  console.log('\n| 30 lines on 2 images | s | Times that of `check` |\n|---|--:|--:|');
  Object.keys(jobs).forEach((name, job) => {
    const figures = Number.isNaN(times[job])
      ? 'fails or is missing | '
      : `${times[job].toFixed(3)} | ${(times[job] / times[0]).toFixed(2)}`;
    console.log(`| ${name} | ${figures} |`);
  });
  if (Number.isNaN(times[0])) process.exitCode = 1;
}

/** Makes Node.js say, as it ends, the most memory that it held. */
const reportsMemory = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;

function megabytesFor(args: readonly string[]): number {
  return Number(`${spawnSync(process.execPath, ['--import', reportsMemory, ...args]).stderr}`) / 1024;
}

/** Each argument makes valgrind take about as long as it does for the first program. */
const programs = [
  { name: 'halo_jacobi.f90', style: 'a stencil on a coarray', images: 2, argument: 2000 },
  { name: 'shallow_water.f90', style: 'array syntax', images: 1, argument: 3000 },
  { name: 'bodies.f90', style: 'small procedures on derived types', images: 1, argument: 1500 },
  { name: 'fourier.f90', style: 'complex arithmetic', images: 1, argument: 1500 },
  { name: 'hashing.f90', style: '64-bit integers', images: 1, argument: 8000 },
  { name: 'elimination.f', style: 'fixed form with COMMON', images: 1, argument: 280 },
];

function run(): void {
  console.log('\n| Program | Style | Argument | valgrind, s | `coracle run`, s | valgrind ÷ `coracle run` |');
  console.log('|---|---|--:|--:|--:|--:|');
  const ratios = programs.map(({ name, style, images, argument }) => {
    const source = join(root, 'scripts/programs', name);
    secondsFor([['gfortran', '-O0', '-g', '-fcheck=all', '-fcoarray=single', source, '-o', 'checked']]);
    const jobs = [
      ['valgrind', './checked', `${argument}`],
      [...coracle, 'run', source, '-n', `${images}`, '--', `${argument}`],
    ];
    const [valgrind, ours] = medians(
      RUN_ROUNDS,
      jobs.map((job) => [job]),
    );
    const figures = [argument, valgrind.toFixed(2), ours.toFixed(2), (valgrind / ours).toFixed(1)];
    console.log(`| \`${name}\` | ${style} | ${figures.join(' | ')} |`);
    if (Number.isNaN(ours)) process.exitCode = 1;
    return valgrind / ours;
  });
  const mean = geometricMean(ratios.slice(1));
  console.log(`\nThe geometric mean of all but the first is ${mean.toFixed(1)}.`);
}

/** The peak grows by this much for each further element that has been defined, and referenced by another image. */
function memory(): void {
  const [few, many] = [4_000_000, 16_000_000];
  const source = join(root, 'scripts/programs/large_coarray.f90');
  const [small, large] = [few, many].map((size) =>
    megabytesFor([coracleScript, 'run', source, '-n', '2', '--', `${size}`]),
  );
  const bytes = ((large - small) * 2 ** 20) / (2 * (many - few));
  console.log(`\nEach element of a coarray takes ${bytes.toFixed(1)} bytes.`);
  if (Number.isNaN(bytes)) process.exitCode = 1;
}

const chosen = Object.entries({ growth, start, run, memory }).filter(([name]) => name === (process.argv[2] ?? name));
if (chosen.length === 0) {
  console.error('usage: reference-speed.ts [growth | start | run | memory]');
  process.exit(2);
}
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, load ${loadavg()[0]}; medians of alternating runs.`);
for (const [, measure] of chosen) measure();
