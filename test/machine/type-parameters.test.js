// Parameterised derived types (7.5.3). gfortran 12 gets much of this wrong, so the expected values come from the standard.
import t from 'tap';
import { checkSource, printed } from '../programs.js';

const module = `module m
  type :: vector(k, n)
    integer, kind :: k = 4
    integer, len :: n = 2
    integer(k) :: a(0:n - 1)
    character(2 * n) :: tag
    integer :: last = k
  contains
    procedure, private :: total4, total8
    generic :: total => total4, total8
  end type
  type, extends(vector) :: table(rows)
    integer(8), len :: rows
    type(vector(k, n + 1)) :: row(rows)
    type(table(k, n + 1, rows)), pointer :: next => null()
  end type
contains
  integer function total4(v)
    class(vector(4, *)) :: v
    total4 = sum(v%a)
  end function
  integer function total8(v)
    class(vector(8, *)) :: v
    total8 = -int(sum(v%a))
  end function
  function longer(v) result(w)
    type(vector(n=*)), intent(in) :: v
    type(vector(n=v%n + 1)) :: w
    w%a = [v%a, v%n]
    w%tag = v%tag
  end function
  subroutine takes_three(v)
    type(vector(4, 3)) :: v
  end subroutine
end module
use m`;
const using = (statements, images) => printed(`${module}\n${statements}\nend`, images);

t.test('constant parameters fix the components', async (t) => {
  t.equal(
    using(
      'type(vector(8, 3)) :: v\ninteger, parameter :: s = size(v%a) + len(v%tag) + v%n\nprint *, s, kind(v%a), v%k, v%last, lbound(v%a)',
    ),
    '12 8 8 8 0',
  );
  t.equal(
    using(
      "type(vector) :: v\ntype(vector(8)) :: w\nv = vector([1, 2], 'x')\nw = vector(8)(5, 'y')\nprint *, v%total(), w%total(), w",
    ),
    '3 -10 5 5 y 8',
  );
  t.equal(using("type(vector(n=*)), parameter :: c = vector(n=3)([4, 5, 6], '')\nprint *, c%n, c%a(2)"), '3 6');
  t.equal(using("print *, vector(4, 1, [7], 'z', 0)"), '7 z 0');
});

t.test('lengths may be automatic, assumed and deferred', async (t) => {
  t.equal(
    using(
      'k = 3\nblock\ntype(table(4, k, 2 * k)) :: x\nx%row(:)%a(3) = 1\nprint *, x%vector%n, x%rows, kind(x%rows), size(x%row), size(x%row(1)%a), x%row(2)%last, x%next%n, sum(x%row%a(3))\nend block',
    ),
    '3 6 8 6 4 4 4 6',
  );
  t.equal(
    using(
      "type(vector(n=:)), allocatable :: v\nv = vector(n=1)(9, 'ab')\nv = longer(longer(v))\nprint *, v%n, v%a, len(v%tag), storage_size(v), size(transfer(v, [0]))",
    ),
    '3 9 1 2 6 192 6',
  );
  t.equal(
    using(
      'type(vector(n=:)), allocatable :: v(:), w\nallocate (vector(n=5) :: v(0))\nallocate (w, mold=vector(n=size(v) + 7)(0, ""))\nprint *, v%n, w%n',
    ),
    '5 7',
  );
  t.equal(
    using(
      'class(vector(4, :)), allocatable :: p\nallocate (table(4, 2, 3) :: p)\np%a = 4\nselect type (p)\ntype is (table(4, *, *))\nprint *, p%total(), p%rows\nallocate (p%next)\nprint *, size(p%next%a)\nend select',
    ),
    '8 3 3',
  );
  t.equal(
    using('type(vector(n=:)), pointer :: p\ntype(vector(n=4)), target :: v\np => v\np%a = 2\nprint *, p%n, v%total()'),
    '4 8',
  );
});

t.test('an array keeps its lengths, even without elements', async (t) => {
  const list = "type(vector(n=:)), allocatable :: v(:)\nv = [vector(n=3)(1, '')]";
  t.equal(using(`${list}\nv = [v, v]\nprint *, size(v), v%n, v(2)%a`), '2 3 1 1 1');
  t.equal(
    using(`${list}\nv = pack(v, .false.)\nv = [v, v]\nprint *, size(v), v%n\nv = [vector(n=5) ::]\nprint *, v%n`),
    '0 3 5',
  );
});

t.test('a final subroutine is for one kind (7.5.6.2)', async (t) => {
  const final = (k) => `subroutine end${k}(x)\ntype(t(${k}, *)) :: x\nprint *, ${k}, x%n\nend subroutine`;
  const type = 'type t(k, n)\ninteger, kind :: k\ninteger, len :: n\ncontains\nfinal :: end1, end2\nend type';
  t.equal(
    printed(
      `module m\n${type}\ncontains\n${final(1)}\n${final(2)}\nend module\nuse m\nblock\ntype(t(2, 7)) :: x\ntype(t(3, 7)) :: y\nend block\nend`,
    ),
    '2 7',
  );
});

t.test('lengths that must agree are checked', async (t) => {
  t.match(using('type(vector) :: v\ncall takes_three(v)'), /of type vector\(4,3\) is given one of type vector\(4,2\)/);
  t.match(using("type(vector) :: v\nv = vector(n=3)(1, '')"), /a variable of type vector\(4,2\) is given/);
  t.match(using('type(vector), target :: v\ntype(vector(n=3)), pointer :: p\np => v'), /a pointer of type/);
  t.match(using('type(vector(n=:)), allocatable :: v\nallocate (v)'), /length parameter n is given no value/);
  t.equal(
    using('type(vector), allocatable :: v\nallocate (vector(n=3) :: v, stat=k)\nprint *, k > 0, allocated(v)'),
    'T F',
  );
  t.throws(() => using('type(vector) :: v\ntype(vector(8)) :: w\nv = w'), /vector\(8,2\)\) cannot be assigned/);
  t.throws(() => using('type(vector(n=:)) :: v'), /only an allocatable or pointer/);
  t.throws(() => using('type(table) :: v'), /needs its argument rows/);
});

t.test('coarrays of a parameterised type', async (t) => {
  const allocated = (n) =>
    `type(vector(n=:)), allocatable :: v[:]\nallocate (vector(n=${n}) :: v[*])\nv%a = this_image()`;
  t.equal(using(`${allocated('num_images() + 1')}\nsync all\nif (this_image() == 1) print *, v[2]%a`, 2), '2 2 2');
  t.match(using(allocated('this_image()'), 2), /vector\(4,2\)/);
  const { verdict } = checkSource(`${module}\n${allocated(3)}\nif (this_image() == 1) v[2]%a(2) = 0\nend`, {
    images: 2,
  });
  t.equal(verdict, 'race');
});
