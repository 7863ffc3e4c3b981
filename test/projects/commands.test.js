// Projects, image counts and shell commands, as a user types them.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { split } from 'shlex';
import t from 'tap';
import { check, parse, run, UsageError } from '../../dist/harness/api.js';

const main = fileURLToPath(new URL('../../dist/harness/cli/main.js', import.meta.url));
const coracle = (cwd, line, input = '') =>
  spawnSync(process.execPath, [main, ...split(line)], { cwd, input, encoding: 'utf8' });
const programOf = (text) => parse(['a.f90'], { sources: { 'a.f90': text } }).program;

const racesFrom = `use limits
integer :: x[*], extra
if (this_image() == 1) read *, extra
call co_broadcast(extra, 1)
if (this_image() >= least + extra) x[1] = 1
end`;

t.test('several counts, and a replay that carries the count and every option', async (t) => {
  const cwd = t.testdir({
    'ring.f90': racesFrom,
    'other.f90': 'end',
    new: { 'limits.f': 'module limits\ninteger, parameter :: least = LEAST\nend\n' },
    old: { 'limits.f': 'module limits\nend\n' },
  });
  const options = '. --main ring --exclude old -cpp -ffree-form -DLEAST=1 -n 2,3,1';
  const { stdout, status } = coracle(cwd, `check ${options}`, '1\n');
  t.equal(status, 1);
  t.match(stdout, /\nrace: clean on 2 images, race on 3 images, clean on 1 image\n$/);
  const [, replay] = /^replay: coracle (.*-n 3 .*)/m.exec(stdout);
  t.match(coracle(cwd, replay, '1\n'), { status: 1, stderr: /^race: / });
  t.match(coracle(cwd, 'run ring.f90 -n 2,3'), { status: 2, stderr: /whole number/ });
});

t.test('the report for several counts', async (t) => {
  const program = programOf(`module limits\ninteger :: least = 1\nend\n${racesFrom}`);
  const report = check(program, { images: [2, 3], input: '1' });
  t.match(report, { version: 1, verdict: 'race', findings: [{ images: 3 }], outcomes: [{ images: 2 }] });
  t.match(report.counts, [
    { images: 2, verdict: 'clean' },
    { images: 3, verdict: 'race' },
  ]);
  t.same(check(program, { images: [2], input: '1' }), check(program, { images: 2, input: '1' }));
  t.match(check(programOf('if (num_images() == 3) call absent\nend'), { images: [2, 3] }), {
    verdict: 'inconclusive',
    reason: /^on 3 images, a\.f90:1:/,
  });
  for (const images of [[], [2, 0]]) t.throws(() => check(program, { images }), UsageError);
});

t.test('a toolchain builds each file with its own options, in order', async (t) => {
  const entry = (file, flags = '') => ({ directory: '.', file, command: `gfortran ${flags} -c ${file}` });
  const cwd = t.testdir({
    'a.f90': "use z\ninteger :: N = 1\nsync all\nif (this_image() == 1) print '(i0)', k + N\nend\n",
    'z.f90': 'module z\ninteger :: k = N\nend\n',
    'compile_commands.json': JSON.stringify([entry('a.f90'), entry('z.f90', '-cpp -DN=41')]),
  });
  const { stdout, stderr } = coracle(cwd, 'profile compile_commands.json --json --no-trace');
  t.equal(stderr, '42\n');
  t.match(stdout, 'a.f90:3');
});

const makesFolder = `character(40) :: message = ''
print '(a)', 'first'
call execute_command_line('mkdir out && echo second; exit 3', exitstat=i, cmdstat=j)
open (10, file='out/file')
write (10, '(i0,1x,i0)') i, j
call execute_command_line('./absent 2>/dev/null', cmdstat=j, cmdmsg=message)
call system('exit 1', k)
print '(i0,1x,i0,1x,i0,1x,a)', i, j, k, trim(message)
end`;

t.test('run executes a command, and check skips it and says so', async (t) => {
  const cwd = t.testdir({ 'a.f90': makesFolder, 'b.f90': "call execute_command_line('exit 127')\nend" });
  const checked = coracle(cwd, 'check a.f90 -n 1 --json');
  t.match(checked.stderr, /^note: check skipped the command `mkdir out/);
  t.match(JSON.parse(checked.stdout), {
    verdict: 'clean',
    outcomes: [{ status: 0, stdout: [['first', '0 0 0 ']] }],
    skippedCommands: ['mkdir out && echo second; exit 3', './absent 2>/dev/null', 'exit 1'],
  });
  t.notOk(existsSync(join(cwd, 'out')));
  // These are the values that gfortran gives.
  t.equal(coracle(cwd, 'run a.f90 -n 1').stdout, 'first\nsecond\n3 3 256 Invalid command line\n');
  t.equal(readFileSync(join(cwd, 'out/file'), 'utf8'), '3 0\n');
  t.match(coracle(cwd, 'run b.f90 -n 1').stderr, /error termination.*cannot be executed/);
  const fetches = "call system('touch fetched')\nopen (10, file='fetched', status='old')\nend";
  t.match(check(programOf(fetches)), { verdict: 'inconclusive', reason: /'fetched'.*shell command was skipped/ });
  t.same(run(programOf("call system('exit 1')\nend")).skippedCommands, ['exit 1']);
});
