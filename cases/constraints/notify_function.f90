! A function cannot be of NOTIFY_TYPE.
! standard: 2023
! requires: constraints.notify-entity
! images: 1
! verdict: rejected
program notify_function
  use, intrinsic :: iso_fortran_env, only: notify_type
  implicit none
  type(notify_type), external :: make ! <-
end program
