// CONFORMANCE.md and the records behind it. No toolchain is needed to tell that they are stale.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { loadDeviations } from '../../dist/harness/conform/deviations.js';
import { conformanceDocument } from '../../dist/harness/conform/published/document.js';
import { publishedPages } from '../../dist/harness/conform/published/pages.js';
import { toolchainPage } from '../../dist/harness/conform/published/toolchain-page.js';
import { loadRequirements } from '../../dist/harness/suite/requirements.js';
import { loadPublication } from '../../dist/harness/conform/published/publication.js';
import { refresh } from '../../dist/harness/conform/published/refresh.js';
import { loadCases } from '../../dist/harness/suite/cases.js';
import { packageRoot } from '../../dist/platform/package-root.js';
import { listTargets } from '../../dist/harness/targets/index.js';
import { makeSite } from './site.js';

const publication = loadPublication(packageRoot);
const names = publication.cases.map(({ name }) => name);
const advice = '; `npm run conformance` refreshes it';

const pages = publishedPages(packageRoot);
for (const [path, text] of pages) {
  t.ok(readFileSync(join(packageRoot, path), 'utf8') === text, `${path} is current${advice}`);
}

t.test('the coverage page has every numbered requirement, and finds the cases that use a form', async (t) => {
  t.equal(pages.size, publication.columns.length + 1, 'a page for each toolchain');
  const rows = pages.get('conformance/coverage.md').split('\n');
  const rowOf = (number) => rows.find((row) => row.startsWith(`| ${number} |`));
  const numbers = [...loadRequirements(packageRoot).values()].flatMap((one) => one.constraint ?? one.syntax ?? []);
  t.same(
    numbers.filter((number) => !/\(\.\.\/cases\/constraints\/\w+\.f90\) \|$/.test(rowOf(number))),
    [],
  );
  t.match(rowOf('C8123'), 'constraints/coarray_in_common');
  t.match(rowOf('R1165'), '[failed/');
  t.match(rowOf('C921'), '**None.**');
});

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
  const page = () => {
    const own = loadPublication(site.folder);
    return conformanceDocument(own) + toolchainPage(own.columns[0], own.cases);
  };
  t.equal(await record(), 2);
  t.equal(await record(), 0);
  t.match(page(), /\| own \| \*\*1\/2\*\* \|[^]*## Unexplained[^]*`crash`.* \| 1 \| \[own\/bad\]/);

  site.writeDeviations({
    version: 2,
    deviations: [{ reason: 'It falls over.', avoid: 'Stairs.', faults: ['crash'], cases: ['own/bad'] }],
  });
  t.match(page(), '| It falls over. | 1 | [own/bad](../cases/own/bad.f90), 1 line | Stairs. |');
  t.notMatch(page(), '## Unexplained');

  site.writeCase('own/good', 'true; echo done');
  site.writeCase('own/new', 'echo done');
  t.match(page(), '| [`toy`](conformance/toy.md) | toy fc 7.1 | - | 1 | - | - | - | 2 |', 'both are shown as not run');
  t.equal(await record(), 2);
  t.match(page(), '| own | **2/3** |');
  t.equal(await record({ again: new Set(['own/new']) }), 1);
  t.equal(await record({ repeat: 2 }), 3);
});
