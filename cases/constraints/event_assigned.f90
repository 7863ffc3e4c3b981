! An event variable cannot be assigned.
! standard: 2018
! requires: constraints.event-definition
! images: 1
! verdict: rejected
program event_assigned
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*], other[*]
  bell = other ! <-
end program
