! SYNC ALL reports a failed image and still orders the others.
! standard: 2018
! requires: failed.fail-image failed.sync
! images: 2 3 4
! optional: failed-images
! out: done
program survivors_synchronise
  use, intrinsic :: iso_fortran_env, only: stat_failed_image
  implicit none
  integer :: cell[*], stat
  integer :: me, n, i
  me = this_image()
  n = num_images()
  if (me == n) fail image
  cell = me
  sync all (stat=stat)
  if (stat /= stat_failed_image) error stop 1
  do i = 1, n - 1
    if (cell[i] /= i) error stop 2
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
