! LOCK stops waiting when the holder fails.
! standard: 2018
! requires: failed.holder
! images: 2
! optional: failed-images
! out: done
program waiter_is_released
  use, intrinsic :: iso_fortran_env, only: lock_type, stat_unlocked_failed_image
  implicit none
  type(lock_type) :: guard[*]
  integer :: me, stat
  me = this_image()
  if (me == 2) lock (guard[1])
  sync all
  if (me == 2) fail image
  lock (guard, stat=stat)
  if (stat /= stat_unlocked_failed_image) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
