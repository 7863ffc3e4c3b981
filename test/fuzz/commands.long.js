import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import t from 'tap';
import { loadCases } from '../../dist/harness/suite/cases.js';
import { judge } from '../../dist/harness/suite/judge.js';
import { findTarget } from '../../dist/harness/targets/index.js';

const main = fileURLToPath(new URL('../../dist/harness/cli/main.js', import.meta.url));

/** Rejects SYNC IMAGES, and builds everything else into a program that prints nothing. */
const compiler = `#!/bin/sh
[ "$1" = --version ] && echo 'Poor Fortran 1.5' && exit
if line=$(grep -n -m 1 'sync images' program.f90); then echo "program.f90:\${line%%:*}: Error: no SYNC IMAGES"; exit 1; fi
echo '#!/bin/sh' > program && chmod +x program
`;
/** Builds one file into a program that prints nothing, and cannot link. */
const unlinking = `#!/bin/sh
case "$*" in
  --version) echo 'Lone Fortran 1.0';;
  *.o\\ -o\\ program) echo 'Error: cannot link'; exit 1;;
  *) echo '#!/bin/sh' > program && chmod +x program;;
esac
`;
const cwd = t.testdir({
  'lone-fc': unlinking,
  'poor-fc': compiler,
  'coracle.config.json': JSON.stringify({
    version: 1,
    targets: {
      poor: { compiler: './poor-fc', environment: { IMAGES: '{images}' } },
      lone: { extends: 'poor', compiler: './lone-fc' },
    },
  }),
  'first.f90': 'module first\ninteger :: a[*]\nend module\n',
  'second.F90': 'use first\na = 1\n#ifdef PAIRS\nsync images (*)\n#endif\nend\n',
  'racy.f90': 'integer :: a[*]\na[1] = 1\nsync images (*)\nend\n',
});
for (const name of ['poor-fc', 'lone-fc']) chmodSync(join(cwd, name), 0o755);

const coracle = (...args) => spawnSync(process.execPath, [main, ...args], { cwd, encoding: 'utf8' });
const fuzzPoor = (...args) => coracle('fuzz', '--target', 'poor', '--seed', '4', '--json', ...args);

t.test('the native target agrees with the reference, or refuses a form by name', async (t) => {
  const report = JSON.parse(coracle('fuzz', '--seed', '1', '--count', '12', '--timeout', '120', '--json').stdout);
  t.same(
    report.groups.filter(({ result }) => result !== 'refused'),
    [],
  );
  t.ok(report.agreed >= 9, `${report.agreed} of 12 agree`);
});

t.test('a compiler that never ends is stopped, also under the driver', async (t) => {
  const compiler = join(
    t.testdir({
      fc: '#!/bin/sh\ncase $* in *program.f90*) exec sleep 600;; esac\nexec gfortran "$@"\n',
      'program.f90': 'end\n',
    }),
    'fc',
  );
  chmodSync(compiler, 0o755);
  for (const name of ['native', 'gfortran-single']) {
    const { output } = await findTarget(`${name}@${compiler}`).build(['program.f90'], 'a.out', t.testdirName, 0.2);
    t.match(output, /did not end within 0.2 s/);
  }
});

t.test('failures are grouped, and repeat from the seed', async (t) => {
  const { status, stdout } = fuzzPoor('--count', '12', '--jobs', '3');
  const report = JSON.parse(stdout);
  t.equal(status, 1);
  t.has(report, { version: 1, tried: 12, agreed: 0, disagreed: 12 });
  t.equal(fuzzPoor('--count', '12', '--jobs', '1').stdout, stdout);

  const rejected = report.groups.find(({ title }) => title === 'does-not-compile: Error: no SYNC IMAGES');
  t.ok(rejected.programs.length > 1);
  t.match(readFileSync(join(cwd, rejected.file), 'utf8'), /sync images/);
  const alone = JSON.parse(coracle(...rejected.repeat.split(' ').slice(1), '--json').stdout);
  t.same(alone.groups, [{ ...rejected, programs: [rejected.example] }]);
});

t.test('reduce joins the files, and writes a case and a report', async (t) => {
  const reduce = () =>
    coracle('reduce', 'first.f90', 'second.F90', '-DPAIRS', '--target', 'poor', '--out', 'cases/found');
  t.equal(reduce().status, 0);
  const [item] = loadCases(cwd);
  t.match(item.source, /\n\s*sync images \(\*\)\nend\n$/);
  t.match(judge(item), [{ images: 1, kind: 'agrees' }]);
  const report = readFileSync(join(cwd, 'cases/found/second-reduced.md'), 'utf8');
  for (const part of [/poor-fc 1\.5/, /poor-fc program\.f90 -o program/, /the program compiles/, /no SYNC IMAGES/]) {
    t.match(report, part);
  }
  t.match(reduce().stdout, /second-reduced-2\.f90/, 'an earlier result is kept');
});

t.test('a failure that needs several files is saved and reduced as several files', async (t) => {
  const { groups } = JSON.parse(coracle('fuzz', '--target', 'lone', '--seed', '4', '--count', '3', '--json').stdout);
  const { file, files, reduce } = groups.find(({ title }) => title === 'does-not-compile: Error: cannot link');
  t.match(readFileSync(join(cwd, files[0]), 'utf8'), /^module/);
  t.match(readFileSync(join(cwd, file), 'utf8'), /^program/);
  t.match(reduce, files.join(' '));

  const { stdout } = coracle('reduce', 'first.f90', 'second.F90', '--target', 'lone', '--out', 'apart');
  t.match(stdout, 'files:  apart/second-reduced/part1.f90 apart/second-reduced/program.f90');
  t.equal(readFileSync(join(cwd, 'apart/second-reduced/part1.f90'), 'utf8'), 'module first\nend module\n');
  const report = readFileSync(join(cwd, 'apart/second-reduced.md'), 'utf8');
  t.match(report, /lone-fc -c part1\.f90 -o part1\.o\n.*\n.*lone-fc part1\.o program\.o -o program/);
});

const refusals = [
  [['reduce', 'racy.f90', '--target', 'poor'], 3, /cannot confirm .*race/],
  [['reduce', 'first.f90', 'second.F90', '--target', 'poor'], 3, /poor agrees with the reference/],
  [
    ['reduce', 'first.f90', 'second.F90', '-DPAIRS', '--target', 'poor', '--control', 'poor'],
    3,
    /control poor fails too/,
  ],
  [['fuzz', '--without', 'teems'], 2, /no feature "teems"/],
  [['fuzz', '--target', 'reference'], 2, /name a toolchain/],
  [['fuzz', '--target', 'poor', '--out', 'racy.f90/below'], 2, /cannot write in/],
];
for (const [args, status, stderr] of refusals) {
  t.test(args.join(' '), async (t) => t.match(coracle(...args), { status, stdout: '', stderr }));
}
