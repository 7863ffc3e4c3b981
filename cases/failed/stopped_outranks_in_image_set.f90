! SYNC IMAGES reports a stopped image although a failed one comes first in its set.
! standard: 2018
! requires: failed.precedence
! images: 3
! optional: failed-images
! out: done
program stopped_outranks_in_image_set
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image
  implicit none
  integer :: me, stat
  me = this_image()
  if (me == 2) fail image
  if (me == 3) stop
  sync images ([2, 3], stat=stat)
  if (stat /= stat_stopped_image) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
