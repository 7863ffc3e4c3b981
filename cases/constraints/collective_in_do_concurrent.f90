! A collective cannot be called where an image control statement is not allowed.
! standard: 2018
! requires: constraints.collective-context
! images: 1
! verdict: rejected
program collective_in_do_concurrent
  implicit none
  integer :: totals(2)
  integer :: i
  ! A compiler may name the next line instead.
  do concurrent(i=1:2)
    call co_sum(totals(i)) ! <-
  end do
end program
