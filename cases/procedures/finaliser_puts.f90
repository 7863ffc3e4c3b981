! The finaliser of a local variable writes to another image.
! standard: 2008
! requires: transfer.put procedures.saved
! images: 1 3
! out: done
module tokens
  implicit none
  integer :: released[*] = 0
  type token
    integer :: owner
  contains
    final :: release
  end type
contains
  subroutine release(item)
    type(token), intent(inout) :: item
    released[item%owner] = this_image()
  end subroutine
  subroutine borrow(owner)
    integer, intent(in) :: owner
    type(token) :: held
    held%owner = owner
  end subroutine
end module

program finaliser_puts
  use tokens
  implicit none
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  call borrow(right)
  sync all
  if (released /= left) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
