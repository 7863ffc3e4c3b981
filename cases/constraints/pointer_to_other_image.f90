! A pointer cannot be associated with a coindexed target.
! standard: 2008
! requires: constraints.coindexed-target
! images: 1
! verdict: rejected
program pointer_to_other_image
  implicit none
  integer, target :: cell[*]
  integer, pointer :: view
  view => cell[1] ! <-
end program
