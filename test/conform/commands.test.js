import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { bundledSuite } from '../../dist/harness/suite/files.js';

const printing = (text) =>
  `! A sample.\n! standard: 2008\n! requires: sample.rule\n! images: 1\n! out: yes\nprint '(a)', '${text}'\nend\n`;
const suite = t.testdir({ cases: { sample: { 'honest.f90': printing('yes'), 'mistaken.f90': printing('no') } } });
const goldenFile = (name) => join(suite, 'golden', 'sample', `${name}.json`);
const main = join(bundledSuite, 'dist', 'harness', 'cli', 'main.js');
const coracle = (...args) => spawnSync(process.execPath, [main, ...args, '--suite', suite], { encoding: 'utf8' });

t.test('golden writes only what the header confirms', async (t) => {
  t.match(coracle('golden'), { status: 1, stdout: /mistaken.*expected output \["yes"\], actual \["no"\]/ });
  t.ok(existsSync(goldenFile('honest')));
  t.notOk(existsSync(goldenFile('mistaken')));
});

t.test('conform prints JSON', async (t) => {
  const { status, stdout } = coracle('conform', '--json', 'honest');
  t.equal(status, 0);
  t.same(JSON.parse(stdout), {
    version: 1,
    results: [{ target: 'native', case: 'sample/honest', images: 1, bridged: false, result: 'pass' }],
  });
});

t.test('outcomes that the reference does not give make a golden file stale', async (t) => {
  writeFileSync(goldenFile('honest'), readFileSync(goldenFile('honest'), 'utf8').replace('"yes"', '"other"'));
  t.match(coracle('conform', '--target', 'reference', 'honest'), {
    status: 1,
    stdout: /stale-golden[^]*repeat: +coracle conform --target reference .*sample\/honest/,
  });
});

t.test('an unknown target is bad usage', async (t) => {
  t.match(coracle('conform', '--target', 'absent'), { status: 2, stderr: /no target "absent"/ });
});
