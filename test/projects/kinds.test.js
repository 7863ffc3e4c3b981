// Options for default kinds mean what they mean to gfortran.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import t from 'tap';
import { parse, run } from '../../dist/harness/api.js';

const source = fileURLToPath(new URL('programs/kinds.f90', import.meta.url));

for (const options of [
  '-fdefault-integer-8',
  '-fdefault-real-8 -fdefault-double-8',
  '-fdefault-real-10',
  '-freal-4-real-8',
  '-freal-8-real-4',
]) {
  t.test(options, async (t) => {
    const [cwd, flags] = [t.testdir(), options.split(' ')];
    execFileSync('gfortran', ['-w', '-fcoarray=single', ...flags, source], { cwd });
    const { program, diagnostics } = parse([source], { flags });
    t.same(diagnostics, []);
    t.equal(run(program, { images: 1 }).stdout, execFileSync(join(cwd, 'a.out'), { encoding: 'utf8' }));
  });
}
