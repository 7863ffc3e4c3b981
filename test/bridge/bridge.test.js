import { readdirSync, readFileSync } from 'node:fs';
import t from 'tap';
import { isInstalled, project } from '../driver/project.js';

const programs = new URL('programs/', import.meta.url);
const threeImages = { FOR_COARRAY_NUM_IMAGES: '3' };

// Each program checks its own values, which follow from the standard's rules for the same local assignments.
const compilers = ['gfortran', ...['gfortran-14', 'gfortran-15', 'gfortran-16'].filter(isInstalled)];
for (const compiler of compilers) {
  for (const name of readdirSync(programs)) {
    t.test(`${name} with ${compiler}`, async (t) => {
      const { run, build } = project(t, { [name]: readFileSync(new URL(name, programs)) });
      build(`-coarray -O2 ${name}`, { CORACLE_FC: compiler });
      t.match(run('./a.out', [], threeImages), { status: 0, stderr: /^$/ });
    });
  }
}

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
  t.equal(printed[1], '  integer :: a[2, *]   ! kept');
  t.match(printed[2], /ucobound\(a\).*; a {2}= {2}1$/);
  t.match(fc('-coarray src/p.f90'), { status: 1, stderr: /^src\/p.f90:5:/ });
  t.match(fc('-coarray -coarray-no-bridge src/p.f90').stderr, /src\/p.f90:5:/);
});

t.test('a file that needs nothing passes through', async (t) => {
  const source = 'program p\r\n  integer :: a[*]\r\n  A [ 1 ] = 2 ! \r\n  not fortran\r\nend\r\n';
  t.equal(project(t, { 'p.f90': source }).fc('-coarray -coarray-print-bridged p.f90').stdout, source);
});

t.test('a form without a rewrite is refused at its place, also after preprocessing', async (t) => {
  const { fc } = project(t, {
    'three.h': '\n\n\n',
    'p.F90': '#include "three.h"\nrecursive subroutine s\n  allocatable :: a[:]\nend\n',
  });
  t.match(fc('-coarray -c p.F90'), { status: 3, stderr: /^p.F90:3:3: unsupported: .* recursive procedure/ });
});

t.test('other refusals', async (t) => {
  const refused = {
    'text = m[1]%s': /deferred length/,
    'call take(m[1])': /allocatable components/,
    'where (a > 0) a(:)[1] = 0': /WHERE or FORALL/,
    'call take(text(1:2))': /substring of a scalar coarray/,
  };
  const head =
    'type t\ncharacter(:), allocatable :: s\nend type\ntype(t) :: m[*]\ninteger :: a(2)[*]\ncharacter(4) :: text[*]\n';
  const { stderr } = project(t, { 'p.f90': `${head}${Object.keys(refused).join('\n')}\nend\n` }).fc('-coarray p.f90');
  Object.values(refused).forEach((reason, i) =>
    t.match(stderr.split('\n')[i], RegExp(`^p.f90:${7 + i}:1: .*${reason.source}`)),
  );
});

t.test('forms that cannot be declared or passed are refused', async (t) => {
  const refused = {
    'type t\ncharacter(2), allocatable :: s\nend type\ntype u\ntype(t), pointer :: p\nend type\ntype(u) :: a[*]':
      /^p.f90:7:1: unsupported: .* allocatable character scalar/,
    'complex, allocatable :: z[:]\ncall s(z)\ncontains\nsubroutine s(d)\ncomplex :: d[*]\nend subroutine':
      /^p.f90:2:1: unsupported: .* scalar complex coarray/,
  };
  for (const [source, stderr] of Object.entries(refused)) {
    t.match(project(t, { 'p.f90': `${source}\nend\n` }).fc('-coarray -c p.f90'), { status: 3, stderr });
  }
});

t.test('declarations are found in module files and INCLUDE files', async (t) => {
  const { run, build } = project(t, {
    'state.f90': `module state
  type pair
    integer :: a, b
  end type
  complex :: z[*]
  type(pair) :: pairs(2)[*]
end module
`,
    'set.inc': 'z = this_image()\npairs = pair(1, 2*this_image())\n',
    'main.f90': `use state
class(*), allocatable :: anything
include 'set.inc'
allocate (anything, source=1)
sync all
select type (anything)
type is (integer)
  if (this_image() == 1) print '(3i2)', nint(real(z[2])), pairs(:)[3]%b
end select
end
`,
  });
  build('-coarray -c state.f90');
  build('-coarray main.f90 state.o');
  t.equal(run('./a.out', [], threeImages).stdout, ' 2 6 6\n');
});

t.test('fixed form keeps its line numbers, at any line length', async (t) => {
  const source =
    "      INTEGER A[2,*]\n      PRINT *, COSHAPE(A), COSHAPE(A),\n     &  COSHAPE(A)\n      A = 'X'\n      END\n";
  const { fc } = project(t, { 'p.f': source });
  t.match(fc('-coarray p.f'), { status: 1, stderr: /^p.f:4:/ });
  t.match(fc('-coarray -ffixed-line-length-none p.f'), { status: 1, stderr: /^p.f:4:/ });
});

t.test('a coarray statement that the front end cannot read gets a warning', async (t) => {
  // A dot for the percent sign is an extension.
  const source = 'type t\ninteger k\nend type\ntype(t) :: a[*], b\nb.k = a[1]%k\nend\n';
  t.match(project(t, { 'p.f90': source }).fc('-coarray -fdec-structure -c p.f90'), {
    status: 0,
    stderr: /^p.f90:5:1: warning: the bridge cannot read this/,
  });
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

t.test('files agree on the layout of a coarray with an array pointer', async (t) => {
  const { run, build } = project(t, {
    'box.f90': `module boxes
  type box
    integer, pointer :: p(:) => null()
    integer :: after = 0
  end type
contains
  subroutine fill(b)
    type(box), intent(inout) :: b
    b%after = 7
  end subroutine
end module
`,
    'main.f90':
      "use boxes\ntype(box) :: b[*]\ncall fill(b)\nsync all\nif (this_image() == 1) print '(i0)', b[2]%after\nend\n",
  });
  build('-coarray -c box.f90');
  build('-coarray main.f90 box.o');
  t.equal(run('./a.out', [], threeImages).stdout, '7\n');
});

t.test("a main program's type is met in a coarray also behind an array pointer", async (t) => {
  const source = `type cell
  integer, allocatable :: x
end type
type list
  type(cell), pointer :: cells(:)
end type
type(list) :: d[*]
allocate (d%cells(2))
allocate (d%cells(2)%x, source=this_image())
sync all
if (this_image() == 1) print '(i0)', d[3]%cells(2)%x
sync all
end
`;
  const { run, build } = project(t, { 'p.f90': source });
  build('-coarray p.f90');
  t.equal(run('./a.out', [], threeImages).stdout, '3\n');
});
