module base
  integer :: x = 1
  type swapped
    integer :: a, b
    integer, private :: c = 0
  end type
  interface assignment(=)
    module procedure swap
  end interface
  intrinsic sin
  interface sin
    module procedure of_logical
  end interface
contains
  integer function of_logical(l)
    logical :: l
    of_logical = merge(7, 8, l)
  end function
  subroutine swap(to, from)
    type(swapped), intent(out) :: to
    type(swapped), intent(in) :: from
    to%a = from%b
    to%b = from%a
  end subroutine
  subroutine automatic(n)
    real :: a(n)
    integer :: calls = 0
    save
    calls = calls + 1
    print '(2i2)', size(a), calls
  end subroutine
end module

program p
  use base
  use base, only: renamed => x
  type t
    character(7) :: s
    integer :: v(2:5)
    real(8) :: r
  end type
  type pair
    integer :: i, j
  end type
  type(t) :: one, many(3)
  type(pair) :: filled(2)
  integer :: x, b(4, 5), a(3)
  character(3) :: names(2)
  type(pair), parameter :: pairs(2) = [pair(1, 2), pair(3, 4)]
  integer, parameter :: known(*) = [len(one%s), size(one%v), size(b(:, 1)), size(b(2:3, ::2)), size(many%r), &
                                    storage_size(one%r), rank(b), len(names(1)), pairs%j]
  real, parameter :: big = huge(big)
  type(swapped) :: s = swapped(1, 2)
  data a(1:2), a(3) /2*7, -1/, filled%i /5, 6/
  x = 5
  print '(20i3)', known, a, filled%i, x, renamed, sin(.true.), nint(sin(0.0))
  s = s
  print '(2i2, es12.4)', s%a, s%b, big
  print '(z8)', transfer(1.00000005960464477539062500001, 0)
  call automatic(2)
  call automatic(3)
end program
