// What lowering does to a file, and what it says about one.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { isFlang, project } from '../driver/project.js';

t.setTimeout(300_000);
const threeImages = { FOR_COARRAY_NUM_IMAGES: '3' };

t.test('lines keep their numbers, and other statements their text', async (t) => {
  const source = `program p
  integer :: a[2, *]   ! kept
  print *, &
    coshape(a); a  =  1
  a = 'wrong'
end
`;
  const { fc } = project(t, { 'src/p.f90': source });
  const printed = fc('-coarray -coarray-print-bridged src/p.f90').stdout.split('\n');
  t.equal(printed.length, source.split('\n').length);
  t.match(printed[1], /^ {2}integer :: a;.* {3}! kept$/);
  t.match(printed[3], /^ a {2}= {2}1$/);
  t.match(fc('-coarray src/p.f90'), { status: 1, stderr: /src\/p.f90:5:/ });
  if (!isFlang) t.match(fc('-coarray -coarray-no-bridge src/p.f90').stderr, /src\/p.f90:5:/);
});

t.test('a file that needs nothing passes through', async (t) => {
  const source = "program p\r\n  write (*, *) [1, 2], 'a[1]' ! sync all\r\n  not fortran\r\n  stop 1\r\nend\r\n";
  t.equal(project(t, { 'p.f90': source }).fc('-coarray -coarray-print-bridged p.f90').stdout, source);
});

t.test('Fortran that the reference does not know passes through', { skip: isFlang }, async (t) => {
  const source = `program p
  byte :: small
  integer :: a[*], cell
  pointer (where_it_is, cell)
  logical :: on
  a = getpid() - getpid() + this_image()
  on = 1
  sync all
  if (len(transfer(1ha, 'a')) == 1 .and. on) then
    small = 2
    if (this_image() == 1) print '(i0)', a[small]
  end if
end
`;
  const { run, build } = project(t, { 'p.f90': source });
  build('-coarray -fcray-pointer -std=legacy p.f90');
  t.equal(run('./a.out', [], threeImages).stdout, '2\n');
});

t.test('what cannot be lowered is refused at its place, also after preprocessing', async (t) => {
  const { fc } = project(t, {
    'three.h': '\n\n\n',
    'p.F90': '#include "three.h"\nsubroutine s(n)\n  integer :: n(2)[*], a(sum(n(:)[1]))\nend\n',
    'dot.f90': 'type t\ninteger k\nend type\ntype(t) :: a[*], b\nb.k = a[1]%k\nend\n',
    'lost.f90': 'subroutine s\nuse absent\nx[1] = 0\nend\n',
  });
  t.match(fc('-coarray -c p.F90'), { status: 3, stderr: /^(\.\/)?p.F90:3:\d+: unsupported: .* coindexed object here/ });
  t.match(fc('-coarray -c dot.f90'), { status: 1, stderr: /^dot.f90:5:1: error: / });
  t.match(fc('-coarray -c lost.f90'), { status: 1, stderr: /^lost.f90:3:1: error: .*module absent is not found/ });
});

t.test('fixed form keeps its line numbers, at any line length', async (t) => {
  const source =
    "      INTEGER A[2,*]\n      PRINT *, COSHAPE(A), COSHAPE(A),\n     &  COSHAPE(A)\n      A = 'X'\n      END\n";
  const { fc } = project(t, { 'p.f': source });
  t.match(fc('-coarray p.f'), { status: 1, stderr: /p.f:4:/ });
  t.match(fc('-coarray -ffixed-line-length-none p.f'), { status: 1, stderr: /p.f:4:/ });
});

t.test('leaving a CHANGE TEAM construct is an error, but branching within it is not', async (t) => {
  const source = `subroutine s(team)
use iso_fortran_env
type(team_type) :: team
outer: do i = 1, 2
  body: change team (team)
    do j = 1, 2
      if (j == 1) cycle
      if (j == 2) go to 10
      exit body
      exit outer
    end do
    if (i == 1) cycle
    go to 20
10  return
  end team body
end do outer
20 end
`;
  const { status, stderr } = project(t, { 'p.f90': source }).fc('-coarray -c p.f90');
  t.equal(status, 1);
  t.same(stderr.match(/(?<=^p.f90:)\d+/gm).sort(), ['10', '12', '13', '14']);
});

t.test('lowered source is quiet under strict options, and takes other default kinds', { skip: isFlang }, async (t) => {
  const source = `program p
  use, intrinsic :: iso_fortran_env, only: atomic_int_kind, event_type, int16
  implicit none
  type(event_type) :: posted[*]
  integer(atomic_int_kind) :: counter[*] = 0
  real, allocatable :: a(:)[:]
  integer(int16) :: stat
  integer :: k
  allocate (a(2)[*], source=real(this_image()))
  call atomic_add(counter[1], 1)
  event post (posted[1], stat=stat)
  sync all
  !$ a(2)[this_image()] = 0
  !$ sync all
  if (this_image() == 1) print '(4i2)', (nint(sum(a(:)[k])), k=1, num_images()), counter + stat
end program
`;
  const { run, build } = project(t, { 'p.f90': source });
  build('-coarray -fcoarray=single -std=f2008 -Wall -Wextra -Werror -pedantic -fcheck=all -O2 p.f90');
  t.equal(run('./a.out', [], threeImages).stdout, ' 2 4 6 3\n');
  build('-coarray -fdefault-integer-8 -fdefault-real-8 -fno-underscoring -fopenmp p.f90');
  t.equal(run('./a.out', [], threeImages).stdout, ' 1 2 3 3\n');
});

t.test('a rule for Make names the original files', { skip: isFlang }, async (t) => {
  const { cwd, build } = project(t, { 'p.F90': '#include "a.h"\nend\n', 'a.h': 'integer :: a[*]\n' });
  build('-coarray -MMD -c p.F90');
  const rule = readFileSync(join(cwd, 'p.d'), 'utf8');
  t.match(rule, /p\.o:[^]* p\.F90[^]* a\.h/);
  t.notMatch(rule, /coracle-\w+\/source/);
});
