! CRITICAL admits the next image, and tells it, after a failure inside.
! standard: 2018
! requires: failed.critical
! images: 2
! optional: failed-images
! out: done
program inside_critical
  use, intrinsic :: iso_fortran_env, only: stat_failed_image
  implicit none
  integer :: stat
  integer :: me
  me = this_image()
  if (me == 1) sync all (stat=stat)
  stat = 0
  critical (stat=stat)
    if (me == 2) fail image
  end critical
  if (stat /= stat_failed_image) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
