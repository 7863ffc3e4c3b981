! A notify variable must be a coarray.
! standard: 2023
! requires: constraints.notify-coarray
! images: 1
! verdict: rejected
program notify_not_coarray
  use, intrinsic :: iso_fortran_env, only: notify_type
  implicit none
  type(notify_type) :: arrived ! <-
end program
