! A lock variable must be a coarray.
! standard: 2008
! requires: constraints.sync-types
! images: 1
! verdict: rejected
program lock_not_coarray
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard ! <-
end program
