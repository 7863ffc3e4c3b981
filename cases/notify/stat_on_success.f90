! NOTIFY WAIT with a zero UNTIL_COUNT= still waits for one put, and zeroes STAT=.
! standard: 2023
! requires: notify.stat notify.threshold
! images: 1 2
! out: done
program stat_on_success
  use, intrinsic :: iso_fortran_env, only: notify_type
  implicit none
  type(notify_type) :: arrived[*]
  integer :: inbox[*], stat
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  stat = -1
  inbox[right, notify=arrived] = me
  notify wait (arrived, until_count=0, stat=stat)
  if (stat /= 0 .or. inbox /= left) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
