// What is required is kept apart from what is recommended. Shell scripts stand in for the executables.
import t from 'tap';
import { applyDeviations } from '../../dist/harness/conform/deviations.js';
import { exitStatusOf } from '../../dist/harness/conform/index.js';
import { tryOnToolchain } from '../../dist/harness/conform/on-toolchain.js';
import { recordOf, trialsOf } from '../../dist/harness/conform/published/records.js';
import { loadCases } from '../../dist/harness/suite/cases.js';
import { writeGolden } from '../../dist/harness/suite/golden.js';

const header = (id) => `! standard: 2008\n! requires: ${id}\n! images: 2\n`;
const pair = '! verdict: rejected\n! A compiler may name the next line instead.\ncritical\nstop ! <-\nend\n';
const suite = t.testdir({
  cases: {
    requirements: { 'own.json': JSON.stringify({ version: 1, requirements: [{ id: 'nice', level: 'recommended' }] }) },
    own: {
      'ends.f90': `${header('must')}end\n`,
      'numbered.f90': header('must') + pair,
      'plain.f90': header('nice') + pair,
      'works.f90': `${header('must')}end\n`,
    },
  },
});
const [ends, numbered, plain, works] = loadCases(suite);
writeGolden(ends, { 2: [{ status: 1, stdout: [['a'], []], guaranteed: [1, 0], anyFailureStatus: true }] });
writeGolden(works, { 2: [{ status: 0, stdout: [['a'], []] }] });

async function attempt(item, { script, status = 0, output = '', exactStatus = false, repeat = 1 }) {
  const toolchain = {
    build: async () => ({ status, output, bridged: false }),
    launch: () => ({ command: ['sh', '-c', script] }),
    features: [],
    exactStatus,
  };
  return (await tryOnToolchain(item, toolchain, { timeout: 60, repeat }))[0];
}

t.test('a warning is a diagnosis, at either line of a pair', async (t) => {
  t.has(await attempt(numbered, { output: 'numbered.f90:7:1: Warning' }), { result: 'pass' });
  t.has(await attempt(numbered, { status: 1, output: 'numbered.f90:6:1: Error' }), { result: 'pass' });
  t.has(await attempt(numbered, { output: 'numbered.f90:8:1: Warning' }), { result: 'fail' });
  t.has(await attempt(numbered, { status: 1, output: 'numbered.f90:5:1: Error' }), { result: 'fail' });
});

t.test('a rule with no number need not be diagnosed', async (t) => {
  const trial = await attempt(plain, {});
  t.has(trial, { result: 'advisory', fault: 'not-rejected' });
  t.equal(exitStatusOf({ targets: [], results: [trial] }), 0);
});

t.test('an exit status is only recommended, if all else is right', async (t) => {
  const trial = await attempt(ends, { script: 'echo a' });
  t.has(trial, { result: 'advisory', fault: 'wrong-status' });
  t.has(trialsOf(recordOf(ends, [trial], 1))[0], { result: 'advisory', fault: 'wrong-status' });
  t.has(await attempt(ends, { script: 'echo a; echo not reached' }), { result: 'fail' });
  t.has(await attempt(ends, { script: 'echo a; test -e ran && echo b; touch ran', repeat: 2 }), { result: 'fail' });
  t.has(await attempt(ends, { script: 'echo a', exactStatus: true }), { result: 'fail' });
  t.has(await attempt(works, { script: 'echo a; exit 1' }), { result: 'fail' }, "a case's own ERROR STOP is a failure");
});

t.test('a deviation can say that its cause breaks no requirement', async (t) => {
  const deviations = [{ reason: 'Slow.', faults: ['hang', 'wrong-status'], result: 'advisory', cases: ['own/ends'] }];
  const resultOf = (trial) => applyDeviations(deviations, 'own/ends', [trial])[0].result;
  t.equal(resultOf({ result: 'fail', fault: 'hang' }), 'advisory');
  t.equal(resultOf({ result: 'fail', fault: 'crash' }), 'fail');
  t.equal(resultOf(await attempt(ends, { script: 'echo not reached' })), 'known-deviation');
});

t.test('a feature that the toolchain says it lacks is unsupported', async (t) => {
  const trial = await attempt(works, { status: 134, output: 'error: a.cpp:3: not yet implemented: coarray\nabort' });
  t.has(trial, { result: 'unsupported', detail: 'not yet implemented: coarray' });
  t.has(trialsOf(recordOf(works, [trial], 1))[0], { result: 'unsupported' });
  t.has(await attempt(works, { script: 'echo Unimplemented >&2; exit 1' }), { result: 'unsupported' });
  t.has(await attempt(works, { status: 1, output: 'Error: syntax' }), { result: 'fail' });
  t.has(await attempt(numbered, { output: 'warning: not implemented' }), { result: 'fail' }, 'it was accepted');
});
