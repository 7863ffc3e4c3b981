! ERROR STOP by the holder of a lock ends the images that wait for it.
! standard: 2008
! requires: termination.error-stop
! images: 2 3
! status: error
program error_stop_ends_lock_wait
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  integer :: me
  me = this_image()
  if (me == 1) lock (guard)
  sync all
  if (me == 1) error stop
  lock (guard[1])
  print '(a)', 'not reached'
end program
