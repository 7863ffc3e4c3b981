// Most targets here are shell scripts that print chosen times, so that no verdict depends on this machine's speed.
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { coracle, project } from '../driver/project.js';

t.setTimeout(540_000);

const scripted = (name) => ({
  compiler: 'true',
  versionFlag: '--silent',
  launch: [`./${name}.sh`, '{images}', '{executable}'],
});
const scripts = {
  quick: 'echo a $((120 / $1)); echo b 10',
  slow: 'echo a $((960 / $1)); echo b 20',
  wrong: 'echo "ERROR STOP put" >&2; exit 1',
  hanging: 'exec sleep 600',
};
const targets = Object.fromEntries(Object.keys(scripts).map((name) => [name, scripted(name)]));
const { cwd, run } = project(t, {
  'coracle.config.json': JSON.stringify({ version: 1, targets }),
  ...Object.fromEntries(Object.entries(scripts).map(([name, text]) => [`${name}.sh`, `#!/bin/sh\n${text}\n`])),
});
for (const name of Object.keys(scripts)) chmodSync(join(cwd, `${name}.sh`), 0o755);
const type = (line, machine = 'here') =>
  run(process.execPath, [coracle, ...line.split(' ')], { CORACLE_MACHINE: machine });

t.test('bench gives ratios, speed-ups and geometric means', async (t) => {
  const { status, stdout } = type('bench picture -n 1,3 --rounds 2 --target quick --target slow');
  t.equal(status, 0);
  t.match(stdout, /\| a +\| +3 \| +40.0 ns \(40.0-40.0\) \| +3.00 \| +320 ns \(320-320\) \| +8.00 \|/);
  t.match(stdout, /\| geometric mean \| +3 \|[ |]+4.00 \|/);
});

t.test('a wrong or hanging target is a finding, and the others are still measured', async (t) => {
  const { status, stdout } = type('bench picture -n 1 --json --target wrong --target quick');
  t.equal(status, 1);
  t.match(JSON.parse(stdout), { failures: [{ reason: /ERROR STOP put/ }], measurements: [{ target: 'quick' }] });
  t.match(type('bench picture -n 1 --timeout 1 --target hanging'), { status: 1, stdout: /did not end within 1 s/ });
});

t.test('bench-compare names the slower rows', async (t) => {
  t.match(type('bench-compare picture --target slow --against quick'), { status: 1, stdout: /Regression: a, b/ });
  t.match(type('bench-compare picture --target quick --against slow'), {
    status: 0,
    stdout: /faster[^]*No regression/,
  });
  t.match(type('bench-compare picture --target quick --against wrong'), { status: 3, stderr: /the baseline failed/ });
});

t.test("another machine's baseline is used only on request, and a comparison changes none", async (t) => {
  const file = join(cwd, 'kept', 'there', 'quick-fc.json');
  t.equal(type('bench-baseline picture --target quick --baselines kept --rounds 1', 'there').status, 0);
  const recorded = readFileSync(file, 'utf8');
  const compare = 'bench-compare --target quick --baselines kept --patience 1';
  t.match(type(compare), { status: 3, stdout: /^$/, stderr: /no baseline.*uses another machine's/ });
  t.match(type(`${compare} --baseline ${file}`).stdout, /from another machine: there, not here/);
  t.equal(readFileSync(file, 'utf8'), recorded);
  t.match(type(`${compare} pi`, 'there'), { status: 3, stderr: /does not hold pi on 2 images/ });
  writeFileSync(file, recorded.replace('"version": 1', '"version": 2'));
  t.match(type(compare, 'there'), { status: 2, stderr: /quick-fc.json[^]*version/ });
});

t.test('bad usage', async (t) => {
  t.match(type('bench absent'), { status: 2, stderr: /no benchmark "absent"/ });
  t.match(type('bench primitives -n 3'), { status: 2, stderr: /primitives does not run on native with -n 3/ });
  t.match(type('bench-compare --against absent'), { status: 2, stderr: /not a target, a folder or a commit/ });
});

t.test('every benchmark passes its own checks on the native runtime and the reference', async (t) => {
  const { status, stdout } = type('bench --json -n 2 --rounds 1 --shorten 500 --target native --target reference');
  const { measurements, failures } = JSON.parse(stdout);
  t.same([status, failures], [0, []]);
  const rowsOf = (wanted) => measurements.filter(({ target }) => target === wanted).map(({ row }) => row);
  t.equal(rowsOf('native').length, 13 + 1 + 12 + 1 + 2);
  t.same(rowsOf('reference'), ['parse_line', 'step', 'search_execution']);
  t.same(rowsOf('openmp'), ['pi_term']);
  t.equal(measurements.filter(({ target, ratio }) => target === 'floor' && ratio).length, 13 + 12);
});
