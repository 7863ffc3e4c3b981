import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { conform, exitStatusOf } from '../../dist/harness/conform/index.js';
import { makeSite } from './site.js';

const scripts = { 'own/good': 'echo done', 'own/bad': 'exit 139', 'other/odd': 'echo odd' };
const run = ({ config, folder }, options) => conform({ config, suite: folder, targets: ['toy'], ...options });
const brief = ({ results }) =>
  Object.fromEntries(results.map((one) => [one.case, `${one.result} ${one.fault ?? ''}`.trim()]));

t.test("a user's target runs a user's cases, beside the bundled ones", async (t) => {
  const site = makeSite(t, scripts);
  const report = await run(site, { suite: undefined, filters: ['own/', 'other/odd', 'sync/images_swap'] });
  t.has(brief(report), { 'own/good': 'pass', 'own/bad': 'fail crash', 'other/odd': 'fail wrong-output' });
  t.ok(report.cases.some(({ name }) => name === 'sync/images_swap'));
  t.has(report.targets, [{ name: 'toy', version: 'toy fc 7.1', compilerMajor: 7 }]);
  t.equal(exitStatusOf(report), 1);
});

t.test('filters combine', async (t) => {
  const site = makeSite(t, scripts);
  const names = async (selection) => Object.keys(brief(await run(site, selection)));
  t.same(await names({ features: ['own'] }), ['own/bad', 'own/good']);
  t.same(await names({ features: ['own'], standard: '2008', requirement: 'own.good' }), ['own/good']);
  await t.rejects(names({ features: ['other'], requirement: 'own.good' }), /no case is selected/);
  await t.rejects(names({ standard: '1977' }), /no case has the standard "1977"/);
  await t.rejects(names({ repeat: 0 }), /repeat/);
});

t.test('a deviation excuses only its own faults, on its own compilers, while it lasts', async (t) => {
  const site = makeSite(t, { ...scripts, 'own/flaky': 'test -e ran && exit 139; touch ran; echo done' });
  const under = async (deviation) => {
    const cases = ['own/good', 'own/bad', 'other/odd', 'own/flaky'];
    site.writeDeviations({ version: 2, deviations: [{ reason: 'why', faults: ['crash'], cases, ...deviation }] });
    const results = brief(await run(site, { repeat: 2 }));
    return cases.map((name) => results[name]);
  };
  const unexcused = ['pass', 'fail crash', 'fail wrong-output', 'fail flaky'];
  t.same(await under({ compilers: [7] }), [
    'fail stale-deviation',
    'known-deviation crash',
    'fail wrong-output',
    'fail flaky',
  ]);
  t.same(await under({ compilers: [6, 8] }), unexcused);
  t.same(await under({ targets: ['native'] }), unexcused);
  t.same(await under({ intermittent: true }), [
    'pass',
    'known-deviation crash',
    'fail wrong-output',
    'known-deviation flaky',
  ]);
  await t.rejects(under({ reason: '' }), /toy\.json: deviations\[0\]\.reason/);
});

t.test('deviations of format 1 are still read', async (t) => {
  const site = makeSite(t, scripts);
  site.writeDeviations({ version: 1, deviations: { 'own/bad': { fault: 'crash', reason: 'why' } } });
  const report = await run(site, { features: ['own'] });
  t.has(report.results[0], { result: 'known-deviation', reason: 'why' });
  t.equal(exitStatusOf(report), 0);
});

t.test('a case is built again only if it or the toolchain has changed', async (t) => {
  const site = makeSite(t, { 'own/good': 'echo done' }, { uncached: { extends: 'toy' } });
  const step = async (options) => [brief(await run(site, options))['own/good'], site.builds()];
  t.same(await step(), ['pass', 1]);
  t.same(await step(), ['pass', 1]);
  t.same(await step({ cache: false }), ['pass', 2]);
  t.same(await step({ targets: ['uncached'] }), ['pass', 3]);
  appendFileSync(join(site.folder, 'toy fc'), '# rebuilt\n');
  t.same(await step(), ['pass', 4]);
  site.writeCase('own/good', 'exit 139');
  t.same(await step(), ['fail crash', 5]);
});

t.test('a target that fails a trivial program is never reported as fine', async (t) => {
  const site = makeSite(
    t,
    { 'own/good': 'echo done' },
    { serial: { extends: 'toy', environment: { IMAGES: '1', N: '{images}' } } },
  );
  const report = await run(site, { targets: ['serial'] });
  t.match(report.targets[0].problem, /actual: +status 0, output "1\\n"/);
  t.equal(exitStatusOf(report), 3);
});
