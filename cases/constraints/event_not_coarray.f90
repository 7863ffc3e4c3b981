! An event variable must be a coarray.
! standard: 2018
! requires: constraints.event-coarray
! images: 1
! verdict: rejected
program event_not_coarray
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell ! <-
end program
