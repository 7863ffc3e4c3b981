// Fortran 2023's serial additions. gfortran 12 has none of them, so the expected values come from the standard.
import t from 'tap';
import { printed } from '../programs.js';

const noisy = `integer function noisy(n)
  integer, intent(in) :: n
  print *, 'call', n
  noisy = n
end function`;

t.test('a conditional expression evaluates only what it chooses (10.1.2.3)', async (t) => {
  t.equal(
    printed('integer :: a(2) = [5, 6]\nprint *, ((i >= 1 .and. i <= 2 ? a(i) : i < 1 ? -1 : 0), i = 0, 3)\nend'),
    '-1 5 6 0',
  );
  t.equal(
    printed(`k = (noisy(1) > 1 ? noisy(2) : noisy(3) > 1 ? noisy(4) : noisy(5))\nprint *, k\ncontains\n${noisy}\nend`),
    'call 1 call 3 call 4 4',
  );
  t.equal(
    printed("character(:), allocatable :: s\nk = 1\ns = (k > 0 ? 'ok' : 'did not converge')\nprint *, len(s)\nend"),
    '2',
  );
  t.equal(
    printed(
      'integer :: a(0:2) = 1\ninteger, allocatable :: b(:)\nb = (a(0) > 0 ? a : [7])\nprint *, lbound(b), b\nend',
    ),
    '1 1 1 1',
  );
  t.equal(printed('integer, parameter :: a(*) = [((i > 0 ? 6 / i : 0), i = 0, 2)]\nprint *, a\nend'), '0 6 3');
  t.equal(
    printed(
      'integer :: a[*]\na = this_image()\nsync all\nif (a == 2) print *, (a < num_images() ? a[a + 1] : a[1])\nend',
      2,
    ),
    '1',
  );
  t.throws(() => printed('x = (.true. ? 1 : 2.0)\nend'), /must agree in type, kind and rank/);
  t.throws(() => printed('x = (1 ? 1 : 2)\nend'), /a condition must be a scalar of type logical/);
  t.throws(() => printed('x = (.true. ? 1 : .nil.)\nend'), /only in a conditional argument/);
});

t.test('a conditional argument is the variable itself, or none (15.5.2.3)', async (t) => {
  const using = (statements) =>
    printed(`integer :: a = 0, b = 0, v(2:3) = [4, 9]
      integer, allocatable :: p(:), q(:)
      real :: x = -1, y = -1
      ${statements}
      contains
      subroutine set(n, step, last)
        integer, intent(out) :: n
        integer, optional :: step, last
        n = (present(step) ? step : 1) + (present(last) ? last : 0)
      end subroutine
      subroutine make(list)
        integer, allocatable :: list(:)
        list = [1, 2]
      end subroutine
      logical function given(n)
        integer, optional :: n
        given = present(n)
      end function
      ${noisy}
      end`);
  t.equal(
    using('do i = 1, 2\ncall set((i == 1 ? a : b), (i == 1 ? .nil. : noisy(5)), 10)\nend do\nprint *, a, b'),
    'call 5 11 15',
  );
  t.equal(using('call make((a > 0 ? p : q))\nprint *, allocated(p), allocated((a > 0 ? p : q))'), 'F T');
  t.equal(using('print *, given((a > 0 ? a : .nil.)), given((a > 0 ? .nil. : a == 0 ? b : .nil.))'), 'F T');
  t.equal(using('print *, lbound((a == 0 ? v : p)), sum(v, mask=(a == 0 ? .nil. : v > 5))'), '2 13');
  t.equal(using('call random_number((a == 0 ? x : y))\nprint *, x >= 0, y >= 0'), 'T F');
  t.equal(using('print *, kind(int(1, (kind(a) == 4 ? 8 : 2)))'), '8');
  t.throws(() => using('call set((a > 0 ? a : 3))'), /must be a variable/);
  t.throws(() => using('call set((a > 0 ? a : .nil.))'), /needs its argument n/);
});

t.test('bounds may be given as arrays (8.5.8.2, 9.7.1.1, 10.2.2.2)', async (t) => {
  t.equal(
    printed(
      'integer, parameter :: n(2) = [2, 3]\nreal :: a(n), b(0:n - 1), c(lbound(b):ubound(a))\nprint *, shape(a), ubound(b), shape(c)\nend',
    ),
    '2 3 1 2 3 4',
  );
  t.equal(
    printed(
      'real, target :: a(2, 3)\nreal, allocatable :: b(:, :)\nreal, pointer :: p(:, :)\nallocate (b(0:shape(a) + 1))\np([5, 6]:) => a\nprint *, shape(b), ubound(p)\nend',
    ),
    '4 5 6 8',
  );
  t.equal(
    printed(
      'real :: a(2, 3)\ncall s(a, [7, 8])\ncontains\nsubroutine s(x, first)\ninteger :: first(2)\nreal :: x(first:), copy(shape(x))\nprint *, ubound(x), shape(copy)\nend\nend',
    ),
    '8 10 2 3',
  );
  t.equal(printed('integer, parameter :: n(2) = [0, 3]\nreal :: a(max(n, 1))\nprint *, shape(a)\nend'), '1 3');
  t.throws(() => printed('real :: a([1, 2]:[3, 4, 5])\nend'), /differ in size/);
});

t.test('@ gives several subscripts (9.5.3.2)', async (t) => {
  const using = (statement) =>
    printed(`integer :: a(2, 3, 2), v(2) = [2, 3]\na = reshape([(i, i = 1, 12)], shape(a))\n${statement}\nend`);
  t.equal(using('a(@[1, 1, 1]) = 50\nprint *, a(@v, 2), a(1, @v - 1), a(@shape(a)), a(1, 1, 1)'), '12 7 12 50');
  t.equal(using('print *, a(@maxloc(a)), a(@[1, 2]:v, 1), shape(a(@:v:2, :))'), '12 3 4 5 6 1 2 2');
  t.throws(() => using('print *, a(@v)'), /has rank 3, but 2 subscripts/);
  t.throws(() => using('print *, sum(@v)'), /belongs only in the subscripts/);
});

t.test('RANK, TYPEOF and CLASSOF copy from another entity (8.5.17, 7.3.2.1)', async (t) => {
  t.equal(
    printed(
      'real(8) :: a(2, 3)\ntypeof(a), allocatable, rank(rank(a)) :: b\ninteger, rank(0) :: k\nb = reshape([1, 2], [2, 1])\nprint *, kind(b), shape(b), rank(k)\nend',
    ),
    '8 2 1 0',
  );
  t.equal(
    printed(
      "character(5) :: s\ncharacter(:), allocatable :: d\ntypeof(s) :: u\ntypeof(d), allocatable :: e\ne = 'ab'\nprint *, len(u), len(e)\nend",
    ),
    '5 2',
  );
  const types = 'type t(n)\ninteger, len :: n\nend type\ntype, extends(t) :: u\nend type\ntype(t(4)) :: x';
  t.equal(
    printed(`${types}\nclassof(x), allocatable :: y\nallocate (u(4) :: y)\nprint *, y%n, same_type_as(x, y)\nend`),
    '4 F',
  );
});

t.test('enumeration and enum types (7.6)', async (t) => {
  const using = (statements) =>
    printed(`enumeration type :: colour
        enumerator :: red, green
        enumerator blue
      end enumeration type colour
      enum, bind(c) :: season
        enumerator :: spring = 3, summer
      end enum
      type(colour) :: c, pair(2) = [red, blue]
      type(season) :: s
      ${statements}
      end`);
  t.equal(
    using('c = next(red)\nprint *, int(c), c == green, c < previous(green), huge(c) == colour(3), int(pair)'),
    '2 T F T 1 3',
  );
  t.equal(using('print *, int(next(pair, stat=k))\nc = previous(blue, j)\nprint *, k > 0, j'), '2 3 T 0');
  t.equal(using("c = blue\nselect case (c)\ncase (red)\ncase (green:)\nprint '(i0)', c\nend select"), '3');
  t.equal(
    using(
      's = summer\nprint *, s == summer, s > season(3), int(s)\nselect case (s)\ncase (summer)\nprint *, s\nend select',
    ),
    'T T 4 4',
  );
  t.match(using('k = 4\nc = colour(k)'), /has no value number 4/);
  t.equal(using('c = blue\nprint *, 1\nc = next(c)\nprint *, 2'), '1');
  t.match(using('print *, int(c)'), /undefined/);
  t.throws(() => using('c = 1'), /cannot be assigned/);
  t.throws(() => using('print *, red == 1'), /does not apply/);
});
