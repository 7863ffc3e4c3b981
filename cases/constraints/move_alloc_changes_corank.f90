! The arguments of MOVE_ALLOC have the same corank.
! standard: 2018
! requires: constraints.intrinsic-arguments
! images: 1
! verdict: rejected
program move_alloc_changes_corank
  implicit none
  integer, allocatable :: line[:], plane[:, :]
  call move_alloc(line, plane) ! <-
end program
