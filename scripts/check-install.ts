// Installs the package outside the checkout, from `npm pack` and from the last commit's git URL, and uses each copy.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { $, fs, glob, which, type ProcessOutput } from 'zx';

const checkout = process.cwd();
const scratch = await fs.mkdtemp(join(tmpdir(), 'coracle install '));

const consumer = `import { check, conform, parse, run, type Verdict } from 'coracle';
const { program } = parse(['sum.f90'], { sources: { 'sum.f90': 'n = 1; call co_sum(n); print "(i0)", n; end' } });
const verdict: Verdict = check(program, { images: 3 }).verdict;
const { results } = await conform({ targets: ['reference'], filters: ['sync/images_swap'] });
console.log(verdict, run(program).stdout.split('\\n')[0], results[0].result);
// @ts-expect-error The image count is a number.
export const misuse = () => check(program, { images: '3' });
`;

const tally = {
  'src/tally.f90': 'module tally\ninteger :: part[*]\nend module\n',
  'app/main.f90': `program main
  use tally
  implicit none
  part = this_image()
  sync all
  if (part == 1) print '(i0,a)', part[num_images()], ' images'
end program
`,
  Makefile: 'check:\n\tcaf src/tally.f90 app/main.f90 -o main\n\tcafrun -np 3 ./main\n',
  'CMakeLists.txt': `cmake_minimum_required(VERSION 3.13)
project(tally Fortran)
add_library(tally src/tally.f90)
add_executable(main app/main.f90)
target_link_libraries(main tally)
`,
  'fpm.toml': 'name = "tally"\n',
};

const builds = {
  make: 'PATH="$(coracle stand-ins):$PATH" make',
  cmake: 'FC=coracle-gfortran cmake -B build && cmake --build build && coracle-cafrun -n 3 build/main',
  fpm: 'fpm run --compiler coracle-gfortran --runner "coracle-cafrun -n 3"',
};

/** Permissions do not stop the superuser, so the files are compared as well. */
async function snapshot(folder: string): Promise<string[]> {
  const paths = await glob('**', { cwd: folder, dot: true, onlyFiles: false });
  return paths.sort().map((path) => `${path} ${fs.statSync(join(folder, path)).mtimeMs}`);
}

function expect(label: string, result: ProcessOutput, status: number, pattern: RegExp): void {
  assert.equal(result.exitCode, status, `${label}:\n${result}`);
  assert.match(result.stdout, pattern, label);
  console.log(
    `  ${label}: ${result.stdout
      .split('\n')
      .find((line) => pattern.test(line))
      ?.replace(/ +/g, ' ')}`,
  );
}

async function tryBuildSystems(work: string, env: NodeJS.ProcessEnv): Promise<void> {
  for (const [tool, line] of Object.entries(builds)) {
    if (!(await which(tool, { nothrow: true }))) {
      console.log(`  ${tool}: skipped, since it is not installed`);
      continue;
    }
    const cwd = join(work, tool);
    for (const [name, text] of Object.entries(tally)) await fs.outputFile(join(cwd, name), text);
    expect(tool, await $({ cwd, env, nothrow: true, quiet: true })`sh -c ${line}`, 0, /3 images/);
  }
}

async function tryPlayground(coracle: string, cwd: string): Promise<void> {
  const server = spawn(coracle, ['playground', '--port', '0'], { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(server, 'exit');
  try {
    const [said] = await Promise.race([once(server.stdout, 'data'), ended]);
    const address = /http:\S+/.exec(String(said))?.[0];
    assert.ok(address, 'coracle playground gave no address');
    const page = await (await fetch(address)).text();
    const named = [...page.matchAll(/(?:src|href)="([\w.]+)"/g)].map(([, name]) => name);
    assert.ok(named.includes('playground.js'), 'the playground has no script');
    for (const name of named) assert.ok((await (await fetch(address + name)).text()).length > 1000, name);
    console.log(`  playground: serves ${named.join(', ')}`);
  } finally {
    server.kill();
    await ended;
  }
}

async function tryInstall(name: string, source: string): Promise<void> {
  console.log(`From ${name}`);
  const [project, work] = ['the project', 'my work'].map((folder) => join(scratch, name, folder));
  await fs.outputJson(join(project, 'package.json'), { private: true, type: 'module' });
  await $({ cwd: project })`npm install --no-audit --no-fund --prefer-offline ${source}`;
  const installed = join(project, 'node_modules');
  await $`chmod -R a-w ${installed}`;
  const before = await snapshot(join(installed, 'coracle'));

  await fs.copy(join(installed, 'coracle/examples/race.f90'), join(work, 'a race.f90'));
  await fs.outputFile(
    join(work, 'count me.f90'),
    'if (this_image() == 1) print "(i0,a)", num_images(), " images"; end',
  );
  const env = { ...process.env, XDG_CACHE_HOME: join(scratch, name, 'a new cache') };
  const user = $({ cwd: work, env, nothrow: true, quiet: true });
  const coracle = join(installed, '.bin/coracle');

  expect('check', await user`${coracle} check ${'a race.f90'} -n 2`, 1, /race/);
  expect('check --html', await user`${coracle} check ${'a race.f90'} --html race.html`, 1, /race/);
  assert.match(await fs.readFile(join(work, 'race.html'), 'utf8'), /<svg/);
  await tryPlayground(coracle, work);
  const buildAndRun = (images: number): Promise<ProcessOutput> =>
    user`${coracle} fc -coarray -coarray-num-images=${images} ${'count me.f90'} -o ${`run ${images}`} && ${`./run ${images}`}`;
  const [three, five] = await Promise.all([buildAndRun(3), buildAndRun(5)]);
  expect('fc, first of two at once', three, 0, /3 images/);
  expect('fc, second of two at once', five, 0, /5 images/);
  await tryBuildSystems(work, { ...env, PATH: `${join(installed, '.bin')}:${process.env.PATH}` });
  expect('conform', await user`${coracle} conform notify/`, 0, /total +[1-9]/);
  expect('bench', await user`${coracle} bench primitives --rounds 1 --shorten 100`, 0, /sync_all/);

  await fs.outputFile(join(project, 'use.ts'), consumer);
  const tsc = join(checkout, 'node_modules/.bin/tsc');
  const compiled = user({ cwd: project })`${tsc} --strict --skipLibCheck --module nodenext use.ts && node use.js`;
  expect('typed API', await compiled, 0, /clean 2 pass/);
  assert.deepEqual(await snapshot(join(installed, 'coracle')), before, 'the installed files changed');
}

try {
  const packed = await $({ quiet: true })`npm pack --pack-destination ${scratch}`;
  await tryInstall('npm pack', join(scratch, packed.stdout.trim().split('\n').at(-1) as string));
  await tryInstall('a git URL', `git+${pathToFileURL(checkout)}`);
} finally {
  await $`chmod -R u+w ${scratch}`;
  await fs.remove(scratch);
}
