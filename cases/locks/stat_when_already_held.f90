! A second LOCK by the holder gives STAT_LOCKED and a message, and the lock stays held.
! standard: 2008
! requires: locks.locked
! images: 1 2
! out: done
program stat_when_already_held
  use, intrinsic :: iso_fortran_env, only: lock_type, stat_locked
  implicit none
  type(lock_type) :: guard[*]
  integer :: stat
  character(60) :: message
  message = ''
  lock (guard, stat=stat)
  if (stat /= 0) error stop 1
  lock (guard, stat=stat, errmsg=message)
  if (stat /= stat_locked) error stop 2
  if (message == '') error stop 3
  unlock (guard, stat=stat)
  if (stat /= 0) error stop 4
  if (this_image() == 1) print '(a)', 'done'
end program
