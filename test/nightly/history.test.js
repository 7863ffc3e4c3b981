import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import t from 'tap';
import { anchorOf, lastEndings, newRun, readHistory, saveRun } from '../../dist/harness/nightly/history.js';
import { describeRange, findRegressions } from '../../dist/harness/nightly/regressions.js';
import { htmlReport } from '../../dist/harness/nightly/report.js';
import { project } from '../driver/project.js';

t.setTimeout(540_000);

function night(commit, verdict, revision = 'ba5e') {
  const run = newRun(commit, false);
  const median = verdict === 'slower' ? 1.3 : 1;
  const ratio = { median, low: median - 0.02, high: median + 0.02 };
  const judgements = [{ benchmark: 'primitives', images: 2, row: 'sync_all', verdict, ratio, pairs: 16 }];
  const comparison = { target: 'native', against: revision, revision, tolerance: 0.1, judgements };
  return { ...run, comparisons: [comparison] };
}

t.test('runs that overlap or are cut short all stay, and damage costs only its own file', async (t) => {
  const { cwd } = project(t, { 'runs/cut.json': '{"version":1,"id', 'runs/x.json.1.partial': '{' });
  const [first, second] = [newRun('a1', false), newRun('a1', false)];
  const part = { name: 'fuzz', result: 'passed', summary: '', seconds: 1 };
  saveRun(cwd, first);
  saveRun(cwd, second);
  saveRun(cwd, { ...first, parts: [part] });
  saveRun(cwd, { ...second, finished: true });
  writeFileSync(join(cwd, 'runs/later.json'), JSON.stringify({ ...first, version: 2 }));
  const { runs, unreadable } = readHistory(cwd);
  const kept = (run) => runs.find(({ id }) => id === run.id);
  t.match([kept(first), kept(second)], [{ finished: false, parts: [part] }, { finished: true }]);
  t.same(unreadable, ['cut.json', 'later.json']);
});

t.test('a regression lies between the last night known to be good and the first bad one', async (t) => {
  const verdicts = ['steady', 'steady', 'inconclusive', 'slower', 'slower', 'steady', 'slower'];
  const regressions = findRegressions(verdicts.map((verdict, index) => night(`c${index}`, verdict)));
  t.same(
    regressions.map((one) => [describeRange(one), one.ended?.commit]),
    [
      ['c1..c3', 'c5'],
      ['c5..c6', undefined],
    ],
  );
  const afterNewBaseline = [night('c0', 'steady'), night('c2', 'slower', 'c1')];
  t.same(findRegressions(afterNewBaseline).map(describeRange), ['c1..c2']);
});

t.test('the anchor stays put, so small slowdowns add up', async (t) => {
  t.equal(anchorOf([newRun('c0', false), newRun('c1', false)]), 'c0');
  t.equal(anchorOf([night('c1', 'steady', 'c0'), night('c2', 'steady', 'c0')]), 'c0');
});

t.test("a case's last ending is that of the same target and version", async (t) => {
  const ran = (target, toolchain, cases) => ({ conformance: [{ target, toolchain, cases }] });
  const runs = [
    ran('x', '13', { a: 'pass', b: 'pass' }),
    ran('x', '13', { b: 'hang' }),
    ran('x', '14', { a: 'crash' }),
    ran('y', '13', { a: 'hang' }),
  ];
  t.same(Object.fromEntries(lastEndings(runs, 'x', '13')), { a: 'pass', b: 'hang' });
});

t.test('the report names the commits of a regression, as text', async (t) => {
  const html = htmlReport(
    { runs: [night('c0', 'steady'), night('c1', 'slower')], unreadable: [] },
    { chartLibrary: '', commitsBetween: (from, to) => [`<script> from ${from} to ${to}`] },
  );
  t.match(html, /sync_all on native[^]*\+30%[^]*c0\.\.c1[^]*&#60;script&#62; from c0 to c1[^]*<canvas/);
});

t.test('a failing part fails the run, and is in the history and the report', async (t) => {
  const { cwd, run } = project(t, {});
  const script = fileURLToPath(new URL('../../scripts/nightly.ts', import.meta.url));
  const options = '--history kept --only conform --target reference --case no-such-case'.split(' ');
  // The test runner puts its loaders into every child's NODE_OPTIONS, and on Node.js 24 they lose zx's exports.
  const node = ['-u', 'NODE_OPTIONS', process.execPath, '--import', import.meta.resolve('tsx')];
  const ended = run('env', [...node, script, ...options]);
  t.match(ended, { status: 1, stdout: /failed +conform reference: .*no-such-case/ });
  t.match(readHistory(join(cwd, 'kept')).runs, [{ finished: true, parts: [{ result: 'failed' }] }]);
  const html = readFileSync(join(cwd, 'kept/report.html'), 'utf8');
  t.match(html, /no-such-case[^]*Chart\.js v/);
  t.notMatch(html, /<(script|link|img)[^>]* (src|href)=/);
});
