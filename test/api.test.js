import t from 'tap';
import { check, conform, parse, run, UsageError } from '../dist/harness/api.js';

const programOf = (source, options) => parse(['a.F90'], { sources: { 'a.F90': source }, ...options }).program;

t.test('run takes macros, arguments and input, and gives output and status', async (t) => {
  const source = `character(4) :: word
    call get_command_argument(1, word)
    if (this_image() == 1) read *, n
    if (this_image() == 1) print '(a,i0)', word, n + EXTRA + num_images()
    stop 4
    end`;
  const result = run(programOf(source, { defines: { EXTRA: '10' } }), { images: 3, arguments: ['sum='], input: '100' });
  t.match(result, { status: 4, stdout: /^sum=113\n$/, stderr: /STOP 4/, findings: { length: 0 } });
});

t.test("check finds a race, and run replays the finding's schedule", async (t) => {
  const program = programOf('integer :: x[*]\nx[1] = this_image()\nend');
  const { verdict, findings } = check(program);
  t.equal(verdict, 'race');
  t.same(run(program, { schedule: findings[0].schedule }).findings, findings);
  t.equal(check(program, { images: 1 }).verdict, 'clean');
});

t.test('output is text: UTF-8 where it is valid, and Latin-1 elsewhere', async (t) => {
  const program = programOf("print '(a)', 'h\u00e9 \u2192', char(232)\nend");
  t.equal(run(program, { images: 1 }).stdout, 'h\u00e9 \u2192\n\u00e8\n');
  t.same(check(program, { images: 1 }).outcomes[0].stdout, [['h\u00e9 \u2192', '\u00e8']]);
});

t.test('invalid source is a diagnostic, and bad usage is an error', async (t) => {
  const parsed = parse(['a.f90'], { sources: { 'a.f90': 'implicit none\nx = 1\nend' } });
  t.match(parsed.diagnostics, [{ severity: 'error', span: { file: 'a.f90', line: 2 } }]);
  t.throws(() => check(parsed.program), UsageError);
  t.throws(() => parse(['missing.f90']), UsageError);
  t.throws(() => run(programOf('end'), { images: 0 }), UsageError);
  t.throws(() => run(programOf('end'), { schedule: '?' }), UsageError);
  await t.rejects(conform({ targets: ['nativ'] }), UsageError);
});
