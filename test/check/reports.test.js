import { spawnSync } from 'node:child_process';
import t from 'tap';
import { drive } from '../../dist/compiler/driver/drive.js';
import { coracle } from '../driver/project.js';
import { checked, fc, launch, pairsIn } from './checked.js';

const lines = (...all) => all.join('\n');
t.setTimeout(300_000);

t.test('a report names both sides once, and the program runs on', async (t) => {
  const source = lines(
    'real, allocatable :: grid(:, :)[:]',
    'allocate (grid(0:3, 2)[*])',
    'do i = 1, 100',
    '  if (this_image() == 2) grid(3, 2)[1] = i',
    '  if (this_image() == 1) x = grid(3, 2)',
    '  call co_sum(x)',
    'end do',
    "print '(a)', 'done'",
    'end',
  );
  const { status, stdout, stderr } = await checked(t, { 'halo.f90': source });
  t.same([status, stdout, pairsIn(stderr)], [1, 'done\ndone\n', ['4,5']]);
  t.match(stderr, /^race: image \d (defines|references) grid\(3,2\) on image 1, and image/);
  t.match(
    stderr,
    'halo.f90:4\n> 4 | if (this_image() == 2) grid(3, 2)[1] = i\n  image 2 defines grid(3,2) on image 1\n',
  );
  t.match(stderr, /^hint: /m);
});

t.test('files are compiled apart, and the link needs no flag', async (t) => {
  const cwd = t.testdir({
    'state.f90': lines('module state', 'integer :: tally[*]', 'end'),
    'bump.f90': lines('subroutine bump(n)', 'n = n + 1', 'end'),
    'plain.f90': lines('subroutine greet()', "print '(a)', 'hello'", 'end'),
    'main.f90': lines('use state', 'call greet()', 'call bump(tally)', 'tally[1] = 5', 'stop 3', 'end'),
  });
  await fc(cwd, '-coarray-check', '-c', 'state.f90', 'main.f90');
  await fc(cwd, '-coarray-check', '-fPIC', '-shared', 'bump.f90', '-o', 'libbump.so');
  await fc(cwd, '-c', 'plain.f90');
  await fc(cwd, 'state.o', 'main.o', 'plain.o', './libbump.so', '-o', 'program');
  const { status, stderr } = await launch(cwd);
  t.equal(status, 3, "the program's own failure stands");
  t.match(stderr, /^bump\.f90:2\n.*\n {2}image 1 \w+ tally on image 1$/m);
  t.match(stderr, /^main\.f90:4$/m);
});

t.test('statements that do not match are named', async (t) => {
  const source = lines(
    'real, allocatable :: a(:)[:]',
    'real :: v(3)',
    'character(8) :: way',
    "call get_environment_variable('WAY', way)",
    "if (way == 'bounds') allocate (a(this_image():this_image() + 2)[*])",
    "if (way == 'kind' .and. this_image() == 1) call co_sum(v)",
    "if (way == 'kind' .and. this_image() == 2) call co_max(v)",
    "if (way == 'source') call co_broadcast(v, this_image())",
    "if (way == 'shape') call co_min(v(:this_image()))",
    'end',
  );
  const { cwd, status } = await checked(t, { 'p.f90': source });
  t.equal(status, 0);
  const expected = {
    bounds: /1 executes ALLOCATE of 4-byte elements \(1:3\)\[1:\*\], but image 2 .*\(2:4\).*\np.f90:5\n/,
    kind: /1 executes CO_SUM .*, but image 2 executes CO_MAX .*\np.f90:6\n.*\n.*\np.f90:7\n/,
    source: /SOURCE_IMAGE=1, but .*SOURCE_IMAGE=2/,
    shape: /shape \[1\], but .*shape \[2\]/,
  };
  for (const [WAY, stderr] of Object.entries(expected))
    t.match(await launch(cwd, { env: { WAY } }), { status: 1, stderr }, WAY);
});

t.test('a seed reaches a schedule that is otherwise rare', async (t) => {
  const source = lines(
    'use iso_fortran_env',
    'type(lock_type) :: guard[*]',
    'logical :: seen[*] = .false., skips',
    'integer :: x[*]',
    'sync all',
    'if (this_image() == 1) x = 1',
    'do i = 1, merge(0, 4, this_image() == 1); sync memory; end do',
    'lock (guard[1]); skips = seen[1]; seen[1] = .true.; unlock (guard[1])',
    'if (this_image() == 2) x[1] = 2',
    'end',
  );
  const { cwd } = await checked(t, { 'p.f90': source });
  const found = new Set();
  for (let seed = 1; seed <= 200 && found.size < 2; seed++)
    found.add(pairsIn((await launch(cwd, { env: { CORACLE_CHECK_SEED: `${seed}` } })).stderr).join());
  t.same([...found].sort(), ['', '6,9']);
  t.match(await launch(cwd, { env: { CORACLE_CHECK_SEED: 'soon' } }), { status: 2, stderr: /must be a whole number/ });
});

t.test('an old access is not taken for a new one when stamps come round', async (t) => {
  // Four stamps a turn make a little over half of the 2**28 that a mark can tell apart.
  const source = lines(
    'integer :: old[*], late[*]',
    'integer, volatile, save :: a, b, c, d',
    'if (this_image() == 1) old = 1',
    'do i = 1, merge(36000000, 0, this_image() == 1)',
    'a = i; b = i; c = i; d = i',
    'sync memory',
    'end do',
    'sync all',
    'if (this_image() == 2) old[1] = 2',
    'late[1] = 3',
    'end',
  );
  t.same(pairsIn((await checked(t, { 'p.f90': source }, { flags: ['-O2'] })).stderr), ['10,10']);
});

t.test('threads of an image do not race with each other here', async (t) => {
  const source = lines(
    'real :: a(1000)[*], total',
    'total = 0',
    '!$omp parallel do reduction(+:total)',
    'do i = 1, 1000; a(i) = 1; total = total + a(i); end do',
    'sync all',
    'if (sum(a(:)[1]) /= total) error stop',
    'end',
  );
  t.match(await checked(t, { 'p.f90': source }, { flags: ['-fopenmp'] }), { status: 0, stderr: /^$/ });
});

t.test('what it cannot be used with is refused', async (t) => {
  const cwd = t.testdir({ 'p.f90': 'end', flang: '#!/bin/sh\necho flang version 22.1' });
  spawnSync('chmod', ['+x', 'flang'], { cwd });
  for (const rival of ['-coarray-no-bridge', '-coarray-profile', '-coarray=distributed', '-fsanitize=address'])
    t.match(await drive(['-coarray', '-coarray-check', rival, 'p.f90'], { cwd }), {
      status: 2,
      stderr: `cannot be used with ${rival}`,
    });
  t.match(await drive(['-coarray-check', 'p.f90'], { cwd }), { status: 2, stderr: 'needs -coarray' });
  t.match(await drive(['-coarray', '-coarray-check', 'p.f90'], { cwd, compiler: './flang' }), {
    status: 2,
    stderr: 'needs gfortran',
  });
});

t.test('`check` gives this command for what it cannot run', async (t) => {
  const cwd = t.testdir({ 'library.f90': 'call dscal()\nend', 'long.f90': 'do i = 1, 2000000000\nx = i\nend do\nend' });
  for (const args of [['library.f90'], ['long.f90', '--max-steps', '1000']])
    t.match(
      spawnSync(process.execPath, [coracle, 'check', ...args], { cwd, encoding: 'utf8' }).stdout,
      /^advice: .*coracle fc -coarray -coarray-check/m,
    );
});
