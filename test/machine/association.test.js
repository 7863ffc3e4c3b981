// What names, arguments and pointers stand for. The expected values follow from the clauses named.
import t from 'tap';
import { printed } from '../programs.js';

const prints = (name, cases) =>
  t.test(name, async (t) => {
    for (const [source, expected] of cases)
      t[typeof expected === 'string' ? 'equal' : 'match'](printed(source), expected, source);
  });

const extension = 'type a; integer :: i = 1; end type; type, extends(a) :: b; integer :: j = 2; end type';

prints('a binding label finds its procedure (18.10.2)', [
  [
    `module m; contains; integer function two() bind(c, name='v'); two = 2; end; end
    integer function f(); f = 1; end
    interface; integer function f() bind(c, name=' ' // 'v'); end; end interface
    procedure(f), bind(c, name='v') :: g
    print *, f(), g(); end`,
    '2 2',
  ],
  [`subroutine s() bind(c, name='one'); print *, 1; end; subroutine s(); print *, 2; end; call s; end`, '2'],
  [
    `subroutine s(x) bind(c); end
    interface; subroutine s(i) bind(c); end; end interface; call s(1); end`,
    /value of another type/,
  ],
]);

prints('names of procedures', [
  ['real abs; x = abs(-3.); call s(abs, -x); end; subroutine s(f, x); print *, int(f(x)); end', '3'],
  [
    'recursive subroutine s(n); if (n > 0) call via(s, n - 1); print *, n; end\nsubroutine via(p, n); call p(n); end\ncall s(1); end',
    '0 1',
  ],
  ['procedure(real), pointer :: f; f => sqrt; print *, int(f(9.)); end', '3'],
  ['x = abs(-2.); call s(abs, -x); end; subroutine s(f, x); print *, int(f(x)); end', '2'],
  ['module m; contains; module subroutine s; print *, 1; end; end; use m; call s; end', '1'],
  [
    `module m; contains; subroutine s(x); print *, 'x'; end; end
    module n; use m; interface s; procedure s, si; end interface; contains; subroutine si(i); print *, 'i'; end; end
    use m; use n; call s(1); call s(1.); end`,
    'i x',
  ],
  [
    'integer, target :: a; integer :: k = 1\nf(k) = 5; print *, a; contains; function f(k); integer, pointer :: f; f => a; end; end',
    '5',
  ],
  ['interface; real(8) function f(); end; end interface; print *, kind(f()); end', '8'],
]);

prints('an intrinsic operation or assignment cannot be redefined (10.1.6.1, 10.2.1.4)', [
  [
    `module m; interface operator(+); procedure plus; end interface; interface assignment(=); procedure set; end interface
    contains
    integer function plus(x, y); class(*), intent(in) :: x, y; plus = -1; end
    subroutine set(i, y); integer, intent(out) :: i; class(*), intent(in) :: y; i = -2; end
    end
    use m; i = 1 + 2; j = 'a'; print *, i, 1 + 'a', j; end`,
    '3 -1 -2',
  ],
]);

prints('initial values and targets (7.5.4.6, 8.6.7)', [
  ['if (.true.) then; data k /4/; end if; print *, k; end', '4'],
  [
    `type t; integer, pointer :: p; end type; type(t) x; integer, target :: k = 3; integer, pointer :: p(:), q
    data p, q, x%p /null(), 2*k/; print *, associated(p), q, x%p; end`,
    'F 3 3',
  ],
  [
    `module m; integer, target :: k = 3; type t; integer, pointer :: p => k; end type; type(t) :: x, y = t(); end
    use m; k = 4; print *, x%p, y%p; end`,
    '4 4',
  ],
  ['character*2, c; c = "abc"; print *, c, c%len%kind; end', 'ab 4'],
]);

prints('constant inquiries (10.1.12)', [
  [
    `${extension}; type(a) x; type(b) y; character(3) c; real r(2, 3)
    integer, parameter :: n(*) = [len(c // c(2:)), size(-r + 1), size([r, r])]
    logical, parameter :: l(2) = [same_type_as(x, y), extends_type_of(y, x)]
    associate (s => c); block; integer, parameter :: m = len(s); print *, n, l, m; end block; end associate; end`,
    '5 6 12 F T 3',
  ],
  ['print *, shape(f(2)); contains; function f(n); character(n) f(len(f) + 1); f = ""; end; end', '3'],
]);

prints('parent components (7.5.7.2)', [
  [
    `module m; ${extension}; end
    use m, old => b; type, extends(old) :: c; end type; type(c) x
    x = c(a=a(5), j=6); print *, x%old%i, x%a%i; x = c(old=old(7, 8)); print *, x; end`,
    '5 5 7 8',
  ],
]);

prints('an elemental subroutine may define a section with a vector subscript (15.5.2.4)', [
  [
    'integer :: a(3) = 0; call s(a([3, 1]), [5, 6]); print *, a; contains; elemental subroutine s(x, y); integer, intent(out) :: x; integer, intent(in) :: y; x = y; end; end',
    '6 0 5',
  ],
]);

prints('FORALL finds all the targets before any pointer changes (10.2.4.3.4)', [
  [
    `type t; integer, pointer :: p; end type; type(t) x(2); integer, target :: a(2) = [1, 2]
    forall (i = 1:2) x(i)%p => a(i); forall (i = 1:2) x(i)%p => x(3 - i)%p; print *, x(1)%p, x(2)%p; end`,
    '2 1',
  ],
]);

prints('dynamic types', [
  [
    `${extension}; class(a), allocatable :: x(:), y(:); allocate (b :: x(1))
    y = [x, x]; print *, same_type_as(y, a()); y = reshape(x, [1]); print *, same_type_as(y, b()); end`,
    'T T',
  ],
  [
    `class(*), allocatable :: x(:), y(:); x = ['ab', 'cd']; y = cshift(x, 1)
    select type (y); type is (character(*)); print *, y, storage_size(x), transfer(x, 'abc'); end select; end`,
    'cdab 16 abc',
  ],
  ...[
    ['p(3)', '3'],
    ['3', /dynamic type/],
  ].map(([value, expected]) => [
    `type p; sequence; integer i; end type; class(*), allocatable, target :: x; type(p), pointer :: y
    allocate (x, source=${value}); y => x; print *, y; end`,
    expected,
  ]),
]);

prints('allocation (9.7.1.2, 10.2.1.3)', [
  ['real, allocatable :: a; deallocate (a, stat=i); allocate (a); allocate (a, stat=j); print *, i, j; end', '1 5014'],
  ['integer(8) :: b(7:8) = 1; integer, allocatable :: a(:); a = b; print *, lbound(a); end', '7'],
  [
    'integer, allocatable :: a, b; allocate (a, b, source=f()); contains; integer function f(); print *, 1; f = 1; end; end',
    '1',
  ],
  [
    'type t; real, allocatable :: r; end type; type(t) x; integer, allocatable :: i; x = t(i); print *, allocated(x%r); end',
    'F',
  ],
  [
    `type t; integer, allocatable :: v(:); end type; type(t) x(2)
    forall (i = 1:2) x(i)%v = [(j, j = 1, i)]; print *, x(2)%v; end`,
    '1 2',
  ],
  [
    'character(2), pointer :: p; call s(p); contains; subroutine s(q); character(len(p) + 1), pointer :: q; end; end',
    /has length 3, but its actual argument has 2/,
  ],
]);

prints('assumed rank (11.1.10, 15.5.2.4)', [
  [
    `integer :: a(2, 3) = reshape([1, 2, 3, 4, 5, 6], [2, 3]); call sized(a); call ranked(a)
    contains
    subroutine sized(x); integer x(2, *); call ranked(x); end
    subroutine ranked(x); integer x(..); print *, shape(x)
      select rank (x); rank (2); print *, 'two'; rank (*); print *, x(5); end select
    end; end`,
    '2 -1 5 2 3 two',
  ],
  [
    'real, target :: a(2, 3); call s(a); contains; subroutine s(p); real, pointer, intent(in) :: p(..); print *, rank(p); end; end',
    '2',
  ],
]);

prints('the same bits seen as another type (16.9.193, 18.2.3.3)', [
  ['logical l(2); l = transfer([1234, 0], l); print *, transfer(l, [0]), l, l .eqv. .true.; end', '1234 0 T F T F'],
  ['use iso_c_binding; print *, transfer(c_null_ptr, 1_8), c_associated(transfer(0_8, c_null_ptr)); end', '0 F'],
  ...[
    ['real', '1 2'],
    ['integer', /another type/],
  ].map(([type, expected]) => [
    `use iso_c_binding; complex, target :: z = (1, 2); ${type}, pointer :: p(:)
    call c_f_pointer(c_loc(z), p, [2]); print *, int(p); end`,
    expected,
  ]),
]);

prints('a private binding is overridden only in its module (7.5.7.3)', [
  [
    `module m; type a; contains; procedure, private, nopass :: f; generic :: g => f; end type
    type, extends(a) :: b; contains; procedure, private, nopass :: f => fb; end type
    contains; integer function f(); f = 1; end; integer function fb(); fb = 2; end; end
    module n; use m; type, extends(b) :: c; contains; procedure, nopass :: f => fc; end type
    contains; integer function fc(); fc = 3; end; end
    use n; type(c) x; class(a), allocatable :: y; y = x; print *, x%f(), x%g(), y%g(); end`,
    '3 2 2',
  ],
]);

prints('a type may point to one that extends it or holds it (7.5.4.1)', [
  [
    `module m; type a; type(c), pointer :: p; integer :: i = 1; end type; type, extends(a) :: b; end type
    type c; class(b), allocatable :: x; type(a) :: y = a(null(), 2); end type; end
    use m; type(b) u; type(c) v; allocate (v%x); print *, u%i, v%x%i, v%y%i; end`,
    '1 1 2',
  ],
]);

prints('unlike types that share storage (19.6.6)', [
  [
    'integer i(3); real(8) x; equivalence (i(2), x); i = 1; x = 2; print *, i(1), int(x); i(3) = 4; print *, i(3); end',
    '1 2 4',
  ],
  [
    'integer i(3); real(8) x; equivalence (i(2), x); x = 2; i(3) = 4; print *, x; end',
    /undefined.*another type that shares its storage/,
  ],
  ['common i, x; i = 1; x = 2; call s; print *, i; end; subroutine s; common j, k; k = 3; j = j + k; end', '4'],
  [
    'type t; sequence; integer a, b; end type; type(t) x; integer k(2); equivalence (x, k); k = [1, 2]; print *, x%b; end',
    '2',
  ],
]);

prints('parts of constants are constants (10.1.12)', [
  [
    `${extension}; type t; integer v(2); end type; type(t), parameter :: p(2) = [t([1, 2]), t([3, 4])]
    type(a), parameter :: q = a(5); type(b), parameter :: r = b(a=q); type(a), parameter :: s = r%a
    integer, parameter :: n(2) = p%v(2); print *, n, s; end`,
    '2 4 5',
  ],
  [
    `call s([1, 2], 3); contains; function f(); integer f(2); f = [2, 1]; end
    subroutine s(v, n); integer v(2), w(4, n); integer, parameter :: k = size(w, 1)
    print *, k, shape(reshape(v, f())), shape(reshape(v, [(abs(v(i)), i = 1, 2)])), shape(reshape(v, maxloc(v) * 1)); end; end`,
    '4 2 1 1 2 2',
  ],
]);

prints('less usual statements and arguments', [
  ['procedure(), pointer :: p; nullify (p); print *, associated(p); end', 'F'],
  ['implicit character*2 (c); c(1:1) = "a"; c(2:) = "b"; print *, c; end', 'ab'],
  ['type(real*8) x; print *, kind(x); end', '8'],
  ['character(2), allocatable :: b(:); b = transfer("abc ", b); print *, size(b); end', '2'],
  [
    'character(3) :: a(2) = ["abc", "def"]; call s(a(1)(3:)); end; subroutine s(x); character(2) x(2); print *, x(2); end',
    'ef',
  ],
  [
    `module m; type t; integer :: i = 0; contains; procedure :: a; generic :: assignment(=) => a; end type
    type u; type(t) x; end type
    contains; elemental subroutine a(l, r); class(t), intent(inout) :: l; type(t), intent(in) :: r; l%i = r%i + 1; end; end
    use m; type(u) p(2); where ([.false., .true.]) p = u(t(4)); print *, p%x%i; end`,
    '0 5',
  ],
]);

prints('inquiries about nothing', [
  [
    `character(3) c(0); print *, len(f(c)), len(g(c)); contains
    elemental function f(x); character(*), intent(in) :: x; character(len(x) + 1) f; f = x; end
    elemental function g(x); character(2), intent(in) :: x; character(2 * len(x)) g; g = x; end; end`,
    '4 4',
  ],
  ['integer, allocatable, target :: a; integer, pointer :: p; allocate (p); print *, associated(p, a); end', 'F'],
]);

t.test('what an assumed-size array cannot do (15.5.2.4, 16.9.179)', async (t) => {
  const using = (statement) => () =>
    printed(
      `${extension}; contains; subroutine s(x); class(a) x(*); ${statement}; end; subroutine u(y); type(a) y(*); end; end`,
    );
  t.throws(using('call u(x)'), /must be polymorphic/);
  t.throws(using('k = size(x)'), /size of x is not known/);
  t.doesNotThrow(using('call u(x(:2)); k = lbound(x, 1)'));
});
