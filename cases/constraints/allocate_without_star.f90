! The last upper cobound in ALLOCATE cannot be given.
! standard: 2008
! requires: constraints.allocate-last-cobound
! images: 1
! verdict: rejected
program allocate_without_star
  implicit none
  integer, allocatable :: cell[:]
  allocate (cell[2]) ! <-
end program
