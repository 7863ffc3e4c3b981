! EVENT POST reports that the event's image has stopped.
! standard: 2018
! requires: stopped.post
! images: 2
! out: done
program post_reports
  use, intrinsic :: iso_fortran_env, only: event_type, stat_stopped_image
  implicit none
  type(event_type) :: signal[*]
  integer :: me, stat
  me = this_image()
  if (me == 2) stop
  sync all (stat=stat)
  stat = 0
  event post (signal[2], stat=stat)
  if (stat /= stat_stopped_image) error stop 1
  event post (signal[1], stat=stat)
  if (stat /= 0) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
