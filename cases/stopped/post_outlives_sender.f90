! A post can be consumed after its sender has stopped.
! standard: 2018
! requires: events.order termination.stop
! images: 2
! out: done
program post_outlives_sender
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  integer :: inbox[*], stat
  integer :: me
  me = this_image()
  if (me == 2) then
    inbox[1] = 5
    event post (bell[1])
    stop
  end if
  sync all (stat=stat)
  event wait (bell)
  if (inbox /= 5) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
