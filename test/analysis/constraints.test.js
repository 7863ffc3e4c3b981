import t from 'tap';
import { compile } from '../../dist/reference/index.js';
import { hostWith } from '../programs.js';

// Each program breaks a constraint on the lines that end in a comment, and on no others.
const events = 'use iso_fortran_env\ntype(event_type) :: e[*]\ninteger :: n';
const programs = {
  'a coindexed array without subscripts': 'integer :: a(3)[*]\na[1] = 0 !\nend',
  'a local coarray without SAVE': 'end\nsubroutine s\ninteger :: a[*] !\nend',
  'a pointer coarray': 'integer, pointer :: a[:] !\nend',
  'the wrong number of cosubscripts': 'integer :: a[2, *]\na[1] = 0 !\nend',
  'a coindexed event in EVENT_QUERY': `${events}\ncall event_query(e[1], n) !\nend`,
  'a coindexed event in EVENT WAIT': `${events}\nevent wait (e[1]) !\nend`,
  'image control in CRITICAL': 'critical\nsync all !\nend critical\nend',
  'image control in DO CONCURRENT': 'do concurrent (i = 1:2)\nsync all !\nend do\nend',
  'image control in a pure procedure': 'end\npure subroutine s\nsync memory !\nend',
  'a jump out of CRITICAL': 'do\ncritical\nexit !\nend critical\nend do\nend',
  'a real index': 'real :: x, a(2)\nforall (x = 1:2) a(1) = 0 !\na = [(x/2, x = 1, 2)] !\nend',
  'several faults in one run': "implicit none\ninteger :: a\nb = 1 !\na = 'x' !\na[1] = 2 !\nend",
};

for (const [fault, source] of Object.entries(programs)) {
  const { diagnostics } = compile(['a.f90'], {}, hostWith({ 'a.f90': source }));
  const marked = source.split('\n').flatMap((line, index) => (line.endsWith('!') ? [`error ${index + 1}`] : []));
  t.same(
    diagnostics.map(({ severity, span }) => `${severity} ${span.line}`),
    marked,
    fault,
  );
}
