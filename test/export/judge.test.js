// The exported judge by itself. runners.check.js holds it to `conform`, through the real runners.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { exportSuite } from '../../dist/harness/export/index.js';
import { makeSite, samples } from './site.js';

t.setTimeout(240_000);

const hangs = ['fail: hang', { text: '!sh sleep 600\n', outcomes: [{ status: 0, stdout: [[], []] }] }];
const site = makeSite(t, { ...samples, hangs });
const folder = join(site.suite, 'an export');
const options = { ...site, format: 'lit', target: 'toy' };
exportSuite(folder, options);

function judge(name, env = {}) {
  const args = [join(folder, 'judge.sh'), join(folder, 'cases', 'own', `${name}.f90`)];
  const { status, stdout } = spawnSync('sh', args, { encoding: 'utf8', env: { ...process.env, ...env } });
  return { status, last: stdout.trim().split('\n').at(-1) };
}

t.test('every kind of behaviour is judged', async (t) => {
  for (const [name, [expected]] of Object.entries(samples)) {
    const status = { pass: 0, fail: 1 }[expected.split(':')[0]] ?? 77;
    t.match(judge(name), { status, last: new RegExp(`^${expected}`) }, name);
  }
});

t.test('a hang fails, and a broken set-up passes nothing', async (t) => {
  t.same(judge('hangs', { COARRAY_TIMEOUT: '0.2' }), { status: 1, last: hangs[0] });
  t.match(judge('cut_short', { COARRAY_TOOLCHAIN: 'broken' }), { status: 2, last: /trivial program fails/ });
  t.match(judge('cut_short', { COARRAY_TOOLCHAIN: 'absent' }), { status: 2, last: /no toolchain file/ });
  t.match(judge('warned', { COARRAY_FC: 'absent' }), { status: 1 });
});

t.test('it says who wrote the cases, and neither overwrites nor writes in part', async (t) => {
  t.match(readFileSync(join(folder, 'README.md'), 'utf8'), 'written by a language model');
  t.throws(() => exportSuite(folder, options), /not an empty folder/);
  writeFileSync(join(site.suite, 'cases/own/killed.f90'), '! standard: 2008\n! requires: must\n! images: 2\nend\n');
  t.throws(() => exportSuite(`${folder}2`, options), /killed\.f90: the golden file/);
  t.notOk(existsSync(`${folder}2`));
});
