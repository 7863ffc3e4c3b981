! Every put has a notification of its own, and a third image follows the one that waited.
! standard: 2023
! requires: races.notified-only
! images: 3
! out: 3
program each_put_notifies
  use, intrinsic :: iso_fortran_env, only: notify_type
  implicit none
  type(notify_type) :: arrived[*]
  integer :: head[*] = 0, body[*] = 0
  if (this_image() == 1) then
    body[2, notify=arrived] = 1
    head[2, notify=arrived] = 2
  else if (this_image() == 2) then
    notify wait (arrived, until_count=2)
    sync images (3)
  else
    sync images (2)
    print '(i0)', head[2] + body[2]
  end if
  sync all
end program
