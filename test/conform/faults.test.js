// The harness must fail a toolchain that misbehaves. Shell scripts stand in for the executables.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import t from 'tap';
import { runFault } from '../../dist/harness/conform/compare.js';
import { tryOnToolchain } from '../../dist/harness/conform/on-toolchain.js';
import { loadCases } from '../../dist/harness/suite/cases.js';
import { writeGolden } from '../../dist/harness/suite/golden.js';

const header = '! A sample.\n! standard: 2008\n! requires: sample.rule\n! images: 2\n';
const suite = t.testdir({
  cases: { sample: { 'good.f90': `${header}end\n`, 'wrong.f90': `${header}! verdict: rejected\nsync ! <-\nend\n` } },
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
  'a crash that only the run-time library reports': [`${correct}; echo Program received signal SIGSEGV >&2`, 'crash'],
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

t.test('a hang fails, and its processes are ended, also in other groups', async (t) => {
  const record = join(suite, 'children');
  const script = `sleep 600 & echo $! > '${record}'; setsid sleep 600 & echo $! >> '${record}'; wait`;
  t.has(await attempt(script, { timeout: 3 }), { fault: 'hang' });
  const children = readFileSync(record, 'utf8').trim().split('\n');
  t.equal(children.length, 2);
  for (let tries = 0; tries < 100 && children.some(isRunning); tries++) await setTimeout(50);
  t.same(children.filter(isRunning), []);
});

t.test('a hung run loses the shared-memory files that it made, and no others', async (t) => {
  const [older, mapped, unrelated] = ['older', 'mapped', 'unrelated'].map(
    (name) => `/dev/shm/coracle-test-${process.pid}-${name}`,
  );
  t.teardown(() => [older, mapped, unrelated].forEach((file) => rmSync(file, { force: true })));
  const [source, mapper] = [join(suite, 'mapper.c'), join(suite, 'mapper')];
  writeFileSync(
    source,
    `#include <fcntl.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>
int main(int count, char **files) {
  while (--count) mmap(0, 1, PROT_READ, MAP_SHARED, open(files[count], O_RDWR | O_CREAT, 0600), 0);
  write(1, "mapped", 6);
  pause();
}`,
  );
  execFileSync('cc', [source, '-o', mapper]);
  writeFileSync(older, '');
  await setTimeout(100);
  const { actual } = await attempt(`touch ${unrelated}; '${mapper}' ${older} ${mapped}`, { timeout: 3 });
  t.equal(actual.stdout, 'mapped');
  t.same([older, mapped, unrelated].map(existsSync), [true, false, true]);
});

t.test("caf_shmem's file is removed after a crash", async (t) => {
  const { actual } = await attempt('touch /dev/shm/gfor-shm-$$ && printf /dev/shm/gfor-shm-$$; kill -KILL $$');
  t.match(actual.stdout, /gfor-shm-\d+$/);
  t.notOk(existsSync(actual.stdout));
});

t.test('a failure shows expected against actual', async (t) => {
  t.match((await attempt('echo x')).detail, /expected: status 0.*"a","b".*\nactual: +status 0, output "x\\n"/);
});

t.test('a run that fails only sometimes is flaky', async (t) => {
  t.match(await attempt(`test -e ran && exit 1; touch ran; ${correct}`, { repeat: 2 }), {
    fault: 'flaky',
    detail: /^1 of 2 runs failed, the first with wrong-status/,
  });
});

t.test('a failed build and an edited case fail', async (t) => {
  t.has(await attempt(correct, { status: 1 }), { fault: 'does-not-compile' });
  t.has(await attempt(correct, { item: { ...good, source: 'edited' } }), { fault: 'stale-golden' });
});

t.test('a rejection must name the marked line', async (t) => {
  t.has(await attempt('', { item: wrong, status: 1, output: 'wrong.f90:6:1: Error' }), { result: 'pass' });
  t.has(await attempt('', { item: wrong, status: 1, output: 'wrong.f90:7:1: Error' }), { fault: 'not-rejected' });
  t.has(await attempt('', { item: wrong }), { fault: 'not-rejected' });
  const rejects = async (output, status = 1) => (await attempt('', { item: wrong, status, output })).result === 'pass';
  for (const form of ['wrong.f90(6): error', 'Error: wrong.f90, line 6:', 'File = wrong.f90, Line = 6, Column = 1']) {
    t.ok(await rejects(form), form);
    t.notOk(await rejects(form.replace('6', '60')));
  }
  t.notOk(await rejects('wrong.f90:6:1: internal compiler error'));
  t.notOk(await rejects('wrong.f90:6:1: Error', 128 + 11));
});

t.test('error termination may cut output short, but a crash is not error termination', async (t) => {
  const allowed = [{ status: 1, stdout: [['a'], ['b']], guaranteed: [1, 0], anyFailureStatus: true }];
  t.equal(runFault({ status: 2, stdout: 'a\n' }, allowed, true), undefined);
  t.equal(runFault({ status: 2, stdout: 'b\n' }, allowed, true), 'wrong-output');
  t.equal(runFault({ status: 0, stdout: 'a\n' }, allowed, true), 'wrong-status');
  t.equal(runFault({ status: 139, stdout: 'a\n' }, allowed, true), 'crash');
});

t.test('a faulty header or filter is reported', async (t) => {
  const broken = t.testdir({ cases: { sample: { 'bad.f90': `${header}! images: none\nend\n` } } });
  t.throws(() => loadCases(broken), /bad\.f90[^]*positive image counts/);
  t.throws(() => loadCases(suite, { filters: ['absent'] }), /no case has "absent"/);
});
