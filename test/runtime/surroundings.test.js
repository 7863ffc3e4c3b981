// The runtime among threads, limits, launchers and shared libraries.
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import t from 'tap';
import { packageRoot } from '../../dist/platform/package-root.js';
import { isFlang, project } from '../driver/project.js';

const sourceOf = (name) => join(packageRoot, 'test/runtime/programs', name);
const { run, build } = project(t, {});
const images = (count, more) => ({ FOR_COARRAY_NUM_IMAGES: String(count), ...more });
const linesOf = ({ stdout }) => stdout.split('\n').filter(Boolean).sort();
const under = (limit, scenario, count) =>
  run('sh', ['-c', `ulimit ${limit}; exec ./surroundings ${scenario}`], images(count));

t.setTimeout(300_000);
// Flang's OpenMP library is a package of its own.
build(`-coarray -O1 ${isFlang ? '' : '-fopenmp '}${sourceOf('surroundings.f90')} -o surroundings`);

t.test('threads allocate components that other images then read', async (t) => {
  t.same(linesOf(run('./surroundings', ['threads'], images(2, { OMP_NUM_THREADS: '3' }))), ['0', '0']);
});

t.test('malloc and its kin are sound, in private and in shared memory', async (t) => {
  t.equal(run('cc', ['-O1', '-fno-builtin', '-c', sourceOf('allocator.c')]).status, 0);
  build('-coarray allocator.o -o allocator');
  t.equal(run('./allocator', [], images(1)).stdout, 'sound\n');
  t.equal(run('./allocator', [], images(2)).stdout, 'sound\nsound\n');
});

t.test(
  'bound threads leave each image cores of its own',
  { skip: isFlang || availableParallelism() < 2 },
  async (t) => {
    const lines = linesOf(run('./surroundings', ['bound'], { OMP_PROC_BIND: 'true', OMP_NUM_THREADS: '2' }));
    const cores = new Set(lines.map((line) => line.split(' ').at(-1)));
    const count = Number(run('./surroundings', ['count']).stdout);
    t.equal(lines.length, 2 * count);
    t.equal(new Set(lines).size, cores.size, 'no two images share a core');
    t.ok(cores.size >= count);
  },
);

t.test('under a limit on address space or file size, each image can allocate what it could alone', async (t) => {
  t.same(linesOf(under('-v 1700000', 'large', 1)), ['0 T', 'T']);
  t.same(linesOf(under('-v 1700000', 'large', 4)), ['0 T', '0 T', '0 T', '0 T', 'T']);
  t.same(linesOf(under('-f 1000', 'large', 2)), ['0 T', '0 T', 'T']);
});

t.test('untouched static data takes no memory, and freed memory goes back', async (t) => {
  for (const count of [1, 2])
    t.same(linesOf(run('./surroundings', ['resident'], images(count))), Array(count).fill('TT'));
});

t.test('a child of fork has a copy of the data', async (t) => {
  t.same(linesOf(run('./surroundings', ['fork'], images(2))), ['0TTT', '0TTT']);
  t.same(linesOf(under('-v 1700000', 'fork', 2)), ['0TTT', '0TTT']);
});

t.test('STOP warns of a signalling exception', async (t) => {
  t.match(run('./surroundings', ['signalling'], images(2)), { status: 0, stderr: /DIVIDE_BY_ZERO|DIVBYZERO/ });
});

t.test('several copies under an MPI launcher refuse to start', async (t) => {
  for (const name of ['PMI_SIZE', 'OMPI_COMM_WORLD_SIZE', 'SLURM_STEP_NUM_TASKS']) {
    t.match(run('./surroundings', ['count'], { [name]: '4' }), {
      status: 2,
      stdout: /^$/,
      stderr: /FOR_COARRAY_NUM_IMAGES=4/,
    });
  }
  t.equal(run('./surroundings', ['count'], images(3, { PMI_SIZE: '1' })).stdout, '3\n');
  t.equal(run('./surroundings', ['count'], images(3, { PMI_SIZE: '4', CORACLE_SEPARATE_PROGRAMS: '1' })).stdout, '3\n');
});

t.test('the tightest CPU quota counts, in either version of control groups', async (t) => {
  const { run } = project(t, {
    unified: '0::/outer/inner\n',
    legacy: '5:memory:/a\n3:cpu,cpuacct:/docker/absent\n',
    free: '0::/other\n',
    'groups/outer/cpu.max': '250000 100000\n',
    'groups/outer/inner/cpu.max': '800000 100000\n',
    'groups/other/cpu.max': 'max 100000\n',
    'groups/cpu/cpu.cfs_quota_us': '50000\n',
    'groups/cpu/cpu.cfs_period_us': '100000\n',
  });
  const runtime = join(packageRoot, 'runtime');
  t.equal(run('cc', ['-I', runtime, sourceOf('quota.c'), join(runtime, 'core/quota.c'), '-o', 'quota']).status, 0);
  const quotas = ['unified', 'legacy', 'free', 'absent'].map((file) => Number(run('./quota', [file, 'groups']).stdout));
  t.same(quotas, [3, 1, 2 ** 31 - 1, 2 ** 31 - 1]);
});

t.test('a shared library holds coarrays, stops, and has its deadlock reported', async (t) => {
  const { cwd, run, build } = project(t, {
    'data.f90': 'module data\ninteger :: cell[*] = 7\nend module\n',
    'work.f90': `module work
use iso_fortran_env
type(event_type) :: never[*]
contains
subroutine finish(stops)
logical :: stops
if (stops) stop 3
event wait (never)
end subroutine
end module
`,
    'main.f90': `use data
use work
if (this_image() == 2) cell = cell + 1
sync all
if (this_image() == 1) print '(i0)', cell[2]
call finish(command_argument_count() > 0)
end
`,
  });
  for (const name of ['data', 'work']) build(`-coarray -shared -fPIC ${name}.f90 -o lib${name}.so`);
  build(`-coarray main.f90 -L. -ldata -lwork -Wl,-rpath,${cwd}`);
  t.match(run('./a.out', ['stop'], images(2)), { status: 3, stdout: '8\n' });
  t.match(run('sh', ['-c', './a.out 2> errors'], images(2)), { status: 1, stdout: '8\n' });
  t.match(readFileSync(join(cwd, 'errors'), 'utf8'), /deadlock[^]*image 2 waits in EVENT WAIT/);
});
