import t from 'tap';
import { Parser } from 'tap-parser';
import { htmlReport } from '../../dist/harness/conform/formats/html.js';
import { jsonReport } from '../../dist/harness/conform/formats/json.js';
import { junitReport } from '../../dist/harness/conform/formats/junit.js';
import { tapReport } from '../../dist/harness/conform/formats/tap.js';
import { targetText } from '../../dist/harness/conform/formats/text.js';

const hostile = '</pre><script>alert("x")</script> & \u001b[2J\0\nok 9 # SKIP\n  ...';
const actual = { status: 0, signal: null, timedOut: false, stdout: hostile, stderr: hostile };
const trials = [
  { result: 'pass', actual },
  { result: 'fail', fault: 'wrong-output', detail: hostile, actual },
  { result: 'known-deviation', fault: 'hang', reason: hostile },
  { result: 'unsupported', detail: hostile },
  { result: 'skipped', detail: 'not for it' },
];
const results = trials.map((trial, index) => ({
  target: 'toy',
  case: `own/c${index}`,
  images: 2,
  bridged: false,
  ...trial,
}));
const outcomes = { 2: [{ status: 0, stdout: [['wanted'], []] }] };
const report = {
  targets: [{ name: 'toy', version: hostile, problem: hostile }],
  cases: results.map((result) => ({ name: result.case, feature: 'own', source: `program p\n! ${hostile}`, outcomes })),
  results,
};
const hasControls = (text) => text.includes('\u001b') || text.includes('\0');

t.test("tap's own parser reads the TAP", async (t) => {
  const events = Parser.parse(tapReport(report));
  t.has(events.find(([kind]) => kind === 'complete')[1], { ok: false, count: 5, todo: 1, skip: 2 });
  const [, failure] = events.filter(([kind]) => kind === 'assert')[1];
  t.match(failure, {
    ok: false,
    name: 'own/c1 on toy, -n 2',
    diag: { fault: 'wrong-output', detail: /ok 9 # SKIP\n/ },
  });
});

t.test('JUnit counts each kind, and holds output as text', async (t) => {
  const xml = junitReport(report);
  t.match(xml, '<testsuite name="toy" tests="5" failures="1" errors="0" skipped="3">');
  t.match(xml, /name="c1 -n 2"><failure type="wrong-output"[^>]*>&#60;\/pre&#62;/);
  t.notOk(xml.includes('<script') || hasControls(xml));
});

t.test('each cell of the page opens to source, expected and actual output, all as text', async (t) => {
  const page = htmlReport(report);
  const opened = [...page.matchAll(/<td[^>]*><button popovertarget="([^"]+)">([^<]*)/g)];
  t.same(
    opened.map((match) => match[2]),
    ['pass', 'wrong-output', 'known: hang', 'unsupported', 'skipped'],
  );
  const panel = page.split('<div popover ').find((part) => part.startsWith(`id="${opened[1][1]}"`));
  t.match(panel, /program p[^]*Expected[^]*wanted[^]*Actual: status 0[^]*&#60;script&#62;/);
  t.match(page, '>1 / 4<');
  t.notMatch(page, /<script|src=|href="[^#]/);
});

t.test('JSON keeps the output of failures only', async (t) => {
  const printed = JSON.parse(jsonReport(report)).results;
  t.strictSame(printed[0], { target: 'toy', case: 'own/c0', images: 2, bridged: false, result: 'pass' });
  t.strictSame(printed[1], results[1]);
});

t.test('the text names each kind, and cannot drive the terminal', async (t) => {
  const text = targetText({ name: 'toy', version: '' }, results, () => 'again');
  t.match(
    text,
    /c2 on toy: known-deviation[^]*c3 on toy: unsupported[^]*c1 on toy, -n 2: wrong-output[^]*repeat: +again/,
  );
  t.match(text, /^total +5 +1 +1 +1 +1 +1 +- +-$/m);
  t.notOk(hasControls(text));
});
