! Unlike failure, STOP does not release the locks that an image holds.
! standard: 2008
! requires: stopped.unaffected locks.acquired
! images: 2
! out: done
program holder_keeps_lock
  use, intrinsic :: iso_fortran_env, only: lock_type
  implicit none
  type(lock_type) :: guard[*]
  logical :: acquired
  integer :: me, stat
  me = this_image()
  if (me == 2) lock (guard[1])
  sync all
  if (me == 2) stop
  sync all (stat=stat)
  lock (guard, acquired_lock=acquired)
  if (acquired) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
