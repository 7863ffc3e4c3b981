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
