! CO_MAX reports a failed image.
! standard: 2018
! requires: failed.collective
! images: 2 3
! optional: failed-images
! out: done
program collective_reports
  use, intrinsic :: iso_fortran_env, only: stat_failed_image
  implicit none
  integer :: level, stat
  integer :: me, n
  me = this_image()
  n = num_images()
  if (me == n) fail image
  level = me
  call co_max(level, stat=stat)
  ! A survivor that ended early would turn the others' status into STAT_STOPPED_IMAGE.
  if (stat /= stat_failed_image) error stop 1
  sync all (stat=stat)
  if (this_image() == 1) print '(a)', 'done'
end program
