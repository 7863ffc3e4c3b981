! Data written before a post is visible after the wait.
! standard: 2018
! requires: events.order
! images: 1 2 5
! out: done
program post_orders_data
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type(event_type) :: arrived[*]
  integer :: inbox[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  inbox[right] = me
  event post (arrived[right])
  event wait (arrived)
  if (inbox /= left) error stop 1
  sync all
  if (this_image() == 1) print '(a)', 'done'
end program
