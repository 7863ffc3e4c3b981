! The passed object of a type-bound procedure is a coarray dummy.
! standard: 2008
! requires: procedures.dummy
! images: 1 3
! out: done
module mailboxes
  implicit none
  type mailbox
    integer :: letter = 0
  contains
    procedure :: send
  end type
contains
  subroutine send(box, image)
    class(mailbox), intent(inout) :: box[*]
    integer, intent(in) :: image
    box[image]%letter = this_image()
  end subroutine
end module

program bound_to_coarray
  use mailboxes
  implicit none
  type(mailbox) :: box[*]
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  call box%send(right)
  sync all
  if (box%letter /= left) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
