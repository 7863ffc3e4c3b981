// gfortran's options for reading the source.
import t from 'tap';
import { parse, run, UsageError } from '../../dist/harness/api.js';

const parsed = (file, text, ...flags) => parse([file], { sources: { [file]: text }, flags });
const printed = (...args) => run(parsed(...args).program, { images: 1 }).stdout.trim();
const messages = (...args) =>
  parsed(...args).diagnostics.map(({ span, severity, message }) => `${span.line} ${severity}: ${message}`);

t.test('-cpp and -nocpp overrule the suffix, and the message names the option', async (t) => {
  const text = '#define N 3\n      print *, N\n      end\n';
  for (const file of ['a.f90', 'a.f']) {
    t.equal(printed(file, text, '-cpp'), '3');
    t.match(messages(file, text), [/^1 error: .*add -cpp$/]);
  }
  t.match(messages('a.F90', text, '-nocpp'), [/add -cpp$/]);
  t.equal(
    printed(
      'a.f',
      '      n =\n     #if(2)\n      print *, n\n      contains\n      function if(k)\n      if = k\n      end function\n      end',
    ),
    '2',
  );
});

t.test('a -D that has no effect', async (t) => {
  const text = '! N\nN = 1\nend\n';
  t.same(messages('a.f90', text, '-DN=k'), [
    '2 warning: -DN has no effect, since this file is not preprocessed; add -cpp',
  ]);
  t.match(messages('a.f90', text, '-DM'), [/-DM has no effect.*-cpp/]);
  t.match(messages('a.F90', text, '-DM'), [/-DM has no effect, since the program never mentions it/]);
  t.same(messages('a.f90', text, '-DN=M', '-DM=k', '-cpp'), []);
  t.same(messages('a.F90', '#if !defined(M)\n#endif\nend', '-DM'), []);
});

t.test("gfortran's own macros are defined, unless -U takes them away", async (t) => {
  const text = '#if defined(__GFORTRAN__) && __GNUC__ >= 8\nprint *, 1\n#else\nprint *, 2\n#endif\nend';
  t.same(
    [printed('a.F90', text), printed('a.F90', text, '-U__GFORTRAN__'), printed('a.F90', text, '-D__GNUC__=7')],
    ['1', '2', '2'],
  );
});

t.test('source form and line length', async (t) => {
  const fixed = 'C comment\n      print *,\n     + 1\n      end\n';
  t.equal(printed('a.f90', fixed, '-ffixed-form'), '1');
  t.match(messages('a.f90', fixed)[0], /-ffixed-form$/);
  t.equal(printed('a.f', 'print *, 1\nend', '-ffree-form'), '1');
  t.match(messages('a.f', 'print *, 1\nend'), [/-ffree-form$/]);

  const long = `${'      print *, 1'.padEnd(72)}+10${' '.repeat(60)}+100\n      end\n`;
  const lengths = [
    '-ffixed-line-length-72',
    '-ffixed-line-length-132',
    '-ffixed-line-length-none',
    '-ffixed-line-length-0',
  ];
  t.same(
    lengths.map((flag) => printed('a.f', long, flag)),
    ['1', '11', '111', '111'],
  );
  t.match(messages('a.f', long.replace('1 ', '1+')), [/column 72 counts only with -ffixed-line-length-none/]);
  t.equal(printed('a.f90', long, '-ffree-line-length-80', '-ffree-line-length-none'), '111');
  t.match(messages('a.f90', long, '-ffree-line-length-132'), [/^1 error: .*past column 132/]);
  t.same(messages('a.f90', `end ! ${long.trim().slice(0, 100)}`, '-ffree-line-length-20'), []);

  const debug = '      n = 1\nD     n = 2\n      print *, n\n      end';
  t.same(
    ['code', 'comments'].map((as) => printed('a.f', debug, `-fd-lines-as-${as}`)),
    ['2', '1'],
  );
});

t.test('an option that says nothing about the source is refused', async (t) => {
  for (const flag of ['-O2', '-fdefault-integer-16', '-freal-8-real-8'])
    t.throws(() => parsed('a.f90', 'end', flag), UsageError);
});
