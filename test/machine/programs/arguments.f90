module procedures
  implicit none
contains
  subroutine outer(x, n)
    integer, intent(in) :: n
    integer, intent(inout) :: x(n)
    call inner(x(3))
  end subroutine
  subroutine inner(y)
    integer, intent(inout) :: y(0:1, *)
    y(0, 1) = -y(1, 1)
  end subroutine
  subroutine shaped(x, extra, copy)
    integer, intent(in) :: x(2:, :)
    integer, intent(in), optional :: extra
    integer, value :: copy
    copy = copy + 1
    print *, lbound(x), ubound(x), x(2, 1), present(extra), copy
  end subroutine
  subroutine letters(c)
    character(2), intent(in) :: c(3)
    print *, c(3), c(1)
  end subroutine
  elemental integer function twice(i)
    integer, intent(in) :: i
    twice = 2*i
  end function
  elemental subroutine swap(i, j)
    integer, intent(inout) :: i, j
    integer :: k
    k = i; i = j; j = k
  end subroutine
  recursive function factorial(n) result(f)
    integer, intent(in) :: n
    integer(8) :: f
    f = 1
    if (n > 1) f = n*factorial(n - 1)
  end function
  function upto(n) result(list)
    integer, intent(in) :: n
    integer, allocatable :: list(:)
    integer :: i
    list = [(i, i=1, n)]
  end function
  function stars(n)
    integer, intent(in) :: n
    character(n) :: stars
    stars = repeat('*', n)
  end function
  integer function counter()
    integer :: calls = 0
    calls = calls + 1
    counter = calls
  end function
  integer function apply(f, i)
    interface
      integer function f(i)
        integer, intent(in) :: i
      end function
    end interface
    integer, intent(in) :: i
    apply = f(i)
  end function
end module
program arguments
  use procedures
  implicit none
  integer :: m(4, 4), i, k, a(2), b(2)
  integer, allocatable :: none
  m = reshape([(i, i=1, 16)], [4, 4])
  call outer(m(2, :), 4)
  call outer(m(1:3:2, 1:2), 4)
  call inner(m(3, 4))
  print *, m
  k = 5
  call shaped(m(2:, ::2), copy=k)
  call shaped(m + 1, 1, k)
  call shaped(m, none, k)
  call letters(['abc', 'def'])
  a = [1, 2]; b = twice(a)
  call swap(a, b)
  print *, a, b, k, factorial(20), upto(3), size(upto(0)), stars(3)//'|'
  i = counter(); i = counter()
  print *, i, apply(plus_k, 1)
contains
  integer function plus_k(i)
    integer, intent(in) :: i
    plus_k = i + k
  end function
end program
