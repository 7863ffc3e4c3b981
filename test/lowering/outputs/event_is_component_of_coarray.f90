! A mailbox coarray holds its data and the event that announces it.
! images: 3
! out: 1 got 30
! out: 2 got 10
! out: 3 got 20
module mailboxes
  use iso_fortran_env, only: event_type
  implicit none
  type :: mailbox
    integer :: letter
    type(event_type) :: arrived
  end type
end module
program post_round
  use mailboxes
  implicit none
  type(mailbox) :: box[*]
  integer :: next
  next = mod(this_image(), num_images()) + 1
  box[next]%letter = 10 * this_image()
  event post (box[next]%arrived)
  event wait (box%arrived)
  print '(i0,a,i0)', this_image(), ' got ', box%letter
  sync all
end program
