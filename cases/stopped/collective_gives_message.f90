! CO_MIN explains a stopped image in ERRMSG.
! standard: 2018
! requires: stopped.collective
! images: 2
! out: done
program collective_gives_message
  use, intrinsic :: iso_fortran_env, only: stat_stopped_image
  implicit none
  integer :: level
  character(60) :: message
  integer :: me, stat
  me = this_image()
  if (me == 2) stop
  sync all (stat=stat)
  level = 1
  message = ''
  stat = 0
  call co_min(level, stat=stat, errmsg=message)
  if (stat /= stat_stopped_image) error stop 1
  if (message == '') error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
