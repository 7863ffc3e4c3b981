// The one-word commands, reached through symbolic links as npm installs them.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import t from 'tap';
import { countImages, project } from './project.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const { bin } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const { cwd, run } = project(t, {
  'count.f90': countImages,
  Makefile: 'check:\n\t@caf count.f90 -o count\n\t@cafrun -np 3 --oversubscribe count\n',
  'bin/flang-22': '#!/bin/sh\necho "Some Fortran"\n',
});
mkdirSync(join(cwd, 'my bin'));
for (const [name, path] of Object.entries(bin)) symlinkSync(join(root, path), join(cwd, 'my bin', name));
const type = (line) =>
  run('sh', ['-c', line], { PATH: `${cwd}/my bin:${cwd}/bin:${process.env.PATH}`, CORACLE_FC: '' });

t.test('no installed name hides OpenCoarrays', async (t) => {
  for (const name of Object.keys(bin)) t.match(name, /^coracle/);
});

t.test('a Makefile that calls caf and cafrun', async (t) => {
  t.match(type('PATH="$(coracle stand-ins):$PATH" make -s'), { status: 0, stdout: /^3\n$/ });
});

t.test('each name reaches its own compiler', async (t) => {
  t.match(type('coracle-gfortran --version'), { status: 0, stdout: /^GNU Fortran/ });
  t.match(type('chmod +x bin/flang-22; coracle-flang count.f90').stderr, /flang-22 is "Some Fortran/);
});

t.test("the program's arguments, input and status are its own", async (t) => {
  const line = `echo in | coracle-cafrun -n 12 sh -c 'cat; echo "$FOR_COARRAY_NUM_IMAGES|$0|$1"; exit 7' 'a b' -n`;
  t.has(type(line), { status: 7, stdout: 'in\n12|a b|-n\n' });
});

const refusals = [
  ['CORACLE_FC=flang-22 coracle-gfortran count.f90', /use coracle-flang/],
  ['CORACLE_FC=gfortran-14 coracle-flang count.f90', /use coracle-gfortran/],
  ['CORACLE_FC=coracle-gfortran coracle-gfortran count.f90', /the compiler itself/],
  ['coracle-cafrun sh', /positive number of images/],
  ['coracle-cafrun -n 00 sh', /positive number of images/],
  ['coracle-cafrun -n', /positive number of images/],
  ['coracle-cafrun -n 2', /program is missing/],
  ['coracle-cafrun -n 2 count.f90', /not an executable/],
  ['coracle-cafrun -n 2 --hostfile nodes sh', /--hostfile is no option/],
  ['gfortran -fcoarray=lib count.f90 -lcaf_single -o other && coracle-cafrun -n 2 ./other', /another coarray library/],
];
for (const [line, stderr] of refusals) t.test(line, async (t) => t.match(type(line), { status: 2, stderr }));
