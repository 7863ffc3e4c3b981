! ALLOCATE cannot give cobounds to an ordinary variable.
! standard: 2008
! requires: constraints.allocate
! images: 1
! verdict: rejected
program allocate_ordinary_with_cobounds
  implicit none
  integer, allocatable :: row(:)
  allocate (row(3)[*]) ! <-
end program
