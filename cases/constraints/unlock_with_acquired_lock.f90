! ACQUIRED_LOCK= belongs to LOCK alone.
! standard: 2008
! requires: constraints.unlock
! images: 1
! verdict: rejected
program unlock_with_acquired_lock
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  logical :: got
  unlock (guard, acquired_lock=got) ! <-
end program
