! An image waits for a lock whose holder has stopped.
! standard: 2008
! requires: deadlocks.progress
! images: 2
! verdict: deadlock
program lock_held_by_stopped_image
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  integer :: me
  me = this_image()
  if (me == 2) lock (guard[1])
  sync all
  if (me == 2) stop
  lock (guard) ! <-
end program
