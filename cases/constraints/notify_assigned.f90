! A notify variable cannot be assigned to.
! standard: 2023
! requires: constraints.notify-definition
! images: 1
! verdict: rejected
program notify_assigned
  use, intrinsic :: iso_fortran_env, only: notify_type
  implicit none
  type(notify_type) :: arrived[*], other[*]
  arrived = other ! <-
end program
