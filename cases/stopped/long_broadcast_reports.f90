! CO_BROADCAST of a long array reports a receiver that is known to have stopped.
! standard: 2018
! requires: stopped.collective
! images: 2 3
! out: done
program long_broadcast_reports
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image
  implicit none
  integer :: values(1000)
  integer :: me, n, stat
  me = this_image()
  n = num_images()
  if (me == n) stop
  sync images (n, stat=stat)
  values = me
  stat = 0
  call co_broadcast(values, 1, stat=stat)
  if (stat /= stat_stopped_image) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
