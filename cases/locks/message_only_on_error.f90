! LOCK and UNLOCK change ERRMSG= only when there is an error.
! standard: 2008
! requires: sync.errmsg locks.locked
! images: 1 2
! out: done
program message_only_on_error
  use, intrinsic :: iso_fortran_env, only: lock_type, stat_locked
  implicit none
  type(lock_type) :: guard[*]
  character(60) :: message
  integer :: stat
  message = 'unchanged'
  stat = -1
  lock (guard, stat=stat, errmsg=message)
  if (stat /= 0 .or. message /= 'unchanged') error stop 1
  lock (guard, stat=stat, errmsg=message)
  if (stat /= stat_locked .or. message == 'unchanged') error stop 2
  message = 'unchanged'
  unlock (guard, stat=stat, errmsg=message)
  if (stat /= 0 .or. message /= 'unchanged') error stop 3
  if (this_image() == 1) print '(a)', 'done'
end program
