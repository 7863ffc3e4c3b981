! EVENT_QUERY cannot name an event on another image.
! standard: 2018
! requires: constraints.intrinsic-arguments
! images: 1
! verdict: rejected
program query_of_remote_event
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  integer :: pending
  call event_query(bell[1], pending) ! <-
end program
