// CONFORMANCE.md and the records behind it. No toolchain is needed to tell that they are stale.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { loadDeviations } from '../../dist/harness/conform/deviations.js';
import { conformanceDocument } from '../../dist/harness/conform/published/document.js';
import { loadPublication } from '../../dist/harness/conform/published/publication.js';
import { refresh } from '../../dist/harness/conform/published/refresh.js';
import { loadCases } from '../../dist/harness/suite/cases.js';
import { packageRoot } from '../../dist/platform/package-root.js';
import { listTargets } from '../../dist/harness/targets/index.js';
import { makeSite } from './site.js';

const publication = loadPublication(packageRoot);
const names = publication.cases.map(({ name }) => name);
const advice = '; `npm run conformance` refreshes it';

t.ok(
  readFileSync(join(packageRoot, 'CONFORMANCE.md'), 'utf8') === conformanceDocument(publication),
  `the page is current${advice}`,
);

for (const own of ['reference', 'native']) {
  const { cells } = publication.columns.find(({ target }) => target === own);
  const isGood = (name) => cells.get(name)?.trials.every(({ result, reason }) => reason || /pass|skipped/.test(result));
  t.same(
    names.filter((name) => !isGood(name)),
    [],
    `every case has a good record on ${own}${advice}`,
  );
}

t.test('deviations name cases and targets that exist', async (t) => {
  const deviations = loadDeviations([packageRoot]);
  const known = new Set([...names, ...listTargets().map(({ name }) => name)]);
  t.same(
    deviations.flatMap(({ cases, targets }) => [...cases, ...targets]).filter((name) => !known.has(name)),
    [],
  );
});

t.test('exactly the targets that claim to have been run have records', async (t) => {
  const recorded = new Set(publication.columns.map(({ target }) => target.split('@')[0]));
  t.same(
    listTargets()
      .filter(({ name, definition }) => definition.tried !== recorded.has(name))
      .map(({ name }) => name),
    [],
  );
});

t.test('only new and changed cases are run again', async (t) => {
  const site = makeSite(t, { 'own/good': 'echo done', 'own/bad': 'exit 139' });
  process.env.CORACLE_CONFIG = site.config;
  const record = (options) =>
    refresh('toy', {
      suite: site.folder,
      cases: loadCases(site.folder),
      again: new Set(),
      repeat: 1,
      timeout: 60,
      jobs: 1,
      onCase() {},
      ...options,
    });
  const page = () => conformanceDocument(loadPublication(site.folder));
  t.equal(await record(), 2);
  t.equal(await record(), 0);
  t.match(page(), /\| own \| \*\*1\/2\*\* \|[^]*## Unexplained[^]*\| crash \| toy 1 \| \[own\/bad\]/);

  site.writeDeviations({
    version: 2,
    deviations: [{ reason: 'It falls over.', faults: ['crash'], cases: ['own/bad'] }],
  });
  t.match(page(), '| It falls over. | toy 1 |');
  t.notMatch(page(), '## Unexplained');

  site.writeCase('own/good', 'true; echo done');
  site.writeCase('own/new', 'echo done');
  t.match(page(), '| `toy` | toy fc 7.1 | - | 1 | - | - | - | 2 |', 'both are shown as not run');
  t.equal(await record(), 2);
  t.match(page(), '| own | **2/3** |');
  t.equal(await record({ again: new Set(['own/new']) }), 1);
  t.equal(await record({ repeat: 2 }), 3);
});
