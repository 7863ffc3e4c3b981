import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { packageRoot } from '../../dist/platform/package-root.js';

const printing = (text) =>
  `! A sample.\n! standard: 2008\n! requires: sample.rule\n! images: 1\n! out: yes\nprint '(a)', '${text}'\nend\n`;
const suite = t.testdir({ cases: { sample: { 'honest.f90': printing('yes'), 'mistaken.f90': printing('no') } } });
const goldenFile = (name) => join(suite, 'golden', 'sample', `${name}.json`);
const main = join(packageRoot, 'dist', 'harness', 'cli', 'main.js');
const coracle = (...args) => spawnSync(process.execPath, [main, ...args, '--suite', suite], { encoding: 'utf8' });

t.test('golden writes only what the header confirms', async (t) => {
  t.match(coracle('golden'), { status: 1, stdout: /mistaken.*expected output \["yes"\], actual \["no"\]/ });
  t.ok(existsSync(goldenFile('honest')));
  t.notOk(existsSync(goldenFile('mistaken')));
});

t.test('conform prints JSON', async (t) => {
  const { status, stdout } = coracle('conform', '--json', 'honest');
  t.equal(status, 0);
  const { targets, ...rest } = JSON.parse(stdout);
  t.match(targets, [{ name: 'native', version: /^gfortran \d+\./ }]);
  t.same(rest, {
    version: 1,
    results: [
      { target: 'native', case: 'sample/honest', level: 'required', images: 1, bridged: false, result: 'pass' },
    ],
  });
});

t.test('outcomes that the reference does not give make a golden file stale', async (t) => {
  writeFileSync(goldenFile('honest'), readFileSync(goldenFile('honest'), 'utf8').replace('"yes"', '"other"'));
  t.match(coracle('conform', '--target', 'reference', 'honest'), {
    status: 1,
    stdout: /stale-golden[^]*repeat: +coracle conform --target reference .*sample\/honest/,
  });
});

t.test('bad usage gets one line and status 2', async (t) => {
  const messages = {
    '--target absent': /no target "absent"/,
    '--target native@no-such-compiler': /needs no-such-compiler/,
    '--feature absent': /no case has the feature "absent"/,
    '--html absent/matrix.html': /cannot write the file absent/,
  };
  for (const [args, message] of Object.entries(messages)) {
    const { status, stderr } = coracle('conform', ...args.split(' '));
    t.match({ status, stderr, lines: stderr.trimEnd().split('\n').length }, { status: 2, stderr: message, lines: 1 });
  }
});

t.test('targets shows what is installed and what is missing', async (t) => {
  const config = join(suite, 'site.json');
  writeFileSync(
    config,
    JSON.stringify({ version: 1, targets: { own: { compiler: 'no-such-compiler', mostImages: 1 } } }),
  );
  const { stdout } = spawnSync(process.execPath, [main, 'targets', '--config', config], { encoding: 'utf8' });
  t.match(stdout, /^native +installed .*\n +gfortran \d/m);
  t.match(stdout, /^own +missing +\(your own\)\n +needs no-such-compiler$/m);
  t.match(stdout, /^nag .*never run/m);
});
