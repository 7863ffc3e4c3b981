! The program outlives image 1.
! standard: 2018
! requires: failed.fail-image failed.sync
! images: 3
! optional: failed-images
! out: survived
program first_image_fails
  use, intrinsic :: iso_fortran_env, only: stat_failed_image
  implicit none
  integer :: stat
  integer :: me, i
  me = this_image()
  if (me == 1) fail image
  do i = 1, 3
    sync all (stat=stat)
    if (stat /= stat_failed_image) error stop 1
  end do
  if (me == 2) print '(a)', 'survived'
end program
