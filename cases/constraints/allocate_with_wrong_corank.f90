! A coarray of corank two needs two codimensions in ALLOCATE.
! standard: 2008
! requires: constraints.allocate-corank
! images: 1
! verdict: rejected
program allocate_with_wrong_corank
  implicit none
  integer, allocatable :: grid[:, :]
  allocate (grid[*]) ! <-
end program
