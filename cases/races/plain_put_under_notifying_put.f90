! A variable that a plain put has defined too is not ordered by NOTIFY WAIT.
! standard: 2023
! requires: races.notified-only
! images: 2
! verdict: race
program plain_put_under_notifying_put
  use, intrinsic :: iso_fortran_env, only: notify_type
  implicit none
  type(notify_type) :: arrived[*]
  integer :: x[*] = 0
  if (this_image() == 1) then
    x[2] = 1 ! <-
    x[2, notify=arrived] = 2
  else
    notify wait (arrived)
    print '(i0)', x ! <-
  end if
end program
