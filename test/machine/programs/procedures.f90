module things
  implicit none
  enum, bind(c)
    enumerator :: red, green = 5, blue
    enumerator black
  end enum
  type counter
    integer :: n = 1
    procedure(change), pointer :: step => null()
    procedure(real), pointer, nopass :: f => null()
    procedure(pick), pointer, pass(self) :: choose => pick
  end type
  type, extends(counter) :: named
    character(3) :: name
  end type
  abstract interface
    subroutine change(self, by)
      import :: counter
      class(counter), intent(inout) :: self
      integer, intent(in) :: by
    end subroutine
  end interface
  type tracked
    integer :: copies = 0
  contains
    procedure :: copy
    generic :: assignment(=) => copy
  end type
  type holder
    type(tracked) :: one, many(2)
    integer :: plain, unset
  end type
  integer, target :: store = 4
  integer, pointer :: view => store
contains
  subroutine add(self, by)
    class(counter), intent(inout) :: self
    integer, intent(in) :: by
    self%n = self%n + by
  end subroutine
  integer function pick(k, self)
    integer, intent(in) :: k
    class(counter), intent(in) :: self
    pick = k * self%n
  end function
  real function half(x)
    real, intent(in) :: x
    half = x / 2
  end function
  subroutine through(f)
    procedure(half) :: f
    print '(f5.1)', f(9.0)
  end subroutine
  elemental subroutine copy(to, from)
    class(tracked), intent(inout) :: to
    type(tracked), intent(in) :: from
    to%copies = from%copies + 1
  end subroutine
  subroutine ranks(a)
    integer :: a(..)
    select rank (b => a)
    rank default
      print '(a, i2)', 'other', rank(b)
    rank (0)
      b = b + 1
    rank (2)
      print '(4i3)', b(2, 1), lbound(b), size(a)
    end select
  end subroutine
  subroutine make(a)
    real, allocatable :: a(..)
    select rank (a)
    rank (1)
      allocate (a(0:2), source=1.0)
    rank (2)
      allocate (a(2, 2), source=2.0)
    end select
  end subroutine
  elemental integer function inverse(k)
    integer, intent(in) :: k
    inverse = 60 / k
  end function
end module

program p
  use things
  implicit none
  type(counter) :: c
  type(named) :: d
  type(holder) :: h, g
  integer :: i, j, k, m(0:1, 2), v(4), cube(1, 1, 1)
  real, allocatable :: flat(:, :)
  print '(7i3)', red, green, blue, black, view
  print '(l2)', associated(c%step)
  c%step => add
  c%f => half
  call c%step(4)
  call through(c%f)
  print '(2i3, f5.1, l2)', c%n, c%choose(3), c%f(3.0), associated(c%step, add)
  d = named(counter=c, name='abc')
  call d%step(by=2)
  c = counter(3, add, half)
  call c%step(1)
  print '(2i3, a)', d%n, c%n, d%name
  h%plain = 8
  g = h
  h = g
  print '(4i3)', h%one%copies, h%many%copies, g%plain
  k = 1
  m = reshape([1, 2, 3, 4], [2, 2])
  call ranks(k)
  call ranks(m)
  call ranks(cube)
  call make(flat)
  print '(i3, f5.1)', k, sum(flat)
  v = [0, 2, 3, 0]
  where (v /= 0) v = inverse(inverse(12 / v)) + 1
  print '(4i3)', v
  forall (i = 2:4) v(i) = v(i - 1)
  forall (i = 0:1)
    forall (j = 1:2, i + j > 1) m(i, j) = m(1 - i, j) * 10
    v(v(1) + i + 1) = -i - 1
  end forall
  print '(8i4)', v, m
end program
