! LOCK reports that the lock's image has failed.
! standard: 2018
! requires: failed.remote-object
! images: 2
! optional: failed-images
! out: done
program lock_on_failed_image
  use, intrinsic :: iso_fortran_env, only: lock_type, stat_failed_image
  implicit none
  type(lock_type) :: guard[*]
  integer :: stat
  integer :: me
  me = this_image()
  if (me == 2) fail image
  sync all (stat=stat)
  stat = 0
  lock (guard[2], stat=stat)
  if (stat /= stat_failed_image) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
