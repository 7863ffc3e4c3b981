// Separate compilation: all that a module says about its coarrays comes by way of the compiler's module file.
import { copyFileSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { isFlang, project } from '../driver/project.js';

t.setTimeout(300_000);
const threeImages = { FOR_COARRAY_NUM_IMAGES: '3' };

/** Compiles each file alone, and runs the program. */
function printed(t, files) {
  const { run, build } = project(t, files);
  const sources = Object.keys(files).filter((name) => name.endsWith('.f90'));
  for (const source of sources) build(`-coarray -c ${source}`);
  build(`-coarray ${sources.map((name) => name.replace('.f90', '.o')).join(' ')}`);
  return run('./a.out', [], threeImages).stdout;
}

t.test('declarations are found in module files and INCLUDE files', async (t) => {
  const files = {
    'state.f90': `module state
  type pair
    integer :: a, b
  end type
  complex :: z[*]
  type(pair) :: pairs(2)[*]
end module
`,
    'set.inc': 'z[this_image()] = this_image()\npairs = pair(1, 2*this_image())\n',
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
  };
  t.equal(printed(t, files), ' 2 6 6\n');
});

const layered = {
  'plain.f90': `module plain
  use, intrinsic :: iso_fortran_env
  type cell
    integer :: mass
  contains
    procedure :: doubled
  end type
  type box
    integer, pointer :: p(:) => null()
    type(cell), pointer :: one => null()
    character(:), allocatable :: name
  end type
contains
  integer function doubled(c)
    class(cell), intent(in) :: c
    doubled = 2*c%mass
  end function
end module
`,
  'inner.f90': `module inner
  use plain
  implicit none
  private
  integer, parameter :: rows = 2
  type hidden
    real(real64) :: x(2)
  end type
  type, public :: grid
    type(hidden), allocatable :: edge(:)[:, :]
  end type
  type(hidden), public :: secret[rows, 0:*]
  type(box), public :: boxes(2)[*]
  type(event_type), public :: posted[*]
  public :: take
contains
  subroutine take(a)
    integer :: a[*]
    a = 0
  end subroutine
end module
`,
  'facade.f90': 'module facade\n  use inner, mystery => secret\nend module\n',
  'main.f90': `use facade, only: mystery, crates => boxes, grid, posted
type(grid) :: g
integer, target, save :: numbers(2)
me = this_image()
numbers = me
mystery%x = me
crates(2)%p => numbers
crates(2)%name = repeat('x', me)
allocate (crates(2)%one, g%edge(2)[1, *])
crates(2)%one%mass = me
g%edge(2)%x = -me
event post (posted[1])
if (me == 1) then
  event wait (posted, until_count=3)
  print '(7i3)', nint(mystery[1, 1]%x(2)), ucobound(mystery), crates(2)[2]%p(1), len(crates(2)[3]%name), &
    crates(2)[3]%one%doubled(), nint(g%edge(2)[1, 2]%x(1))
end if
sync all
end
`,
};
const fromLayered = '  3  2  1  2  3  6 -2\n';

t.test('private types, renaming and modules with nothing to lower', async (t) => {
  t.equal(printed(t, layered), fromLayered);
});

t.test('the same in one command', async (t) => {
  const { run, build } = project(t, layered);
  build(`-coarray ${Object.keys(layered).join(' ')}`);
  t.equal(run('./a.out', [], threeImages).stdout, fromLayered);
});

t.test('only module files need be installed, and misuse of them is an error', async (t) => {
  const { cwd, run, fc, build } = project(t, {
    ...layered,
    'bad.f90': 'use facade\ninteger :: n\ncall take(n)\nend\n',
  });
  build('-coarray -c plain.f90 inner.f90 facade.f90');
  mkdirSync(join(cwd, 'include'));
  for (const name of readdirSync(cwd).filter((name) => /\.mod$|^(plain|inner|facade)\.f90$/.test(name))) {
    // gfortran's module files stand alone, and this one's users need only the types that `plain` makes public.
    if (name.endsWith('.mod') && (isFlang || name !== 'inner.mod'))
      copyFileSync(join(cwd, name), join(cwd, 'include', name));
    rmSync(join(cwd, name));
  }
  build('-coarray -Iinclude main.f90 plain.o inner.o facade.o');
  t.equal(run('./a.out', [], threeImages).stdout, fromLayered);
  t.match(fc('-coarray -Iinclude -c bad.f90'), { status: 1, stderr: /^bad.f90:3:11: error: .*must be a coarray/ });
});

t.test('submodules reach their ancestors’ coarrays, and their interfaces’ cobounds', async (t) => {
  const files = {
    'ledger.f90': `module ledger
  implicit none
  private
  public :: audit, show
  type entry
    integer :: amount
  end type
  type(entry) :: book[*]
  abstract interface
    subroutine hook(u)
      real, allocatable :: u(:)[:]
    end subroutine
  end interface
  interface
    module subroutine audit(n, a)
      integer, intent(in) :: n
      integer :: a[n, *]
    end subroutine
    module subroutine show(u, callback)
      real, allocatable :: u(:)[:]
      procedure(hook) :: callback
    end subroutine
  end interface
end module
`,
    'middle.f90':
      'submodule (ledger) middle\n  integer, parameter :: low = 5\n  integer :: extra[low:*]\nend submodule\n',
    'leaf.f90': `submodule (ledger:middle) leaf
contains
  module procedure audit
    book%amount = 10*this_image()
    extra = -this_image()
    sync all
    if (this_image() == 1) print '(3i3)', book[2]%amount, a[1, 2], extra[6]
  end procedure
  module procedure show
    call callback(u)
  end procedure
end submodule
`,
    'main.f90': `use ledger
integer :: a[*]
real, allocatable :: u(:)[:]
a = this_image()
call audit(2, a)
allocate (u(4)[*])
call show(u, report)
contains
subroutine report(u)
  real, allocatable :: u(:)[:]
  if (this_image() == 1) print '(i0)', size(u)
end subroutine
end
`,
  };
  t.equal(printed(t, files), ' 20  3 -2\n4\n');
});

t.test('a submodule has a descendant, and a procedure whose interface gives it an event', async (t) => {
  const files = {
    'bells.f90': `module bells
  use iso_fortran_env, only: event_type
  interface
    module subroutine ring(bell)
      type(event_type), intent(inout) :: bell[*]
    end subroutine
    module subroutine tell()
    end subroutine
  end interface
end module
`,
    'upper.f90':
      'submodule (bells) upper\ncontains\nmodule procedure ring\nevent post (bell[1])\nend procedure\nend submodule\n',
    'lower.f90':
      "submodule (bells:upper) lower\ncontains\nmodule procedure tell\nprint '(i0)', this_image()\nend procedure\nend submodule\n",
    'main.f90': `use bells
type(event_type) :: bell[*]
call ring(bell)
if (this_image() > 1) stop
event wait (bell, until_count=num_images())
call tell()
end
`,
  };
  t.equal(printed(t, files), '1\n');
});

t.test('files agree on the layout of a coarray with an array pointer', async (t) => {
  const files = {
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
  };
  t.equal(printed(t, files), '7\n');
});
