! A function cannot be of EVENT_TYPE.
! standard: 2018
! requires: constraints.event-entity
! images: 1
! verdict: rejected
program event_function
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type), external :: make ! <-
end program
