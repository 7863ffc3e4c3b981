! UNLOCK reports that the lock's image failed while the lock was held.
! standard: 2018
! requires: failed.remote-object
! images: 2
! optional: failed-images
! out: done
program unlock_on_failed_image
  use, intrinsic :: iso_fortran_env, only: lock_type, stat_failed_image
  implicit none
  type(lock_type) :: guard[*]
  integer :: me, stat
  me = this_image()
  if (me == 1) lock (guard[2])
  sync all
  if (me == 2) fail image
  sync all (stat=stat)
  stat = 0
  unlock (guard[2], stat=stat)
  if (stat /= stat_failed_image) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
