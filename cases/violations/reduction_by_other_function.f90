! The images give CO_REDUCE different operations.
! standard: 2018
! requires: violations.same-operation
! images: 2
! verdict: violation
program reduction_by_other_function
  implicit none
  integer :: k = 2
  if (this_image() == 1) call combine(plus)
  if (this_image() == 2) call combine(times)
contains
  subroutine combine(operation)
    procedure(plus) :: operation
    call co_reduce(k, operation) ! <-
  end subroutine
  pure integer function plus(x, y)
    integer, intent(in) :: x, y
    plus = x + y
  end function
  pure integer function times(x, y)
    integer, intent(in) :: x, y
    times = x*y
  end function
end program
