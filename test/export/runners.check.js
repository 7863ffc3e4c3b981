// Runs each form of export with its real runner, and holds it to `conform`. .ci/run installs the runners and calls this.
// Given a target, as in `node test/export/runners.check.js gfortran-single [FILTER...]`, it takes the bundled cases.
import { spawnSync } from 'node:child_process';
import { glob } from 'zx';
import { join } from 'node:path';
import t from 'tap';
import { conform } from '../../dist/harness/conform/index.js';
import { worstOf } from '../../dist/harness/conform/results.js';
import { exportSuite } from '../../dist/harness/export/index.js';
import { groupBy } from '../../dist/harness/grouping.js';
import { makeSite } from './site.js';

t.setTimeout(7_200_000);

// Debian and Ubuntu keep lit off the path.
const [packagedLit] = await glob('/usr/lib/llvm-*/build/utils/lit/lit.py');
const runners = {
  ctest: {
    command: 'cmake -S . -B build && cd build && ctest -j 2',
    line: /Test +#\d+: (?<name>\S+) \.*[ *]*(?<word>Passed|Failed|Skipped)/g,
  },
  lit: {
    command: `${packagedLit ? `python3 ${packagedLit}` : 'lit'} -a .`,
    line: /^(?<word>PASS|FAIL|UNSUPPORTED): coarray :: cases\/(?<name>\S+)\.f90/gm,
  },
  dejagnu: { command: 'runtest --tool coarray --all', line: /^(?<word>PASS|FAIL|UNSUPPORTED): (?<name>\S+)$/gm },
};

const [target, ...filters] = process.argv.slice(2);
const options = target ? { target, filters } : { ...makeSite(t), target: 'toy' };
const { cases, results } = await conform({ ...options, targets: [options.target] });
const trials = groupBy(results, (result) => result.case);
const kindOf = (word) => (/^pass/i.test(word) ? 'pass' : /^(fail|known)/i.test(word) ? 'fail' : 'neither');
const exported = cases.filter(({ verdict }) => !verdict || verdict === 'rejected');
const expected = Object.fromEntries(exported.map(({ name }) => [name, kindOf(worstOf(trials.get(name)).result)]));

for (const [format, { command, line }] of Object.entries(runners)) {
  t.test(format, async (t) => {
    const cwd = join(t.testdir(), 'suite');
    exportSuite(cwd, { ...options, format });
    const { status, stdout, stderr } = spawnSync('sh', ['-c', command], { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
    const actual = Object.fromEntries(
      [...stdout.matchAll(line)].map(({ groups }) => [groups.name, kindOf(groups.word)]),
    );
    const counts = [...groupBy(Object.values(actual), String)].map(([kind, { length }]) => `${length} ${kind}`);
    t.same(actual, expected, `as conform: ${counts.sort().join(', ')}`, { stderr });
    t.equal(status !== 0, Object.values(expected).includes('fail'), 'the status says whether a case failed');
  });
}
