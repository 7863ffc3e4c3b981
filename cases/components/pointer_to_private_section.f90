! A pointer component opens a strided section of an ordinary array to other images.
! standard: 2008
! requires: components.pointer
! images: 1 2
! out: done
program pointer_to_private_section
  implicit none
  type window
    integer, pointer :: view(:) => null()
  end type
  type(window) :: pane[*]
  integer, target :: store(5)
  integer :: me, n, right
  me = this_image()
  n = num_images()
  right = modulo(me, n) + 1
  store = me*[1, 2, 3, 4, 5]
  pane%view => store(1:5:2)
  sync all
  if (pane[right]%view(3) /= 5*right) error stop 1
  pane[right]%view(2) = -1
  sync all
  if (any(store /= [me, 2*me, -1, 4*me, 5*me])) error stop 2
  if (this_image() == 1) print '(a)', 'done'
end program
