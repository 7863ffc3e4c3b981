! The argument of a collective cannot be coindexed.
! standard: 2018
! requires: constraints.intrinsic-arguments
! images: 1
! verdict: rejected
program collective_of_coindexed
  implicit none
  integer :: cell[*]
  call co_sum(cell[1]) ! <-
end program
