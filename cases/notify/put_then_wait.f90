! A put with NOTIFY= is visible after the receiver's NOTIFY WAIT.
! standard: 2023
! requires: notify.order
! images: 1 2 3
! out: done
program put_then_wait
  use, intrinsic :: iso_fortran_env, only: notify_type
  implicit none
  type(notify_type) :: arrived[*]
  integer :: inbox(3)[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  inbox(:)[right, notify=arrived] = me*[1, 2, 3]
  notify wait (arrived)
  if (any(inbox /= left*[1, 2, 3])) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
