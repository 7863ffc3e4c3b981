// The harness must fail a toolchain that misbehaves. Shell scripts stand in for the executables.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { runFault } from '../../dist/harness/conform/compare.js';
import { applyDeviations } from '../../dist/harness/conform/deviations.js';
import { tryOnToolchain } from '../../dist/harness/conform/on-toolchain.js';
import { loadCases } from '../../dist/harness/suite/cases.js';
import { writeGolden } from '../../dist/harness/suite/golden.js';

const header = '! A sample.\n! standard: 2008\n! requires: sample.rule\n! images: 2\n';
const suite = t.testdir({
  cases: { sample: { 'good.f90': `${header}end\n`, 'wrong.f90': `${header}! verdict: rejected\nsync ! <-\nend\n` } },
  golden: {
    deviations: {
      'old.json': JSON.stringify({ version: 1, deviations: { 'sample/good': { fault: 'crash', reason: 'known' } } }),
    },
  },
});
const [good, wrong] = loadCases(suite);
writeGolden(good, { 2: [{ status: 0, stdout: [['a', 'b'], ['c']] }] });

async function attempt(script, { item = good, status = 0, output = '', timeout = 30, repeat = 1 } = {}) {
  const toolchain = {
    build: async () => ({ status, output, bridged: false }),
    launch: () => ({ command: ['sh', '-c', script] }),
    features: [],
    exactStatus: true,
  };
  const [trial] = await tryOnToolchain(item, toolchain, { timeout, repeat });
  return trial;
}

const correct = 'echo a; echo c; echo b';
const scripts = {
  'images interleaved': [correct, undefined],
  'a wrong line': ['echo a; echo b; echo x', 'wrong-output'],
  'a missing line': ['echo a; echo b', 'wrong-output'],
  'an extra line': [`${correct}; echo c`, 'wrong-output'],
  "one image's lines out of order": ['echo b; echo a; echo c', 'wrong-output'],
  'a wrong exit status': [`${correct}; exit 4`, 'wrong-status'],
  'a crash': [`${correct}; kill -KILL $$`, 'crash'],
  'a crash that a launcher reports': ['exit 139', 'crash'],
};
for (const [name, [script, fault]] of Object.entries(scripts)) {
  t.test(name, async (t) => t.has(await attempt(script), fault ? { result: 'fail', fault } : { result: 'pass' }));
}

function isRunning(pid) {
  try {
    return !/\) [ZX]/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

t.test('a hang fails, and its whole process group is ended', async (t) => {
  const record = join(suite, 'child');
  t.has(await attempt(`sleep 600 & echo $! > '${record}'; wait`, { timeout: 2 }), { fault: 'hang' });
  const child = Number(readFileSync(record, 'utf8'));
  for (let tries = 0; tries < 100 && isRunning(child); tries++) await new Promise((done) => setTimeout(done, 50));
  t.notOk(isRunning(child));
});

t.test('a failure shows expected against actual', async (t) => {
  t.match((await attempt('echo x')).detail, /expected: status 0.*"a","b".*\nactual: +status 0, output "x\\n"/);
});

t.test('a run that fails only sometimes is flaky', async (t) => {
  t.has(await attempt(`test -e ran && exit 1; touch ran; ${correct}`, { repeat: 2 }), { fault: 'flaky' });
});

t.test('a failed build and an edited case fail', async (t) => {
  t.has(await attempt(correct, { status: 1 }), { fault: 'does-not-compile' });
  t.has(await attempt(correct, { item: { ...good, source: 'edited' } }), { fault: 'stale-golden' });
});

t.test('a rejection must name the marked line', async (t) => {
  t.has(await attempt('', { item: wrong, status: 1, output: 'wrong.f90:6:1: Error' }), { result: 'pass' });
  t.has(await attempt('', { item: wrong, status: 1, output: 'wrong.f90:7:1: Error' }), { fault: 'not-rejected' });
  t.has(await attempt('', { item: wrong }), { fault: 'not-rejected' });
});

t.test('error termination may cut output short, but a crash is not error termination', async (t) => {
  const allowed = [{ status: 1, stdout: [['a'], ['b']], guaranteed: [1, 0], anyFailureStatus: true }];
  t.equal(runFault({ status: 2, stdout: 'a\n' }, allowed, true), undefined);
  t.equal(runFault({ status: 2, stdout: 'b\n' }, allowed, true), 'wrong-output');
  t.equal(runFault({ status: 0, stdout: 'a\n' }, allowed, true), 'wrong-status');
  t.equal(runFault({ status: 139, stdout: 'a\n' }, allowed, true), 'crash');
});

t.test('a deviation excuses only its own fault, and only while it lasts', async (t) => {
  const after = (trial) => applyDeviations(good, 'old', [trial])[0];
  t.has(after({ result: 'fail', fault: 'crash' }), { result: 'known-deviation' });
  t.has(after({ result: 'fail', fault: 'hang' }), { result: 'fail' });
  t.has(after({ result: 'pass' }), { result: 'fail', fault: 'stale-deviation' });
});

t.test('a faulty header or filter is reported', async (t) => {
  const broken = t.testdir({ cases: { sample: { 'bad.f90': `${header}! images: none\nend\n` } } });
  t.throws(() => loadCases(broken), /bad\.f90[^]*positive image counts/);
  t.throws(() => loadCases(suite, { filters: ['absent'] }), /no case has "absent"/);
});
