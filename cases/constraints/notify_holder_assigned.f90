! A structure that holds a notify variable cannot be assigned to.
! standard: 2023
! requires: constraints.notify-holder-definition
! images: 1
! verdict: rejected
program notify_holder_assigned
  use, intrinsic :: iso_fortran_env, only: notify_type
  implicit none
  type box
    type(notify_type), allocatable :: arrived[:]
  end type
  type(box) :: mine, other
  mine = other ! <-
end program
