! The holder of a lock waits at a barrier for an image that needs the lock.
! standard: 2008
! requires: deadlocks.progress
! images: 2
! verdict: deadlock
program barrier_while_holding_lock
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  lock (guard[1]) ! <-
  sync all ! <-
  unlock (guard[1])
end program
