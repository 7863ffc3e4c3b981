! SYNC IMAGES reports a failed image only when it is in the set.
! standard: 2018
! requires: failed.sync
! images: 3
! optional: failed-images
! out: done
program sync_images_reports
  use, intrinsic :: iso_fortran_env, only: stat_failed_image
  implicit none
  integer :: stat
  integer :: me
  me = this_image()
  if (me == 3) fail image
  sync images (*, stat=stat)
  if (stat /= stat_failed_image) error stop 1
  sync images (3 - me, stat=stat)
  if (stat /= 0) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
