! SYNC IMAGES (*) reports a stopped image.
! standard: 2008
! requires: stopped.sync-images sync.star
! images: 2 3
! out: done
program sync_images_star_reports
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image
  implicit none
  integer :: me, n, stat
  me = this_image()
  n = num_images()
  if (me == n) stop
  sync images (*, stat=stat)
  if (stat /= stat_stopped_image) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
