! ALLOCATE of a coarray reports a stopped image.
! standard: 2008
! requires: stopped.allocation
! images: 2 3
! out: done
program allocate_reports
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image
  implicit none
  integer, allocatable :: row(:)[:]
  integer :: stat
  integer :: me, n
  me = this_image()
  n = num_images()
  if (me == n) stop
  allocate (row(2)[*], stat=stat)
  if (stat /= stat_stopped_image) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
