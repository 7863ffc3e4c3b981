! A put through a pointer component defines a variable that is not a coarray.
! standard: 2008
! requires: components.pointer
! images: 1 3
! out: done
program put_through_scalar_pointer
  implicit none
  type window
    integer, pointer :: view
  end type
  type(window) :: mine[*]
  integer, target :: hidden
  integer :: me, n, right, left
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  left = modulo(me - 2, n) + 1
  hidden = 0
  mine%view => hidden
  sync all
  mine[right]%view = me
  sync all
  if (hidden /= left) error stop 1
  if (this_image() == 1) print '(a)', 'done'
end program
