! With one image stopped and one failed, SYNC ALL reports the stopped one.
! standard: 2018
! requires: failed.precedence
! images: 3
! optional: failed-images
! out: done
program stopped_outranks_failed
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image
  implicit none
  integer :: stat
  integer :: me
  me = this_image()
  if (me == 2) fail image
  if (me == 3) stop
  sync images (2, stat=stat)
  sync images (3, stat=stat)
  sync all (stat=stat)
  if (stat /= stat_stopped_image) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
