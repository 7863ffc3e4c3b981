! NOTIFY WAIT does not order a put that merely came before the notifying one.
! standard: 2023
! requires: races.notified-only
! images: 2
! verdict: race
program put_before_notifying_put
  use, intrinsic :: iso_fortran_env, only: notify_type
  implicit none
  type(notify_type) :: arrived[*]
  integer :: head[*] = 0, body[*] = 0
  if (this_image() == 1) then
    body[2] = 1 ! <-
    head[2, notify=arrived] = 1
  else
    notify wait (arrived)
    print '(i0)', head + body ! <-
  end if
end program
