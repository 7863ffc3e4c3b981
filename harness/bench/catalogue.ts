// The benchmarks. Each is a program that checks its own result and prints lines "ROW NANOSECONDS".
import { cCompiler } from '../../compiler/driver/compiler.js';
import { UsageError } from '../../platform/errors.js';
import type { Editions } from './formats.js';
import type { Definition } from '../targets/definition.js';

type RivalDefinition = Partial<Definition> & Pick<Definition, 'compiler'>;

/** A program that does a benchmark's work without coarrays. */
export interface Rival {
  readonly name: string;
  /** Relative to the package. */
  readonly sources: readonly string[];
  /** The first that can build it is used. */
  readonly definitions: readonly RivalDefinition[];
  /** The one image count that it stands beside, if it does not scale. */
  readonly onlyImages?: number;
}

export interface Benchmark {
  readonly name: string;
  readonly title: string;
  readonly sources: readonly string[];
  readonly rivals: readonly Rival[];
  /** Its images work in pairs. */
  readonly paired?: true;
  /** Its images share a fixed amount of work, so it has a speed-up. */
  readonly scales?: true;
  readonly timedFromOutside?: true;
  /** A row whose kernel changes gets its next edition, and its times are never set against those of another. */
  readonly editions?: Editions;
}

export const floorName = 'floor';

const floor = (program: string, ...flags: string[]): Rival => ({
  name: floorName,
  sources: [`cases/perf/${program}.c`],
  definitions: [{ compiler: cCompiler(), flags: ['-O2', ...flags] }],
  onlyImages: 2,
});

/** Its two rows, a barrier and a copy, tell what state the machine is in. */
export const calibration = floor('floor');

/** Debian installs several MPIs, whose commands differ in a suffix. */
const mpi = (suffix: string): RivalDefinition => ({
  compiler: `mpif90${suffix}`,
  flags: ['-O2'],
  launch: [`mpiexec${suffix}`, '-n', '{images}', '{executable}'],
  environment: {
    CORACLE_RANKS: '{images}',
    OMPI_MCA_rmaps_base_oversubscribe: '1',
    PRTE_MCA_rmaps_default_mapping_policy: ':oversubscribe',
  },
});

const timing = 'cases/perf/timing.f90';
const pi = (version: string): string[] => [timing, 'examples/pi/leibniz.f90', `cases/perf/pi_${version}.f90`];

export const benchmarks: readonly Benchmark[] = [
  {
    name: 'primitives',
    title: 'Primitives: time per operation',
    sources: ['cases/perf/micro.f90'],
    rivals: [floor('micro_floor')],
    paired: true,
    editions: { put_scalar: 2, get_scalar: 2 },
  },
  {
    name: 'start',
    title: 'Starting and ending a program',
    sources: ['cases/perf/start.f90'],
    rivals: [],
    timedFromOutside: true,
  },
  {
    name: 'bandwidth',
    title: 'Bandwidth: time per message',
    sources: [timing, 'cases/perf/bandwidth.f90'],
    rivals: [floor('floor', '-DBANDWIDTH')],
    paired: true,
  },
  {
    name: 'pi',
    title: 'Pi by the Leibniz series: time per term',
    sources: pi('coarray'),
    rivals: [
      {
        name: 'do-concurrent',
        sources: pi('do_concurrent'),
        definitions: [{ compiler: 'gfortran', flags: ['-O2'] }],
        onlyImages: 1,
      },
      {
        name: 'openmp',
        sources: pi('openmp'),
        definitions: [
          { compiler: 'gfortran', flags: ['-O2', '-fopenmp'], environment: { OMP_NUM_THREADS: '{images}' } },
        ],
      },
      { name: 'mpi', sources: pi('mpi'), definitions: ['', '.openmpi', '.mpich'].map(mpi) },
    ],
    scales: true,
  },
  {
    name: 'picture',
    title: 'Edge detection and Jacobi reconstruction: time per sweep',
    sources: [timing, 'examples/picture/pictures.f90', 'examples/picture/jacobi.f90', 'cases/perf/picture.f90'],
    rivals: [],
    scales: true,
  },
];

/** All of them, if there are no names. */
export function selectBenchmarks(names: readonly string[]): Benchmark[] {
  const known = benchmarks.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new UsageError(`there is no benchmark "${unknown}"; the benchmarks are ${known.join(', ')}`);
  }
  return benchmarks.filter(({ name }) => names.length === 0 || names.includes(name));
}

export function canRun(benchmark: Benchmark, images: number, mostImages = Infinity): boolean {
  return images <= mostImages && !(benchmark.paired && images % 2 === 1);
}

/** Every benchmark at every count that it can run on. There must be one. */
export function selectRuns(
  names: readonly string[],
  counts?: readonly number[],
  mostImages = Infinity,
): { benchmark: Benchmark; images: number }[] {
  const wanted = [...new Set(counts ?? [Math.min(2, mostImages)])];
  const runs = selectBenchmarks(names).flatMap((benchmark) =>
    wanted.filter((images) => canRun(benchmark, images, mostImages)).map((images) => ({ benchmark, images })),
  );
  if (runs.length === 0) throw new UsageError(`no chosen benchmark runs on this target with -n ${wanted.join()}`);
  return runs;
}
