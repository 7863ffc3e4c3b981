! A function cannot be of LOCK_TYPE.
! standard: 2008
! requires: constraints.lock-entity
! images: 1
! verdict: rejected
program lock_function
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type), external :: make ! <-
end program
