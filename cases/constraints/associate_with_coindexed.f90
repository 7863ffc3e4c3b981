! The selector of ASSOCIATE cannot be a coindexed variable.
! standard: 2008
! requires: constraints.coindexed-association
! images: 1
! verdict: rejected
program associate_with_coindexed
  implicit none
  integer :: cell[*]
  associate (remote => cell[1]) ! <-
  end associate
end program
