! A lock whose holder has failed is unlocked, so UNLOCK does not blame another image.
! standard: 2018
! requires: failed.holder locks.unlocked
! images: 2
! optional: failed-images
! out: done
program failure_unlocks
  use, intrinsic :: iso_fortran_env, only: lock_type, stat_unlocked
  implicit none
  type(lock_type) :: guard[*]
  integer :: me, stat
  me = this_image()
  if (me == 2) lock (guard[1])
  sync all
  if (me == 2) fail image
  sync all (stat=stat)
  unlock (guard, stat=stat)
  if (stat /= stat_unlocked) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
