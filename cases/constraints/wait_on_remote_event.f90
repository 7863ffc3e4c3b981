! EVENT WAIT cannot name an event on another image.
! standard: 2018
! requires: constraints.local-event
! images: 1
! verdict: rejected
program wait_on_remote_event
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  event wait (bell[1]) ! <-
end program
