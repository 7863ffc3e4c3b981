! An event that is a component of a coarray has its own count.
! standard: 2018
! requires: events.independent
! images: 1 3
! out: done
program event_is_component
  use, intrinsic :: iso_fortran_env, only: event_type
  implicit none
  type mailbox
    integer :: letter
    type(event_type) :: full
  end type
  type(mailbox) :: box[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  box[right]%letter = me
  event post (box[right]%full)
  event wait (box%full)
  if (box%letter /= left) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
