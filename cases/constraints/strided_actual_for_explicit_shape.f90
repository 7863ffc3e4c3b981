! A coarray is never copied for a call, so an explicit-shape dummy needs a contiguous actual argument.
! standard: 2008
! requires: constraints.argument
! images: 1
! verdict: rejected
program strided_actual_for_explicit_shape
  implicit none
  integer :: cells(4)[*]
  call take(cells(1:3:2)) ! <-
contains
  subroutine take(pair)
    ! A compiler may name the next line instead.
    integer :: pair(2)[*]
  end subroutine
end program
