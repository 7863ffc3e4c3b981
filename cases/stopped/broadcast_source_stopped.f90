! CO_BROADCAST from a stopped image reports it.
! standard: 2018
! requires: stopped.collective
! images: 2
! out: done
program broadcast_source_stopped
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image
  implicit none
  integer :: token, stat
  integer :: me
  me = this_image()
  if (me == 2) stop
  token = 0
  call co_broadcast(token, 2, stat=stat)
  if (stat /= stat_stopped_image) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
