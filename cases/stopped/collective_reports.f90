! CO_SUM reports a stopped image.
! standard: 2018
! requires: stopped.collective
! images: 2 3
! out: done
program collective_reports
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image
  implicit none
  integer :: total, stat
  integer :: me, n
  me = this_image()
  n = num_images()
  if (me == n) stop
  total = 1
  call co_sum(total, stat=stat)
  if (stat /= stat_stopped_image) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
