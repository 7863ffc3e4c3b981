! STAT= in an image selector tells a failed image from an active one.
! standard: 2018
! requires: failed.selector
! images: 2
! optional: failed-images
! out: done
program selector_stat
  use, intrinsic :: iso_fortran_env, only: stat_failed_image
  implicit none
  integer :: cell[*] = 5, copy, stat
  integer :: me
  me = this_image()
  if (me == 2) fail image
  sync all (stat=stat)
  copy = cell[1, stat=stat]
  if (stat /= 0 .or. copy /= 5) error stop 1
  copy = cell[2, stat=stat]
  if (stat /= stat_failed_image) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
