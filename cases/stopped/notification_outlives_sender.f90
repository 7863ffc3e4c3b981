! A notification can be consumed after its sender has stopped.
! standard: 2023
! requires: notify.order termination.data-remains
! images: 2
! out: done
program notification_outlives_sender
  use, intrinsic :: iso_fortran_env, only: notify_type
  implicit none
  type(notify_type) :: arrived[*]
  integer :: inbox[*]
  integer :: me, stat
  me = this_image()
  if (me == 2) then
    inbox[1, notify=arrived] = 7
    stop
  end if
  sync all (stat=stat)
  notify wait (arrived, stat=stat)
  if (stat /= 0 .or. inbox /= 7) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
