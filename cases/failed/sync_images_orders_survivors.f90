! SYNC IMAGES goes on to wait for the active images that follow a failed one in its set.
! standard: 2018
! requires: failed.sync
! images: 3
! optional: failed-images
! out: done
program sync_images_orders_survivors
  use, intrinsic :: iso_fortran_env, only: stat_failed_image
  implicit none
  integer :: cell[*]
  integer :: me, i, stat
  me = this_image()
  if (me == 3) fail image
  do i = 1, 50
    cell[3 - me] = i
    sync images ([3, 3 - me], stat=stat)
    if (stat /= stat_failed_image) error stop 1
    if (cell /= i) error stop 2
    sync images (3 - me)
  end do
  if (this_image() == 1) print '(a)', 'done'
end program
