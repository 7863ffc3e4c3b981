! A stopped image outside the image set causes no error.
! standard: 2008
! requires: stopped.sync-images
! images: 3
! out: done
program sync_images_outside_set
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image
  implicit none
  integer :: stat
  integer :: me
  me = this_image()
  if (me == 3) stop
  sync images (3, stat=stat)
  if (stat /= stat_stopped_image) error stop 1
  sync images (3 - me, stat=stat)
  if (stat /= 0) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
