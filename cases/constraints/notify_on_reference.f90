! NOTIFY= belongs only on the variable of an assignment.
! standard: 2023
! requires: constraints.notify
! images: 1
! verdict: rejected
program notify_on_reference
  use, intrinsic :: iso_fortran_env, only: notify_type
  implicit none
  type(notify_type) :: arrived[*]
  integer :: cell[*], copy
  copy = cell[1, notify=arrived] ! <-
end program
