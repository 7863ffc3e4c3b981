! A put to a failed image only defines its STAT=.
! standard: 2018
! requires: failed.selector
! images: 2
! optional: failed-images
! out: done
program put_reports
  use, intrinsic :: iso_fortran_env, only: stat_failed_image
  implicit none
  integer :: cells(4)[*] = 1
  integer :: me, stat
  me = this_image()
  if (me == 2) fail image
  sync all (stat=stat)
  stat = 0
  cells(1:3:2)[2, stat=stat] = [8, 9]
  if (stat /= stat_failed_image) error stop 1
  if (any(cells /= 1)) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
