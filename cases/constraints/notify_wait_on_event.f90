! NOTIFY WAIT cannot wait on an event.
! standard: 2023
! requires: constraints.notify-type
! images: 1
! verdict: rejected
program notify_wait_on_event
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  notify wait (bell) ! <-
end program
