! An atom cannot be real.
! standard: 2018
! requires: constraints.intrinsic-arguments
! images: 1
! verdict: rejected
program real_atom
  implicit none
  real :: level[*]
  call atomic_add(level, 1) ! <-
end program
