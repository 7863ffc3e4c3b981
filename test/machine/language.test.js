// What gfortran 12 lacks or gets wrong, so the expected values come from the standard.
import t from 'tap';
import { checkSource, printed } from '../programs.js';

const finalizable = `module m
  type t
    integer :: id = 0
  contains
    final :: ends
  end type
contains
  subroutine ends(x)
    type(t) :: x
    print *, 'end', x%id
  end subroutine
  type(t) function make(id)
    make%id = id
  end function
  integer function id_of(x)
    type(t) :: x
    id_of = x%id
  end function
end module
use m`;

t.test('a function result is finalised after its statement or construct (7.5.6.3)', async (t) => {
  t.equal(printed(`${finalizable}\nk = id_of(make(1))\nprint *, k\nend`), 'end 1 1');
  t.equal(printed(`${finalizable}\ntype(t) :: x\nx = make(2)\nprint *, x%id\nend`), 'end 0 end 2 2');
  t.equal(
    printed(`${finalizable}\nassociate (y => make(3))\nprint *, 0\nprint *, y%id\nend associate\nend`),
    '0 3 end 3',
  );
});

t.test('a final subroutine still has the coarray components, and may synchronise', async (t) => {
  const source = `module m
    type field
      integer, allocatable :: v[:]
    contains
      final :: ends
    end type
  contains
    subroutine ends(f)
      type(field), intent(inout) :: f
      sync all
      if (this_image() == 1) print *, f%v[2]
      deallocate (f%v)
    end subroutine
  end module
  use m
  block
    type(field) :: f
    allocate (f%v[*], source=10 * this_image())
  end block
  end`;
  t.equal(printed(source, 2), '20');
  t.equal(checkSource(source, { images: 2 }).verdict, 'clean');
});

t.test('locality of DO CONCURRENT (11.1.7.5)', async (t) => {
  const loop = (locality, body) =>
    printed(`integer :: w(0:1), s, r(3); character(2) :: c
      w = 5; s = 1; c = 'ab'; r = 0
      do concurrent (i = 1:3) ${locality}
        ${body}
      end do
      print *, w, s, r, c
      end`);
  t.equal(loop('local_init(w) local(c)', "w(0) = w(0) + i; c = 'xyz'; r(i) = w(0) + len(c)"), '5 5 1 8 9 10 ab');
  t.equal(loop('reduce(+: s) default(none) shared(r)', 's = s + i'), '5 5 7 0 0 0 ab');
  t.equal(loop('reduce(max: w)', 'w = max(w, 2 * i)'), '6 6 1 0 0 0 ab');
  t.match(loop('shared(s)', 's = s + i'), /another references it/);
  t.match(loop('local(s)', 'if (i == 1) s = 2; r(i) = s'), /s is referenced while it is undefined/);
});

t.test('an assumed-size array ends with its actual argument (8.5.8.5)', async (t) => {
  const using = (statement) =>
    printed(`integer :: a(8)\na = 1\ncall s(a(1:5))\nend\nsubroutine s(b)\ninteger :: b(3, *)\n${statement}\nend`);
  t.equal(using('print *, b(2, 2), b(:2, 2)'), '1 1 1');
  t.match(using('b(3, 2) = 0'), /beyond the 5 of its actual argument/);
  t.match(using('b(:, 2) = 0'), /beyond the 5 of its actual argument/);
});

t.test('a call through a dummy procedure is checked when it is made', async (t) => {
  const source = 'external s\ncall via(s)\nend\nsubroutine via(p)\ncall p(1.5)\nend\nsubroutine s(i)\nend';
  t.match(printed(source), /argument i of s is given a value of another type/);
});

t.test('each image has its own common blocks, and FORALL may shift a coarray', async (t) => {
  const source = `integer other
    common /c/ me
    integer :: a(3)[*]
    me = this_image(); a = [1, 2, 3] * me
    forall (i = 2:3) a(i) = a(i - 1)
    sync all
    if (me == 1) print *, a(:)[2], other()
    end
    integer function other()
    common /c/ k
    other = k
    end`;
  t.equal(printed(source, 2), '2 2 4 1');
});

t.test('outside the main program, what is unsupported counts only when it is reached', async (t) => {
  const using = (statement) =>
    printed(`module m
      integer, parameter :: wide(2000000) = 1
      type vast
        integer :: a(2000000) = wide
      end type
      interface show
        module procedure show_wide, show_any
      end interface
      interface
        subroutine foreign() bind(c)
        end subroutine
      end interface
    contains
      subroutine show_wide(x, y)
        type(vast) :: x, y
      end subroutine
      subroutine show_any(x)
        class(*) :: x
        select type (x)
        type is (vast)
          print *, 'wide'
        type is (integer)
          if (x == 1) call foreign
          if (x == 2) print *, wide
          print *, x
        end select
      end subroutine
    end module
    use m
    ${statement}
    end`);
  t.equal(using('call show(3)'), '3');
  t.match(using('call show(1)'), /does not support the C procedure foreign/);
  t.match(using('call show(2)'), /does not support a constant of over/);
  t.throws(() => using('print *, wide'), /does not support a constant of over/);
});

t.test('NULL() takes its type from the dummy argument of a generic (16.9.144)', async (t) => {
  const specific = (type) => `subroutine with_${type}(p, k)\nreal, pointer :: p(:)\n${type} k\nprint *, '${type}'\nend`;
  const generic = 'interface g\nmodule procedure with_real, with_integer\nend interface';
  const module = `module m\n${generic}\ncontains\n${specific('real')}\n${specific('integer')}\nend`;
  t.equal(printed(`${module}\nuse m\ncall g(null(), 1)\nend`), 'integer');
});

t.test('an extension may reuse the name of an inaccessible component (7.5.7.2)', async (t) => {
  const module = 'module m\ntype t\ninteger, private :: i = 1\nend type\nend';
  const extension = 'type, extends(t) :: u\ninteger :: i = 2\nend type';
  t.equal(printed(`${module}\nuse m\n${extension}\ntype(u) :: x\nprint *, x%i\nend`), '2');
});

t.test('coarrays and collectives keep every bit of the wide kinds', async (t) => {
  const source = `real(16) :: x[*], total
    complex(10) :: z(2)[*]
    integer(16) :: n
    x = this_image() * epsilon(x) + 1
    z = cmplx(0, this_image() * tiny(1.0_10), 10)
    n = 2_16**100 + this_image()
    total = x - 1
    call co_sum(total)
    call co_max(n)
    sync all
    if (this_image() == 1) print *, nint((x[2] - 1) / epsilon(x)), nint(total / epsilon(x)), n - 2_16**100
    if (this_image() == 1) print *, nint(z(2)[2]%im / tiny(1.0_10))
    end`;
  t.equal(printed(source, 2), '2 3 2 2');
  t.match(printed('integer(16) :: n\nn = huge(n)\nn = n + 1\nend'), /does not fit in an integer of kind 16/);
});

t.test('an ENTRY has only its own arguments, and the variables that need no others (15.6.2.6)', async (t) => {
  const using = (statement) =>
    printed(`call other(7)
    end
    subroutine main_one(n)
      integer :: work(n), copy(size(work))
    entry other(k)
      ${statement}
    end`);
  t.equal(using('print *, k'), '7');
  t.match(using('print *, n'), /n is used, but is not present/);
});
