! A structure that holds an event variable cannot be assigned to.
! standard: 2018
! requires: constraints.event-holder-definition
! images: 1
! verdict: rejected
program event_holder_assigned
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type box
    type(event_type), allocatable :: bell[:]
  end type
  type(box) :: mine, other
  mine = other ! <-
end program
