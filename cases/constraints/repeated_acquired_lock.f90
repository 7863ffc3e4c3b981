! ACQUIRED_LOCK= cannot appear twice.
! standard: 2008
! requires: constraints.lock-repeat
! images: 1
! verdict: rejected
program repeated_acquired_lock
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  logical :: first, second
  lock (guard, acquired_lock=first, acquired_lock=second) ! <-
end program
