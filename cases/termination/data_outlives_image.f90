! A stopped image's coarray can still be read and written.
! standard: 2008
! requires: termination.data-remains stopped.sync-images
! images: 2 3
! out: done
program data_outlives_image
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image
  implicit none
  integer :: cell[*], stat
  integer :: me, n
  me = this_image()
  n = num_images()
  cell = me
  sync all
  if (me == n) stop
  if (me == 1) then
    sync images (n, stat=stat)
    if (stat /= stat_stopped_image) error stop 1
    if (cell[n] /= n) error stop 2
    cell[n] = -1
    if (cell[n] /= -1) error stop 3
  end if
  if (this_image() == 1) print '(a)', 'done'
end program
