// Whole nights on a toolchain that has no record. Each takes seconds, so .ci/run calls this, and `npm test` does not.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import t from 'tap';
import { packageRoot } from '../../dist/platform/package-root.js';
import { makeSite } from '../conform/site.js';

t.setTimeout(900_000);

const site = makeSite(t, { 'own/good': 'echo done', 'own/bad': 'exit 139', 'own/unsteady': 'echo done' });

function night(...filters) {
  const options = ['--history', join(site.folder, 'history'), '--only', 'conform', '--target', 'toy'];
  const args = ['--import', 'tsx', 'scripts/nightly.ts', ...options, ...filters.flatMap((one) => ['--case', one])];
  const env = { ...process.env, CORACLE_CONFIG: site.config };
  return spawnSync(process.execPath, args, { cwd: packageRoot, env, encoding: 'utf8' });
}

t.match(
  night('own/good', 'own/bad', 'own/unsteady'),
  { status: 0, stdout: /1 fail[^]*3 run for the first time/ },
  'a first night',
);

const once = join(site.folder, 'once');
site.writeCase('own/unsteady', `test -e '${once}' && echo done; touch '${once}'`);
t.match(
  night('own/bad', 'own/unsteady'),
  { status: 0, stdout: /own\/unsteady \(pass, now flaky\)/ },
  'old and passing faults',
);

site.writeCase('own/good', 'echo wrong');
site.writeCase('own/bad', 'echo done');
t.match(
  night('own/good', 'own/bad'),
  { status: 1, stdout: /no longer passing: own\/good \(pass, now wrong-output\)[^]*own\/bad \(crash, now pass\)/ },
  'a case that passed when it was last run',
);
