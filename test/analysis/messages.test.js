import t from 'tap';
import { compile } from '../../dist/reference/index.js';
import { hostWith } from '../programs.js';

const messages = (source) =>
  compile(['a.f90'], {}, hostWith({ 'a.f90': source })).diagnostics.map(
    ({ span, severity, message }) => `${span.line}:${span.column} ${severity}: ${message}`,
  );

t.test('each faulty construct gets one message, and the rest are still read', async (t) => {
  const source = `subroutine a
do i = 1, 2
if (i > 1) then
end do
end subroutine b
subroutine c
else
end if
outer: do
end do
end
program p
block`;
  t.same(messages(source), [
    '4:1 error: END IF is expected here, for the IF on line 3',
    '5:1 error: this END does not have the name of the SUBROUTINE on line 1',
    '7:1 error: this does not belong in the SUBROUTINE on line 6',
    '8:1 error: there is no IF for this END',
    '10:1 error: this END does not have the name of the DO on line 9',
    '13:1 error: the BLOCK on line 13 has no END',
  ]);
});

t.test('valid Fortran that is not modelled is never an error', async (t) => {
  const programs = {
    'the assigned GO TO statement': 'go to k',
    'Hollerith constants': 'call s(3habc)',
    'Cray pointers': 'pointer (p, x)',

    'a real DO variable': 'do x = 1, 2\nend do',
    'storage that a pointer or a mixed structure shares with another type':
      'type t\nsequence\ninteger a\nreal b\nend type\ntype(t) x\nequivalence (i, x)',
  };
  for (const [feature, source] of Object.entries(programs)) {
    const found = messages(`${source}\nend`);
    t.match(found[0], `unsupported: the reference does not support ${feature}`);
    t.notMatch(found.join(), 'error:');
  }
});

t.test('faults in the larger declarations', async (t) => {
  const module = `module m\ntype t\ncontains\nprivate\nprocedure, nopass :: hidden\nend type
interface\nmodule subroutine s\nend subroutine\nend interface\ncontains\nsubroutine hidden\nend subroutine\nend module`;
  const programs = {
    'the binding hidden is private to the module m': `${module}\nuse m\ntype(t) :: x\ncall x%hidden`,
    'there is no module or submodule m:other': `${module}\nsubmodule (m:other) a\nend submodule`,
    'descends from itself': `${module}\nsubmodule (m:b) a\nend submodule\nsubmodule (m:a) b\nend submodule`,
    'x is in COMMON twice': 'common /a/ x /b/ x',
    'this EQUIVALENCE contradicts': 'real a(2), b(2)\nequivalence (a, b), (a(1), b(2))',
    'the statement function f refers to itself': 'f(x) = f(x) + 1\ny = f(1.0)',
    'a is not declared': 'implicit none\ninteger i\na(i) = 0',
    'the selector must be of assumed rank': 'real a(2)\nselect rank (a)\nend select',
    'the intrinsic MAX cannot be passed': 'intrinsic max\ncall s(max)\nend\nsubroutine s(f)\nexternal f',
  };
  for (const [message, source] of Object.entries(programs)) t.match(messages(`${source}\nend`), [message]);
});
