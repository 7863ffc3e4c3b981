// `coracle run` and `coracle check`, as a user types them.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import t from 'tap';

const root = fileURLToPath(new URL('../..', import.meta.url));
const coracle = (cwd, ...args) =>
  spawnSync(process.execPath, [join(root, 'dist/harness/cli/main.js'), ...args], { cwd, encoding: 'utf8' });

const folder = t.testdir({
  'echo.F90': `character(8) :: word
    call get_command_argument(1, word)
    if (this_image() == num_images()) print '(a,1x,i0)', trim(word), OFFSET + this_image()
    if (this_image() == 2) stop 5
    end`,
  'stuck.f90': 'use iso_fortran_env\ntype(event_type) :: e[*]\nevent wait (e)\nend\n',
  'invalid.f90': 'implicit none\nx = 1\nend\n',
  'unsupported.f90': 'use mpi\ncall mpi_init(i)\nend\n',
});

for (const target of ['reference', 'native']) {
  t.test(`run on ${target} passes on macros, arguments, output and status`, async (t) => {
    const result = coracle(folder, 'run', 'echo.F90', '-n', '3', '--target', target, '-DOFFSET=10', '--', '-n');
    t.same([result.stdout, result.status], ['-n 13\n', 5]);
  });
}

t.test('run reports a deadlock, and traces the rules before it', async (t) => {
  t.match(coracle(folder, 'run', 'stuck.f90'), { status: 1, stderr: /^deadlock: .*\nstuck\.f90:3:1/ });
  t.match(
    coracle(root, 'run', 'examples/race.f90', '--trace').stderr,
    /^image 1: \S+ \(.*\) at examples\/race\.f90:\d+/,
  );
});

t.test('the README shows the real report', async (t) => {
  const { stdout, status } = coracle(root, 'check', 'examples/race.f90', '-n', '2');
  t.equal(status, 1);
  t.match(stdout, /^race: /);
  t.ok(readFileSync(join(root, 'README.md'), 'utf8').includes(stdout));
});

t.test('bad usage and invalid source exit with 2, and unsupported source with 3', async (t) => {
  t.match(coracle(folder, 'check', 'absent.f90'), { status: 2, stderr: 'there is no file named absent.f90' });
  t.match(coracle(folder, 'check', 'stuck.f90/a.f90'), { status: 2, stderr: 'there is no file named' });
  t.equal(coracle(folder, 'check', 'stuck.f90', '-n', '0').status, 2);
  t.match(coracle(folder, 'check', 'invalid.f90'), { status: 2, stderr: /^invalid\.f90:2:1: error/ });
  t.match(coracle(folder, 'check', 'unsupported.f90', '--json'), { status: 3, stdout: '"verdict":"inconclusive"' });
});

t.test('names and text beyond ASCII come back as they were written', async (t) => {
  const cwd = t.testdir({
    'größe.F90': `include 'maß.inc'\nprint '(a)', __FILE__//WORD; deallocate (x)\nend\n`,
    'maß.inc': 'real, allocatable :: x\n',
    'frame.f90': "print *, 'größe', 1/.true.\nend\n",
  });
  t.match(coracle(cwd, 'run', 'größe.F90', '-n', '1', "-DWORD='…'"), {
    stdout: 'größe.F90…\n',
    stderr: /^größe\.F90:2:\d+: error termination/,
  });
  const [, source, marks] = coracle(cwd, 'check', 'frame.f90').stderr.split('\n');
  t.equal(source, "> 1 | print *, 'größe', 1/.true.");
  t.same([marks.indexOf('^'), marks.length], [source.indexOf('1/'), source.length]);
});
