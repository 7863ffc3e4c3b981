// What a newcomer sees on asking for help or making a slip.
import t from 'tap';
import { coracle, project } from '../driver/project.js';

const { run } = project(t, { 'a.f90': 'end\n' });
const type = (line) => run(process.execPath, [coracle, ...line.split(' ')]);

const commands = [...type('--help').stdout.matchAll(/^ {2}([a-z][\w-]*) /gm)]
  .map(([, name]) => name)
  .filter((name) => !['help', 'coracle'].includes(name));

t.test('every command has help with an example', async (t) => {
  for (const name of ['run', 'check', 'fc', 'conform', 'bench', 'fuzz', 'targets']) t.ok(commands.includes(name), name);
  for (const name of commands) {
    t.match(type(`help ${name}`), { status: 0, stdout: new RegExp(`Examples?:\\s+coracle ${name}`) }, name);
  }
  t.match(type('--version'), { status: 0, stdout: /^\d+\.\d+\.\d+\n$/ });
});

t.test('a slip gets one line', async (t) => {
  for (const [line, mention] of [
    ['chekc a.f90', 'check'],
    ['check a.f90 --jsno', '--json'],
    ['check b.f90', 'b.f90'],
    ['run a.f90 -n many', 'many'],
    ['run a.f90 --target nativ', 'native'],
    ['profile b.f90', 'b.f90'],
    ['reduce b.f90', 'b.f90'],
    ['conform --target nativ', 'native'],
    ['bench --target nativ', 'native'],
    ['fuzz --target nativ', 'native'],
    ['fc -coarray=shraed a.f90', 'shared'],
  ]) {
    const { status, stdout, stderr } = type(line);
    t.same([status, stdout], [2, ''], line);
    t.match(stderr, new RegExp(`^coracle.*${mention}.*\\n$`), line);
  }
});
