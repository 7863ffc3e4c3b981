import t from 'tap';
import { compile } from '../../dist/reference/index.js';
import { checkSource, hostWith } from '../programs.js';

// Only the synchronisation of the components' deallocation orders the two accesses to `mark`.
const program = (declaration, before, after) => `
  type field; integer, allocatable :: cells(:)[:]; end type
  integer :: mark[*] = 0
  call work
  print '(i0)', mark
  contains
  subroutine work
    ${declaration}
    ${before}
    allocate (fields(2)%cells(3)[*])
    if (this_image() == 1) mark[2] = 7
    ${after}
  end subroutine
  end`;

t.test('an array with coarray components synchronises when it goes away', async (t) => {
  const clean = { verdict: 'clean', outcomes: [{ stdout: [['0'], ['7']] }] };
  const allocatable = ['type(field), allocatable, save :: fields(:)', 'allocate (fields(2))'];
  t.match(checkSource(program('type(field) :: fields(2)', '', ''), { images: 2 }), clean);
  t.match(checkSource(program('type(field), allocatable :: fields(:)', allocatable[1], ''), { images: 2 }), clean);
  t.match(checkSource(program(...allocatable, 'deallocate (fields)'), { images: 2 }), clean);
  t.equal(checkSource(program(...allocatable, ''), { images: 2 }).verdict, 'race');
});

t.test('rank plus corank is warned of above 15, and refused above 31', async (t) => {
  const severities = (rank) => {
    const source = `real :: a(${Array(rank).fill(1)})[*]\nend`;
    const { program, diagnostics } = compile(['a.f90'], {}, hostWith({ 'a.f90': source }));
    return [program !== undefined, ...diagnostics.map(({ severity }) => severity)];
  };
  t.same([14, 15, 30, 31].map(severities), [[true], [true, 'warning'], [true, 'warning'], [false, 'error']]);
});
