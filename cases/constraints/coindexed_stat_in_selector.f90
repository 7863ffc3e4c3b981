! The STAT= of an image selector cannot be on another image.
! standard: 2018
! requires: constraints.selector-stat
! images: 1
! verdict: rejected
program coindexed_stat_in_selector
  implicit none
  integer :: cell[*], outcome[*], copy
  copy = cell[1, stat=outcome[1]] ! <-
end program
