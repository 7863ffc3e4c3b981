! UNTIL_COUNT= cannot appear twice.
! standard: 2018
! requires: constraints.wait-repeat
! images: 1
! verdict: rejected
program repeated_until_count
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: bell[*]
  event wait (bell, until_count=1, until_count=1) ! <-
end program
