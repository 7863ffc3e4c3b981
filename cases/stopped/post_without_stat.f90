! EVENT POST without STAT= ends the program in error when the event's image has stopped.
! standard: 2018
! requires: stopped.post stopped.no-stat
! images: 2
! status: error
program post_without_stat
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: signal[*]
  integer :: me, stat
  me = this_image()
  if (me == 2) stop
  sync all (stat=stat)
  event post (signal[2])
  print '(a)', 'not reached'
end program
