! The STAT= variable of an image control statement cannot be coindexed.
! standard: 2018
! requires: constraints.sync-stat
! images: 1
! verdict: rejected
program coindexed_stat
  implicit none
  integer :: outcome[*]
  integer :: stat
  sync all (stat=outcome[1]) ! <-
end program
