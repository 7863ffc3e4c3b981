! DATA cannot initialise a coindexed object.
! standard: 2008
! requires: constraints.data
! images: 1
! verdict: rejected
program coindexed_in_data
  implicit none
  integer :: cell[*]
  data cell[1]/0/ ! <-
end program
