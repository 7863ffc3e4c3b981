! LOCK of a lock that this image holds gives STAT_LOCKED.
! standard: 2008
! requires: found.lock
! images: 2
! out: done
program relock_gives_stat_locked
  use, intrinsic :: iso_fortran_env, only: lock_type, stat_locked
  implicit none
  type(lock_type) :: guard[*]
  integer :: stat
  lock (guard)
  lock (guard, stat=stat)
  if (stat /= stat_locked) error stop 1
  unlock (guard)
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
