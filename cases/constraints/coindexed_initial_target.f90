! A pointer cannot start out pointing to another image.
! standard: 2008
! requires: constraints.initial-target
! images: 1
! verdict: rejected
program coindexed_initial_target
  implicit none
  integer, target, save :: cell[*]
  integer, pointer :: view => cell[1] ! <-
end program
