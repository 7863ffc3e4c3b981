! A lock variable cannot be assigned to.
! standard: 2008
! requires: constraints.lock-definition
! images: 1
! verdict: rejected
program lock_assigned
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*], other[*]
  guard = other ! <-
end program
