! The operation of CO_REDUCE must be pure.
! standard: 2018
! requires: constraints.intrinsic-arguments
! images: 1
! verdict: rejected
program impure_reduction
  implicit none
  integer :: total
  call co_reduce(total, add) ! <-
contains
  ! A compiler may name the next line instead.
  integer function add(a, b)
    integer, intent(in) :: a, b
    add = a + b
  end function
end program
