import t from 'tap';
import { describeCommand } from '../../dist/compiler/driver/command.js';
import { parseOptions } from '../../dist/compiler/driver/options.js';

const parse = (line) => parseOptions(line.split(' '));

t.test('the last keyword wins, except that single always does', async (t) => {
  t.equal(parse('a.f90').mode, undefined);
  t.equal(parse('-coarray').mode, 'shared');
  t.equal(parse('-coarray=shared -coarray=distributed').mode, 'distributed');
  t.equal(parse('-coarray=distributed -coarray').mode, 'shared');
  t.equal(parse('-coarray=single -coarray=distributed').mode, 'single');
  t.equal(parse('-coarray -coarray=single -coarray').mode, 'single');
});

t.test('the Windows spellings mean the same', async (t) => {
  t.same(
    parse('/Qcoarray:distributed /Qcoarray-num-images:8 /Qcoarray-config-file:a:b -O2'),
    parse('-coarray=distributed -coarray-num-images=8 -coarray-config-file=a:b -O2'),
  );
  t.match(parse('/Qcoarray /Qcoarray-num-images:8 /a.f90'), {
    mode: 'shared',
    images: 8,
    compilerArguments: ['/a.f90'],
  });
});

t.test('a bad option is named', async (t) => {
  t.throws(() => parse('-coarray=both'), /-coarray=both: the keyword must be/);
  for (const count of ['', '=', '=0', '=-1', '=2x', '=99999999999']) {
    t.throws(() => parse(`-coarray-num-images${count}`), /must be a positive integer/);
  }
  t.throws(() => parse('-coarray-config-file'), /a file name is needed/);
  t.throws(() => parse('-coarray-images=2'), /unknown option/);
});

t.test('values of options are not taken for sources', async (t) => {
  const command = describeCommand('-c -I inc.f90 -o out.f90 a.F90 b.f c.o -x f95 d.txt'.split(' '));
  t.match(command, { goal: 'objects', output: 'out.f90', includeDirs: ['inc.f90'] });
  t.same(
    command.sources.map(({ path, fixedForm, preprocessed }) => [path, fixedForm, preprocessed]),
    [
      ['a.F90', false, true],
      ['b.f', true, false],
      ['d.txt', false, false],
    ],
  );
  t.equal(describeCommand(['--version']).goal, 'other');
});
