! ENTRY, alternate returns and functions of assumed character length.
module counters
  implicit none
  interface adjust
    module procedure add, scale_by
  end interface
contains
  subroutine add(n)
    integer :: n
    real :: x
    real, save :: total = 0
    total = total + n
    go to 10
  entry scale_by(x)
    total = total * x
10  continue
  entry show
    print *, 'total', total
  end subroutine
end module

program entries
  use counters
  character(3), external :: padded
  character(6) :: stars
  integer :: i, twice, whole_half, a(3)
  real :: half
  external :: choose
  call adjust(4)
  call adjust(2.5)
  call show
  print *, twice(4), half(3.0), whole_half(9)
  call fill(a, 3)
  call report(a(2))
  do i = 0, 3
    call choose(i, *20, 'x', *30)
    print *, 'fell through', i
    cycle
20  print *, 'first', i
    cycle
30  print *, 'second', i
  end do
  call only_one(*40)
  print *, 'not reached'
40 call through(choose)
  print *, padded('abcdef'), '|', stars(), '|'
  call longer
end program

integer function twice(n)
  integer :: n, whole_half
  real :: x, h
  twice = 2 * n
  return
entry half(x) result(h)
  h = x / 2
  return
entry whole_half(n)
  twice = n / 2
end function

subroutine fill(a, n)
  integer :: n, a(n), k
  a = [(j * j, j = 1, n)]
  return
entry report(k)
  print *, 'report', k
end subroutine

subroutine choose(i, *, tag, *)
  character :: tag
  return i
entry only_one(*)
  return 1
end subroutine

subroutine through(s)
  call s(2, *1, 'y', *2)
1 print *, 'wrong'
2 print *, 'through'
end subroutine

character(*) function padded(text)
  character(*) :: text, stars
  padded = text
  return
entry stars()
  stars = repeat('*', len(stars) - 1)
end function

subroutine longer
  character(9) :: padded
  print *, padded('abcdef'), '|'
end subroutine
