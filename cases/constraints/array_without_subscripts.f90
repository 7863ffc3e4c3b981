! A coindexed array needs subscripts in parentheses.
! standard: 2008
! requires: constraints.selector-subscripts
! images: 1
! verdict: rejected
program array_without_subscripts
  implicit none
  integer :: cells(3)[*], copy(3)
  copy = cells[1] ! <-
end program
