! STAT= cannot appear twice in an image selector.
! standard: 2018
! requires: constraints.selector-repeat
! images: 1
! verdict: rejected
program repeated_stat_in_selector
  implicit none
  integer :: cell[*], copy, first, second
  copy = cell[1, stat=first, stat=second] ! <-
end program
