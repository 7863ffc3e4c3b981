import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import t from 'tap';
import { coracle, countImages, isInstalled, project } from './project.js';

const fc = `${process.execPath} ${coracle} fc`;

t.test('the image count: cores, then the option, then the variable, then a configuration file', async (t) => {
  const { run, build } = project(t, {
    'count.f90': countImages,
    'built.cfg': '# two groups\n-genvall -genv FOR_ICAF_STATUS launched\n-n 4 ./count\n-np 2 ./count\n',
    'later.cfg': '-n 7 ./count',
    'bad.cfg': '\n-n many ./count',
  });
  const images = (env) => Number(run('./count', [], env).stdout);
  build('-coarray count.f90 -o count');
  t.equal(images(), availableParallelism());
  build('-coarray -coarray-num-images=3 count.f90 -o count');
  t.equal(images(), 3);
  t.equal(images({ FOR_COARRAY_NUM_IMAGES: '5' }), 5);
  build('-coarray -coarray-num-images=3 -coarray-config-file=built.cfg count.f90 -o count');
  t.equal(images({ FOR_COARRAY_NUM_IMAGES: '5' }), 6);
  t.equal(images({ FOR_COARRAY_CONFIG_FILE: 'later.cfg' }), 7);
  t.match(run('./count', [], { FOR_COARRAY_CONFIG_FILE: 'bad.cfg' }), { status: 2, stderr: /bad.cfg:2: -n needs/ });
  t.match(run('./count', [], { FOR_COARRAY_CONFIG_FILE: 'no.cfg' }), { status: 2, stderr: /cannot read .* no.cfg/ });
  build('-coarray=single -coarray=shared -coarray-num-images=3 count.f90 -o count');
  t.equal(images({ FOR_COARRAY_NUM_IMAGES: '5' }), 1);
});

t.test('coarrays without the option are an error', async (t) => {
  const { run, fc, build } = project(t, { 'count.f90': countImages, 'plain.f90': "print '(a)', 'plain'\nend\n" });
  t.match(fc('count.f90'), { status: 1, stderr: /count.f90:4:[^]*use '-coarray'/ });
  build('-coarray -c count.f90');
  t.match(fc('count.o'), { status: 1, stderr: /the link command needs -coarray/ });
  build('plain.f90');
  t.equal(run('./a.out').stdout, 'plain\n');
});

t.test('a missing compiler or an unwritable cache gets one line', async (t) => {
  const { fc } = project(t, { 'count.f90': countImages });
  t.match(fc('-coarray count.f90', { CORACLE_FC: 'no-such-fortran' }), {
    status: 2,
    stderr: /^coracle fc: cannot run no-such-fortran: it is not installed, or not on PATH\n$/,
  });
  t.match(fc('-coarray count.f90', { CORACLE_CACHE: 'count.f90/cache' }), { status: 2, stderr: /CORACLE_CACHE\n$/ });
});

const library = {
  'include/weight.inc': 'integer, parameter :: weight = 10\n',
  'src/tally.F90': `module tally
  include 'weight.inc'
contains
  integer function total()
    integer, save :: part[*]
    part = SCALE*weight
    total = part*product(coshape(part))
  end function
end module
`,
  'src/main.f90': "use tally\nif (this_image() == 1) print '(i0)', total()\nend\n",
};

t.test('as FC in a Makefile', { skip: !isInstalled('make') }, async (t) => {
  const { run } = project(t, {
    ...library,
    Makefile: `main: main.o libtally.a
\t$(FC) -coarray main.o -L. -ltally -o $@
libtally.a: src/tally.F90
\tmkdir modules
\t$(FC) -coarray -DSCALE=2 -I include -J modules -c $<
\tar rcs $@ tally.o
main.o: src/main.f90 libtally.a
\t$(FC) -coarray -coarray-num-images=3 -Imodules -c $< -o $@
`,
  });
  t.match(run('make', [`FC=${fc}`]), { status: 0, stderr: /^$/ });
  t.equal(run('./main').stdout, '60\n', 'the count given when compiling the main program holds');
});

t.test('as FC in a CMake project', { skip: !isInstalled('cmake') || !isInstalled('make') }, async (t) => {
  const { run } = project(t, {
    ...library,
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.13)
project(tally Fortran)
add_library(tally src/tally.F90)
target_include_directories(tally PRIVATE include)
target_compile_definitions(tally PRIVATE SCALE=3)
add_executable(main src/main.f90)
target_link_libraries(main tally)
`,
  });
  t.match(run('cmake', ['-B', 'build'], { FC: fc, FFLAGS: '-coarray' }), { status: 0 });
  t.match(run('cmake', ['--build', 'build']), { status: 0 });
  t.equal(run('build/main', [], { FOR_COARRAY_NUM_IMAGES: '4' }).stdout, '120\n');
});

t.test('two first builds at once share one cache, with spaces in every path', async (t) => {
  const { cwd, run } = project(t, {
    'my sources/count.f90': countImages.replace('1', 'size(coshape(a))').replace('total', 'a[*], total'),
    'my tmp/keep': '',
  });
  const build = (name) => `${fc} -coarray -coarray-num-images=2 'my sources/count.f90' -o ${name} && ./${name}`;
  const env = { CORACLE_CACHE: 'my cache', TMPDIR: join(cwd, 'my tmp') };
  t.match(run('sh', ['-c', `(${build('one')}) & (${build('two')}); wait`], env), { stdout: /^2\n2\n$/, stderr: /^$/ });
  const entries = readdirSync(join(cwd, 'my cache')).map((name) => name.split('-')[0]);
  t.same(entries.filter((name) => !['object', 'code'].includes(name)).sort(), ['module', 'runtime', 'shared']);
  t.same(readdirSync(env.TMPDIR), ['keep']);
});

t.test('an interrupted build leaves no scratch folder', async (t) => {
  const { cwd, run } = project(t, {
    'count.f90': countImages,
    'tmp/keep': '',
    // It interrupts the driver once that has a scratch folder, and stays so that the signal comes before its end.
    compiler: '#!/bin/sh\ncase "$*" in *count.f90*) kill -INT $PPID; exec sleep 1;; *) exec gfortran "$@";; esac\n',
  });
  const env = { CORACLE_FC: join(cwd, 'compiler'), TMPDIR: join(cwd, 'tmp') };
  t.equal(run('sh', ['-c', `chmod +x compiler; ${fc} -coarray count.f90`], env).status, 130);
  t.same(readdirSync(env.TMPDIR), ['keep']);
});
