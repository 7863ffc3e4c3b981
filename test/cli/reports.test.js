// The command line's side of a report: waivers, endings, SARIF, budgets and Ctrl-C.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import Ajv from 'ajv';
import t from 'tap';
import { check, parse, run, UsageError } from '../../dist/harness/api.js';
import { packageRoot } from '../../dist/platform/package-root.js';

const main = join(packageRoot, 'dist/harness/cli/main.js');
const coracle = (cwd, ...args) => spawnSync(process.execPath, [main, ...args], { cwd, encoding: 'utf8' });
const faulty = `integer :: x[*], u, v
v = u
k = huge(k) - 1 + this_image()
x[1] = 1
sync all
if (this_image() == 2) error stop 'late'
end
`;

t.test('rules are waived by option and by the configuration file, in both commands and the API', async (t) => {
  const cwd = t.testdir({ 'a.f90': faulty, 'coracle.config.json': '{ "version": 1, "allow": ["race"] }' });
  const partly = coracle(cwd, 'check', 'a.f90', '--allow', 'undefined');
  t.match(partly, {
    status: 1,
    stdout: /^violation: .*\[overflow\]\n[^]*--allow undefined --schedule[^]*waived: undefined at a.f90:2 \(2 times\)/,
  });
  t.match(coracle(cwd, 'run', 'a.f90', '--allow', 'undefined,overflow'), {
    status: 1,
    stderr: /^ERROR STOP late\nwaived: /,
  });
  t.match(coracle(cwd, 'check', 'a.f90', '--allow', 'races'), {
    status: 2,
    stderr: /no rule is named "races"; the rules are race,/,
  });

  const { program } = parse([join(cwd, 'a.f90')]);
  process.env.CORACLE_CONFIG = join(cwd, 'coracle.config.json');
  t.teardown(() => delete process.env.CORACLE_CONFIG);
  t.equal(check(program, { allow: ['undefined', 'overflow'] }).verdict, 'clean');
  t.same(
    run(program, { allow: ['undefined'] }).findings.map(({ rule }) => rule),
    ['overflow'],
  );
  t.throws(() => check(program, { allow: ['races'] }), UsageError);
});

t.test('a report leads with error termination, which --strict makes a failure', async (t) => {
  const cwd = t.testdir({ 'a.f90': "if (this_image() == 2) open (10, file='absent', status='old')\nend\n" });
  const { status, stdout } = coracle(cwd, 'check', 'a.f90');
  t.equal(status, 0);
  t.match(
    stdout,
    /^error termination in every schedule: Cannot open file 'absent'.*\na.f90:1:24\n> 1 .*\n.*image 2 .*\nreplay: /,
  );
  t.notMatch(stdout, /^clean/m);
  t.equal(coracle(cwd, 'check', 'a.f90', '--strict').status, 1);
});

t.test('SARIF is valid by its schema, and has every finding', async (t) => {
  const require = createRequire(import.meta.url);
  const ajv = new Ajv({ schemaId: 'auto' }).addMetaSchema(require('ajv/lib/refs/json-schema-draft-04.json'));
  const validate = ajv.compile(require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'));
  const cwd = t.testdir({ 'my code': { 'a.f90': faulty }, 'wrong.f90': 'sync al\nend\n' });
  const resultsOf = (...args) => {
    coracle(cwd, 'check', '--sarif', 'out.sarif', ...args);
    const log = JSON.parse(readFileSync(join(cwd, 'out.sarif'), 'utf8'));
    t.same(validate(log) ? [] : validate.errors, []);
    t.notOk(validate({ ...log, version: '1' }), 'the schema can refuse');
    return log.runs[0].results;
  };
  const results = resultsOf('my code/a.f90', '--allow', 'overflow');
  t.same(
    results.map(({ ruleId, level }) => `${ruleId} ${level}`),
    ['race error', 'undefined error', 'error-termination warning', 'overflow note'],
  );
  const place = { physicalLocation: { artifactLocation: { uri: 'my%20code/a.f90' }, region: { startLine: 4 } } };
  t.match(results[0], { locations: [place], relatedLocations: [place] });
  t.match(resultsOf('wrong.f90'), [{ ruleId: 'source', level: 'error' }]);
});

t.test('a budget ends one large array statement', async (t) => {
  const source =
    'real(8), allocatable :: a(:, :)\nallocate (a(5000, 5000))\ncall random_number(a)\na = matmul(a, a)\nend\n';
  const { program } = parse(['a.f90'], { sources: { 'a.f90': source } });
  t.match(check(program, { images: 1, budget: { seconds: 0.2 } }), {
    verdict: 'inconclusive',
    reason: /limit of 0.2 s/,
  });
  const megabytes = Math.ceil(process.memoryUsage.rss() / 2 ** 20) + 100;
  t.match(check(program, { images: 1, budget: { megabytes } }), { reason: /MB$/, coverage: { images: [{ line: 3 }] } });
});

t.test('Ctrl-C prints what has been found', async (t) => {
  const cwd = t.testdir({
    'a.f90': 'integer :: x[*]\nx[1] = 1\nsync all\nif (this_image() == 1) read *, k\ndo\nend do\nend\n',
  });
  const child = spawn(process.execPath, [main, 'check', 'a.f90'], { cwd });
  let stdout = '';
  child.stdout.on('data', (text) => (stdout += text));
  // More than a pipe holds, so that the write ends only once the program has come to its READ.
  await new Promise((resolve) => child.stdin.end(`${' '.repeat(2 ** 20)}1\n`, resolve));
  child.kill('SIGINT');
  const [status] = await once(child, 'close');
  t.match({ status, stdout }, { status: 130, stdout: /^race: [^]*the search was interrupted/ });
});
