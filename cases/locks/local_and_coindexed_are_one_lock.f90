! A lock named without a coindex is the one on the executing image.
! standard: 2008
! requires: locks.locked locks.independent
! images: 1 2
! out: done
program local_and_coindexed_are_one_lock
  use, intrinsic :: iso_fortran_env, only: lock_type, stat_locked
  implicit none
  type(lock_type) :: guard[*]
  integer :: stat
  integer :: me
  me = this_image()
  lock (guard)
  lock (guard[me], stat=stat)
  if (stat /= stat_locked) error stop 1
  unlock (guard[me], stat=stat)
  if (stat /= 0) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
